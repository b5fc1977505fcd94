#include "ui/widgets/theme.h"

#include <QApplication>
#include <QLabel>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace pitwright {

namespace {

/// Fusion, with tick boxes that can be seen in the dark.
class WindowStyle : public QProxyStyle {
public:
    WindowStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox && isDark(option->palette)) {
            painter->save();
            painter->setPen(option->palette.color(QPalette::PlaceholderText));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

} // namespace

void applyTheme(bool dark) {
    const QColor window = dark ? QColor(36, 39, 44) : QColor(243, 244, 246);
    const QColor text = dark ? QColor(226, 229, 233) : QColor(30, 35, 42);
    const QColor faint = dark ? QColor(150, 157, 167) : QColor(106, 114, 125);
    QPalette palette(dark ? QColor(56, 60, 67) : QColor(248, 249, 250), window);
    palette.setColor(QPalette::Base, dark ? QColor(52, 56, 63) : QColor(Qt::white));
    palette.setColor(QPalette::AlternateBase, dark ? QColor(46, 50, 56) : QColor(246, 248, 250));
    palette.setColor(QPalette::Mid, dark ? QColor(78, 83, 92) : QColor(205, 210, 217));
    palette.setColor(QPalette::Highlight, blueAccent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, dark ? blueAccent.lighter(145) : blueAccent.darker(110));
    palette.setColor(QPalette::PlaceholderText, faint);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, faint);
    }
    QApplication::setPalette(palette);
    // A widget with a style sheet takes on a new palette only when the style is set again.
    QApplication::setStyle(new WindowStyle);
}

QColor colourOfTone(Tone tone) {
    constexpr std::array<QColor, 4> colours{
        {{120, 130, 145}, {36, 160, 90}, {226, 150, 10}, {225, 60, 50}}};
    return colours[static_cast<std::size_t>(tone)];
}

void setTone(QLabel& label, Tone tone) {
    const QString sheet =
        QString("QLabel { background: %1; border-left: 3px solid %2; padding: 4px 6px }")
            .arg(withAlpha(colourOfTone(tone), 48).name(QColor::HexArgb),
                 colourOfTone(tone).name());
    if (label.styleSheet() != sheet) {
        label.setStyleSheet(sheet);
    }
}

} // namespace pitwright
