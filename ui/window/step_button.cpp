#include "ui/window/step_button.h"

#include "ui/widgets/theme.h"

#include <QFocusEvent>
#include <QPainter>

namespace pitwright {
namespace {

struct StatusMark {
    const char* words;
    Tone tone;
    std::optional<Glyph> glyph;
};

/// Each has a shape of its own, and not only a colour.
StatusMark markOf(StepStatus::Kind kind) {
    constexpr std::array<StatusMark, 6> marks{{{"Not run", Tone::neutral, std::nullopt},
                                               {"Under way", Tone::neutral, Glyph::dots},
                                               {"Done", Tone::good, Glyph::tick},
                                               {"Stale", Tone::caution, Glyph::clock},
                                               {"In doubt", Tone::caution, Glyph::exclamation},
                                               {"Wrong", Tone::fault, Glyph::cross}}};
    return marks[static_cast<std::size_t>(kind)];
}

} // namespace

StepButton::StepButton(const WorkStep& step, bool isLast) : glyph_(step.glyph), isLast_(isLast) {
    setObjectName(toQString(step.key) + "Step");
    setText(step.title);
    setCheckable(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_Hover);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setMaximumWidth(200);
}

void StepButton::setStatus(const StepStatus& status) {
    if (std::exchange(status_, status) != status) {
        const QString words = QString(markOf(status.kind).words) + ": " + status.text;
        setAccessibleName(text() + ". " + words);
        setToolTip("<p style='white-space: pre'>" + words.toHtmlEscaped());
        update();
    }
}

QSize StepButton::sizeHint() const {
    return {170, 2 * fontMetrics().height() + 16};
}

QSize StepButton::minimumSizeHint() const {
    return {110, sizeHint().height()};
}

void StepButton::focusInEvent(QFocusEvent* event) {
    showsFocus_ =
        event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    QAbstractButton::focusInEvent(event);
}

void StepButton::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    constexpr double point = 9;
    const QRectF area = QRectF(rect()).adjusted(0.5, 2.5, -0.5, -2.5);
    const double right = isLast_ ? area.right() : area.right() - point;
    const QPolygonF arrow({area.topLeft(),
                           {right, area.top()},
                           {area.right(), area.center().y()},
                           {right, area.bottom()},
                           area.bottomLeft()});
    QColor backing = palette().color(QPalette::Base);
    if (isChecked()) {
        backing = blueAccent;
    } else if (underMouse()) {
        backing = withAlpha(blueAccent, 40);
    }
    painter.setBrush(backing);
    painter.setPen(hasFocus() && showsFocus_ ? QPen(palette().text(), 2)
                                             : QPen(palette().mid(), 1));
    painter.drawPolygon(arrow);

    const QColor ink = isChecked() ? QColor(Qt::white) : palette().color(QPalette::Text);
    paintGlyph(painter, glyph_, {8, area.center().y() - 12, 24, 24}, ink);
    const double line = fontMetrics().height();
    const QRectF title(39, area.center().y() - line, right - 39, line);
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(ink);
    painter.drawText(title, Qt::AlignVCenter, text());

    const StatusMark mark = markOf(status_.kind);
    const QRectF badge(title.left(), title.bottom() + line / 2 - 5.5, 12, 12);
    painter.setPen(QPen(isChecked() ? ink : colourOfTone(mark.tone), 1));
    painter.setBrush(mark.glyph ? QBrush(colourOfTone(mark.tone)) : QBrush());
    painter.drawEllipse(badge);
    if (mark.glyph) {
        paintGlyph(painter, *mark.glyph, badge, Qt::white, 1.9);
    }
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.92);
    painter.setFont(small);
    painter.setPen(isChecked() ? ink : palette().color(QPalette::PlaceholderText));
    const QRectF words = title.translated(0, line + 1).adjusted(16, 0, 2, 0);
    painter.drawText(
        words, Qt::AlignVCenter,
        painter.fontMetrics().elidedText(status_.text, Qt::ElideRight, int(words.width())));
}

} // namespace pitwright
