#pragma once

#include "ui/viewport/colouring.h"

#include <QWidget>

namespace pitwright {

/// The key to a Colouring. Qt paints it, since VTK's font lacks most of the world's letters.
class Legend : public QWidget {
public:
    explicit Legend(QWidget* parent);

    void setColouring(const Colouring& colouring);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString title_;
    QStringList labels_; ///< From the top down.
    bool isRamp_ = true;
};

} // namespace pitwright
