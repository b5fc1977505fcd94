#include "ui/viewport/section_canvas.h"

#include "core/exports/plot.h"
#include "ui/charts/figure_painter.h"
#include "ui/viewport/annotations.h"
#include "ui/viewport/view_keys.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"

#include <QMouseEvent>
#include <QPainterPath>

namespace pitwright {
namespace {

constexpr double legendRoom = 132;

QPainterPath pathOf(const std::vector<QPolygonF>& polygons) {
    QPainterPath path;
    for (const QPolygonF& polygon : polygons) {
        path.addPolygon(polygon);
    }
    return path;
}

QString suffixAlong(const SectionPlace& place) {
    if (place.isPlan || std::abs(place.along().y) < 1e-9) {
        return " E";
    }
    return std::abs(place.along().x) < 1e-9 ? " N" : "";
}

} // namespace

SectionCanvas::SectionCanvas(ViewState& view, const LiveScene& scene) : view_(view), scene_(scene) {
    setObjectName("section");
    setAccessibleName("Section");
    setFocusPolicy(Qt::StrongFocus);
    setMinimumHeight(90);
    connect(&scene, &LiveScene::changed, this, [this] {
        // A zoom stands while the section is moved, but not when it is turned.
        const SectionPlace& place = scene_.scene().settings.section;
        if (slice() == nullptr || place.isPlan != chosenFor_.isPlan ||
            place.azimuth != chosenFor_.azimuth) {
            chosen_.reset();
        }
        chosenFor_ = place;
        update();
    });
    connect(&view, &ViewState::pickedChanged, this, qOverload<>(&QWidget::update));
}

void SectionCanvas::fit() {
    chosen_.reset();
    update();
}

QRectF SectionCanvas::plotArea() const {
    const double left = slice()->place.isPlan ? 76 : 48;
    return QRectF(rect()).adjusted(left, 4, -legendRoom, -18);
}

SectionCanvas::Framing SectionCanvas::framing() const {
    if (chosen_) {
        return *chosen_;
    }
    QRectF wanted = slice()->bounds;
    QRectF pits;
    for (const Slice::Trace& pit : slice()->pits) {
        for (const QLineF& line : pit.lines) {
            pits |= QRectF(line.p1(), line.p2()).normalized();
        }
    }
    if (!pits.isEmpty()) {
        const double wider = pits.width() * 0.3;
        const double higher = std::max(pits.height(), pits.width() / 4) * 0.3;
        wanted &= pits.adjusted(-wider, -higher, wider, higher);
    }
    wanted = slice()->toAxes.mapRect(wanted);
    const double stretch = slice()->place.isPlan ? 1 : scene_.scene().settings.exaggeration;
    const double scale = std::min(plotArea().width() / (wanted.width() + 1e-6),
                                  plotArea().height() / (stretch * wanted.height() + 1e-6));
    return {wanted.center(), std::max(0.96 * scale, 1e-9)};
}

QTransform SectionCanvas::placement() const {
    const auto [middle, scale] = framing();
    const bool isPlan = slice()->place.isPlan;
    // Eastings may fall towards the right.
    const double across = !isPlan && slice()->toAxes.m11() < 0 ? -scale : scale;
    const double up = isPlan ? scale : scale * scene_.scene().settings.exaggeration;
    return QTransform::fromTranslate(-middle.x(), -middle.y()) *
           QTransform::fromScale(across, -up) *
           QTransform::fromTranslate(plotArea().center().x(), plotArea().center().y());
}

void SectionCanvas::panBy(QPointF pixels) {
    chosen_ = {placement().inverted().map(plotArea().center() - pixels), framing().scale};
    update();
}

void SectionCanvas::zoomAt(QPointF pixel, double notches) {
    const QPointF held = placement().inverted().map(pixel);
    const auto [middle, scale] = framing();
    chosen_ = {middle, std::clamp(scale / std::pow(0.85, notches), 1e-4, 1e3)};
    panBy(pixel - placement().map(held));
}

void SectionCanvas::pickAt(QPointF pixel) {
    const QPointF at = (slice()->toAxes * placement()).inverted().map(pixel);
    const auto tile = std::ranges::find_if(
        slice()->tiles, [&](const Slice::Tile& one) { return one.area.contains(at); });
    view_.pick(tile == slice()->tiles.end() ? std::nullopt
                                            : std::optional(PickedBlock{tile->cell, tile->row}));
}

void SectionCanvas::paintRock(QPainter& painter) const {
    const bool dark = isDark(palette());
    const QColor rock = dark ? QColor(92, 87, 80) : QColor(214, 205, 190);
    const QTransform toPixels = slice()->toAxes * placement();
    const QRectF inView = toPixels.inverted().mapRect(plotArea());
    painter.save();
    painter.setTransform(toPixels);
    if (!slice()->place.isPlan) {
        painter.setClipPath(pathOf(slice()->beforeMining), Qt::IntersectClip);
    }
    for (const Slice::Tile& tile : slice()->tiles) {
        if (!tile.colour && tile.area.intersects(inView)) {
            painter.fillRect(tile.area, rock);
        }
    }
    // What is mined is paler.
    if (!slice()->place.isPlan) {
        painter.fillPath(pathOf(slice()->beforeMining) - pathOf(slice()->afterMining),
                         withAlpha(palette().color(QPalette::Base), 130));
    }
    for (const Slice::Tile& tile : slice()->tiles) {
        if (tile.colour && tile.area.intersects(inView)) {
            painter.fillRect(tile.area, toQColor(*tile.colour));
        }
    }
    painter.restore();
}

void SectionCanvas::paintLines(QPainter& painter) const {
    const QTransform toPixels = slice()->toAxes * placement();
    const auto draw = [&](const QList<QLineF>& lines, QColor colour, double width) {
        painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap));
        for (const QLineF& line : lines) {
            painter.drawLine(toPixels.map(line));
        }
    };
    draw(slice()->groundLine, {104, 140, 84}, 2);
    for (const Slice::Trace& pit : slice()->pits) {
        if (pit.name.empty()) {
            draw(pit.lines, palette().color(QPalette::Text), 1);
        } else {
            draw(pit.lines, toQColor(pit.colour), 2);
        }
    }
    if (const auto& picked = view_.picked()) {
        const auto tile = std::ranges::find_if(slice()->tiles, [&](const Slice::Tile& one) {
            return one.cell == picked->cell && one.row == picked->row;
        });
        if (tile != slice()->tiles.end()) {
            paintMarker(painter, toPixels.map(tile->area.center()), Qt::black, {});
        }
    }
}

void SectionCanvas::paintAxes(QPainter& painter) const {
    const QRectF area = plotArea();
    const QTransform toPixels = placement();
    const QRectF shown = toPixels.inverted().mapRect(area);
    QFont small = font();
    small.setPixelSize(10);
    painter.setFont(small);
    const auto rule = [&](const QLineF& line) {
        painter.setPen(withAlpha(palette().color(QPalette::Text), 30));
        painter.drawLine(line);
        painter.setPen(palette().color(QPalette::Text));
    };
    for (const double number : roundNumbersIn({shown.left(), shown.right()}, area.width() / 90)) {
        const double x = toPixels.map(QPointF(number, 0)).x();
        rule({x, area.top(), x, area.bottom() + 3});
        painter.drawText(QRectF(x - 50, area.bottom() + 3, 100, 14), Qt::AlignCenter,
                         toQString(axisLabel(number)) + suffixAlong(slice()->place));
    }
    for (const double number : roundNumbersIn({shown.top(), shown.bottom()}, area.height() / 22)) {
        const double y = toPixels.map(QPointF(0, number)).y();
        rule({area.left() - 3, y, area.right(), y});
        painter.drawText(QRectF(0, std::max(y - 7, 0.0), area.left() - 5, 14),
                         Qt::AlignRight | Qt::AlignVCenter,
                         toQString(axisLabel(number)) + (slice()->place.isPlan ? " N" : ""));
    }
    painter.setPen(palette().color(QPalette::Mid));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(area);
    painter.setFont(font());
}

void SectionCanvas::paintLegends(QPainter& painter) const {
    const int left = static_cast<int>(plotArea().right()) + 2;
    if (!slice()->legend.title.empty()) {
        paintLegend(painter, palette(), {left, 0, width() - left, height()}, slice()->legend);
    }
    Legend pits{"Pits"};
    for (const Slice::Trace& pit : slice()->pits) {
        if (!pit.name.empty()) {
            pits.categories.push_back({pit.name, pit.colour});
        }
    }
    // The 3D view's legend names the others in the same colours, where there is no room here.
    const QRect room = plotArea().adjusted(4, 4, 0, -4).toRect();
    if (pits.categories.size() > 1 && legendHeight(painter, pits) <= room.height()) {
        paintLegend(painter, palette(), room, pits);
    }
}

void SectionCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (slice() == nullptr || slice()->tiles.empty()) {
        painter.drawText(rect(), Qt::AlignCenter,
                         slice() == nullptr ? "" : "There is no rock on this section");
        return;
    }
    painter.setClipRect(plotArea());
    paintRock(painter);
    painter.setClipping(false);
    paintAxes(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(plotArea());
    paintLines(painter);
    painter.setClipping(false);
    paintLegends(painter);
    if (isSteeredByKeys_) {
        paintCrosshair(painter, plotArea().center());
    }
}

bool SectionCanvas::event(QEvent* event) {
    if (const auto steered = keySteeringAfter(*event)) {
        isSteeredByKeys_ = *steered;
        update();
    }
    return QWidget::event(event);
}

void SectionCanvas::mousePressEvent(QMouseEvent* event) {
    pressed_ = event->position();
    lastMouse_ = pressed_;
}

void SectionCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (slice() != nullptr) {
        panBy(event->position() - std::exchange(lastMouse_, event->position()));
    }
}

void SectionCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (slice() != nullptr && (event->position() - pressed_).manhattanLength() < 4) {
        pickAt(event->position());
    }
}

void SectionCanvas::wheelEvent(QWheelEvent* event) {
    if (slice() != nullptr) {
        zoomAt(event->position(), event->angleDelta().y() / 120.0);
    }
}

void SectionCanvas::keyPressEvent(QKeyEvent* event) {
    if (slice() == nullptr) {
        QWidget::keyPressEvent(event);
    } else if (const auto way = arrowOf(*event)) {
        panBy(-8 * *way);
    } else if (const auto notches = zoomOf(*event)) {
        zoomAt(plotArea().center(), *notches);
    } else if (isClick(*event)) {
        pickAt(plotArea().center());
    } else {
        event->ignore();
    }
}

} // namespace pitwright
