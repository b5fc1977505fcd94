#include "ui/viewport/legend.h"

#include "ui/number_text.h"
#include "ui/qt_text.h"

#include <QPainter>

namespace pitwright {
namespace {

constexpr int margin = 10;
constexpr int swatchWidth = 14;
constexpr int widestText = 150;
constexpr int mostCategories = 12;

QColor toQColor(Colour colour) {
    return {colour[0], colour[1], colour[2]};
}

QStringList rampLabels(const Colouring& colouring) {
    QStringList labels;
    for (int quarter = 4; quarter >= 0; --quarter) {
        const double number = std::lerp(colouring.low(), colouring.high(), quarter / 4.0);
        labels << (std::abs(number) >= 1000 && std::abs(number) < 10'000 ? fullNumber(number)
                                                                         : briefNumber(number));
    }
    labels.front().prepend(colouring.clipsHigh() ? "≥ " : "");
    labels.back().prepend(colouring.clipsLow() ? "≤ " : "");
    return labels;
}

} // namespace

Legend::Legend(QWidget* parent) : QWidget(parent) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
}

void Legend::setColouring(const Colouring& colouring) {
    const QFontMetrics metrics = fontMetrics();
    const auto fitted = [&](const std::string& text) {
        return metrics.elidedText(toQString(text), Qt::ElideRight, widestText);
    };
    title_ = fitted(colouring.title());
    const auto* categories = colouring.categories();
    isRamp_ = categories == nullptr;
    labels_ = isRamp_ ? rampLabels(colouring) : QStringList();
    for (int index = 0;
         categories != nullptr && index < std::ssize(*categories) && index <= mostCategories;
         ++index) {
        labels_ << (index < mostCategories ? fitted((*categories)[index])
                                           : QString("%1 more").arg(categories->size() - index));
    }
    int width = metrics.horizontalAdvance(title_);
    for (const QString& label : labels_) {
        width = std::max(width, swatchWidth + 6 + metrics.horizontalAdvance(label));
    }
    const int rowHeight = metrics.height() + (isRamp_ ? 10 : 3);
    setFixedSize(width + 2 * margin + 2,
                 metrics.height() + static_cast<int>(labels_.size()) * rowHeight + 2 * margin);
    update();
}

void Legend::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QColor backing = palette().color(QPalette::Base);
    backing.setAlpha(215);
    painter.setPen(Qt::NoPen);
    painter.setBrush(backing);
    painter.drawRoundedRect(rect(), 6, 6);
    painter.setPen(palette().color(QPalette::Text));

    const int top = margin + fontMetrics().height() + 2;
    const int rowHeight =
        (height() - margin - top + 2) / std::max<int>(1, static_cast<int>(labels_.size()));
    painter.drawText(QRect(margin, margin - 2, width(), top - margin), Qt::AlignLeft, title_);
    for (int row = 0; row < labels_.size(); ++row) {
        const QRect line(margin, top + row * rowHeight, width(), rowHeight);
        painter.drawText(line.translated(swatchWidth + 6, 0), Qt::AlignVCenter, labels_[row]);
        if (!isRamp_ && row < mostCategories) {
            painter.fillRect(margin, line.top() + 2, swatchWidth, rowHeight - 4,
                             toQColor(categoryColour(row)));
        }
    }
    if (isRamp_) {
        const QRect bar(margin, top + rowHeight / 2, swatchWidth, rowHeight * 4);
        QLinearGradient ramp(bar.bottomLeft(), bar.topLeft());
        for (int stop = 0; stop <= 14; ++stop) {
            ramp.setColorAt(stop / 14.0, toQColor(rampColour(stop / 14.0)));
        }
        painter.fillRect(bar, ramp);
    }
}

} // namespace pitwright
