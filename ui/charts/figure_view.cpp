#include "ui/charts/figure_view.h"

#include "core/exports/plot.h"
#include "ui/charts/figure_painter.h"
#include "ui/widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace pitwright {

FigureView::FigureView(const char* name) {
    setObjectName(name);
    setMinimumSize(380, 120);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void FigureView::showFigure(Drawing drawing) {
    drawing_ = std::move(drawing);
    update();
}

void FigureView::showMessage(const QString& message) {
    message_ = message;
    showFigure(nullptr);
}

void FigureView::mousePressEvent(QMouseEvent* event) {
    if (drawing_ && handleClick_ && event->button() == Qt::LeftButton) {
        handleClick_(event->position());
    }
}

void FigureView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (!drawing_) {
        painter.drawText(rect().adjusted(16, 0, -16, 0), int{Qt::AlignCenter} | Qt::TextWordWrap,
                         message_);
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    QFont small = font();
    small.setPixelSize(11);
    painter.setFont(small);
    paintFigure(painter, drawing_(width(), height()), [this](Colour colour) {
        const QColor ofPaper = toQColor(colour);
        if (!isDark(palette())) {
            return ofPaper;
        }
        if (colour == ink::dark) {
            return palette().color(QPalette::Text);
        }
        if (colour == ink::faint) {
            return palette().color(QPalette::Window).lighter(130);
        }
        // Pale inks are for what lies behind, and deep ones for the lines over it.
        return ofPaper.lightness() > 160 ? ofPaper.darker(175) : ofPaper.lighter(125);
    });
}

} // namespace pitwright
