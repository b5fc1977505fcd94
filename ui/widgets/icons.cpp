#include "ui/widgets/icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>

#include <map>

namespace pitwright {
namespace {

constexpr double glyphSize = 20;

/// Lines through "x y x y…", parted by semicolons. Three numbers are a circle's centre and radius.
const char* strokesOf(Glyph glyph) {
    using enum Glyph;
    static const std::map<Glyph, const char*> strokes{
        {open, "2 16 2 4 7 4 9 6 16 6 16 9; 2 16 5 9 19 9 16 16 2 16"},
        {save, "3 3 14 3 17 6 17 17 3 17 3 3; 6 3 6 7 13 7 13 3; 6 17 6 11 14 11 14 17"},
        {undo, "7 4 3 8 7 12; 3 8 13 8 15.8 9.2 17 12 15.8 14.8 13 16 9 16"},
        {redo, "13 4 17 8 13 12; 17 8 7 8 4.2 9.2 3 12 4.2 14.8 7 16 11 16"},
        {model,
         "2 3 18 3 18 17 2 17 2 3; 2 7.7 18 7.7; 2 12.3 18 12.3; 7.3 3 7.3 17; 12.7 3 12.7 17"},
        {economics,
         "10 10 8; 12.7 7.3 11.3 6.4 8.6 6.4 7.4 7.8 8.3 9.4 11.7 10.6 12.6 12.2 11.4 13.6 "
         "8.7 13.6 7.3 12.7; 10 4.6 10 15.4"},
        {slopes, "18 17 2 17 15 3; 10.5 17 9.9 13.7 8 10.7"},
        {pit, "1 4 4 4 4.7 8.3 6.5 8.3 7.2 12.6 8.3 12.6 8.8 16.5 11.2 16.5 11.7 12.6 12.8 12.6 "
              "13.5 8.3 "
              "15.3 8.3 16 4 19 4"},
        {shells, "1.5 4 7 17 13 17 18.5 4; 5 4 8.5 12.5 11.5 12.5 15 4; 8.3 4 10 8 11.7 4"},
        {design, "10 11 11.5 9.5 10 7.5 7.3 9 7.3 12.3 10.5 14.3 14.3 12.3 15 8 12 4.3 7 4.3 3.5 8 "
                 "3.5 13.5 7.5 17.5 17 17.5"},
        {reserves, "4 2 12 2 16 6 16 18 4 18 4 2; 7 7 11 7; 7 10.5 13 10.5; 7 14 13 14"},
        {schedule, "3 4 17 4 17 17 3 17 3 4; 3 8 17 8; 7 2 7 5; 13 2 13 5; 6 11 10 11; 9 14 14 14"},
        {exports, "3 12 3 17 17 17 17 12; 10 13 10 3; 6 7 10 3 14 7"},
        {oblique, "10 2 17 6 17 14 10 18 3 14 3 6 10 2; 3 6 10 10 17 6; 10 10 10 18"},
        {plan, "10 10 8; 10 10 4.7; 10 10 1.4"},
        {lookNorth, "2 17 18 17; 10 13 10 3; 6 7 10 3 14 7"},
        {lookEast, "3 2 3 18; 7 10 17 10; 13 6 17 10 13 14"},
        {fit, "3 7 3 3 7 3; 13 3 17 3 17 7; 17 13 17 17 13 17; 7 17 3 17 3 13; 10 10 2.5"},
        {layers, "10 3 18 7 10 11 2 7 10 3; 2 10.5 10 14.5 18 10.5; 2 14 10 18 18 14"},
        {picture, "2 4 18 4 18 16 2 16 2 4; 2 14 7 9 12 14 15 11 18 14; 13.5 7.5 1"},
        {sectionLine, "5.5 14.5 14.5 5.5; 4 16 2; 16 4 2"},
        {duplicate, "7 7 17 7 17 17 7 17 7 7; 3 13 3 3 13 3; 12 9.7 12 14.3; 9.7 12 14.3 12"},
        {compare, "7.3 10 5.7; 12.7 10 5.7"},
        {help,
         "10 10 8; 7.5 8 8.2 6.4 10 5.7 11.8 6.4 12.4 8 11.5 9.5 10 10.3 10 11.6; 10 14.3 0.3"},
        {enlarge, "6 7 10 3 14 7; 10 3 10 17; 6 13 10 17 14 13"},
        {back, "12 4 6 10 12 16"},
        {down, "5 8 10 13 15 8"},
        {tick, "5 10.5 8.5 14 15 6.5"},
        {exclamation, "10 4.5 10 11; 10 15 0.3"},
        {cross, "6 6 14 14; 14 6 6 14"},
        {clock, "10 4.5 10 10.5 14 13"},
        {dots, "4.5 10 0.3; 10 10 0.3; 15.5 10 0.3"}};
    return strokes.at(glyph);
}

class GlyphEngine : public QIconEngine {
public:
    explicit GlyphEngine(Glyph glyph) : glyph_(glyph) {}

    QIconEngine* clone() const override { return new GlyphEngine(glyph_); }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode,
               QIcon::State /*state*/) override {
        const auto group = mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active;
        paintGlyph(*painter, glyph_, area, QApplication::palette().color(group, QPalette::Text));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap drawn(size);
        drawn.fill(Qt::transparent);
        QPainter painter(&drawn);
        paint(&painter, drawn.rect(), mode, state);
        return drawn;
    }

private:
    Glyph glyph_;
};

} // namespace

QIcon iconOf(Glyph glyph) {
    return QIcon(new GlyphEngine(glyph));
}

QIcon swatchOf(const QColor& colour) {
    QPixmap square(12, 12);
    square.fill(colour);
    return square;
}

void paintGlyph(QPainter& painter, Glyph glyph, const QRectF& area, const QColor& colour,
                double weight) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const double scale = std::min(area.width(), area.height()) / glyphSize;
    painter.translate(area.center());
    painter.scale(scale, scale);
    painter.translate(-glyphSize / 2, -glyphSize / 2);
    painter.setPen(QPen(colour, 1.4 * weight, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(Qt::NoBrush);
    for (const QString& stroke : QString(strokesOf(glyph)).split(';')) {
        const QStringList numbers = stroke.split(' ', Qt::SkipEmptyParts);
        QPolygonF line;
        for (int index = 0; index + 1 < numbers.size(); index += 2) {
            line << QPointF(numbers[index].toDouble(), numbers[index + 1].toDouble());
        }
        if (numbers.size() == 3) {
            painter.drawEllipse(line.front(), numbers[2].toDouble(), numbers[2].toDouble());
        } else {
            painter.drawPolyline(line);
        }
    }
    painter.restore();
}

} // namespace pitwright
