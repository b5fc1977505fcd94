#pragma once

#include "core/slopes/rosette.h"

#include <QWidget>

namespace pitwright {

/// A rosette in plan, north up, with steeper slopes nearer the middle, so that it has the shape of
/// the pit's rim. Handles are dragged; a double click adds one, or removes one.
class RosettePlot : public QWidget {
    Q_OBJECT

public:
    RosettePlot();

    void setRosette(const Rosette& rosette);
    QPointF placeOf(const Rosette::Entry& entry) const;

Q_SIGNALS:
    void dragStarted();
    void edited(const pitwright::Rosette& rosette);
    void dragEnded();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    double radius() const { return std::min(width(), height()) / 2.0 - fontMetrics().height(); }
    Rosette::Entry entryAt(QPointF place) const;
    std::optional<Rosette::Entry> handleAt(QPointF place) const;

    Rosette rosette_;
    std::optional<Rosette::Entry> held_;
};

} // namespace pitwright
