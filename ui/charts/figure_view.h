#pragma once

#include "core/io/reports/report_document.h"

#include <QWidget>

#include <functional>

namespace pitwright {

/// One of the report's figures, drawn afresh at the widget's size and in its palette; or a message.
class FigureView : public QWidget {
public:
    /// It must own all that it reads.
    using Drawing = std::function<Figure(double width, double height)>;

    explicit FigureView(const char* name);

    void showFigure(Drawing drawing);
    void showMessage(const QString& message);
    void onClick(std::function<void(QPointF)> handle) { handleClick_ = std::move(handle); }

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Drawing drawing_;
    QString message_;
    std::function<void(QPointF)> handleClick_;
};

} // namespace pitwright
