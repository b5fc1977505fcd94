#include "ui/viewport/rim_handles.h"

#include "ui/scene/live_scene.h"
#include "ui/viewport/annotations.h"
#include "ui/viewport/scene_view.h"
#include "ui/widgets/theme.h"

#include <QMouseEvent>

namespace pitwright {
namespace {

/// Its entries, and the points of the compass that are far from all of them. Angles blend between
/// entries, so without those a drag would also tilt the walls across the pit.
std::vector<Rosette::Entry> sectorsOf(const Rosette& rosette) {
    std::vector<Rosette::Entry> sectors = rosette.entries();
    for (const Degrees point : {Degrees{0}, {90}, {180}, {270}}) {
        const auto isNear = [point](const Rosette::Entry& entry) {
            return std::abs(std::remainder((entry.azimuth - point).value, 360)) <= 45;
        };
        if (std::ranges::none_of(rosette.entries(), isNear)) {
            // Rounded down, which is the safe way.
            const double tenths = std::floor(10 * rosette.angleAt(point).value + 1e-6);
            sectors.push_back({point, {std::max(tenths, 1.0) / 10}});
        }
    }
    return sectors;
}

} // namespace

RimHandles::RimHandles(const LiveScene& scene, SceneView* canvas) : scene_(scene), canvas_(canvas) {
    if (canvas != nullptr) {
        canvas->setMouseTracking(true);
        canvas->installEventFilter(this);
    }
}

void RimHandles::setRosette(std::optional<Rosette> rosette) {
    rosette_ = std::move(rosette);
    Q_EMIT moved();
}

std::vector<RimHandles::Handle> RimHandles::handles() const {
    const Scene& scene = scene_.scene();
    if (!rosette_ || canvas_ == nullptr || !scene.terrain || !scene.terrain->surface.bottom) {
        return {};
    }
    const DugSurface& surface = scene.terrain->surface;
    const MeshFrame frame(surface.grid);
    const auto pixelOf = [&](Point at) { return canvas_->camera().pixelOf(at, canvas_->size()); };
    std::vector<Handle> found;
    for (const Rosette::Entry& entry : sectorsOf(*rosette_)) {
        const Point rim = surface.rimTowards(entry.azimuth).value();
        const Point at = frame.fromCells(rim.x, rim.y, rim.z);
        const Point out{at.x + std::sin(entry.azimuth.radians()),
                        at.y + std::cos(entry.azimuth.radians()), at.z};
        const QPointF outwards = pixelOf(out) - pixelOf(at);
        // Seen end on, it could not be dragged.
        const bool isSeenEndOn =
            QLineF({}, outwards).length() * canvas_->camera().unitsAPixel(canvas_->size()) < 0.2;
        if (drag_ && drag_->now.entry.azimuth == entry.azimuth) {
            found.push_back(drag_->now);
        } else if (!isSeenEndOn) {
            const double benches = std::max(rim.z - surface.bottom->z, 1.0);
            found.push_back({entry, pixelOf(at), outwards, benches * surface.grid.blockSize.z});
        }
    }
    return found;
}

void RimHandles::paint(QPainter& painter) const {
    for (const Handle& handle : handles()) {
        const QPointF way = handle.outwards / QLineF({}, handle.outwards).length();
        const QPointF across(-way.y(), way.x());
        painter.setPen(QPen(Qt::white, 1.5));
        painter.setBrush(blueAccent);
        for (const double side : {-1, 1}) {
            const QPointF base = handle.pixel + side * 10 * way;
            painter.drawPolygon(
                QPolygonF({base + 5 * across, base + side * 7 * way, base - 5 * across}));
        }
        painter.drawEllipse(handle.pixel, 7, 7);
        paintBadge(painter, handle.pixel + QPointF(40 * way.x(), 30 * way.y()), blueAccent,
                   QString("%1°").arg(handle.entry.angle.value));
    }
}

std::optional<RimHandles::Handle> RimHandles::handleAt(QPointF pixel) const {
    constexpr double reach = 17;
    for (const Handle& handle : handles()) {
        if (QLineF(pixel, handle.pixel).length() < reach) {
            return handle;
        }
    }
    return std::nullopt;
}

/// The wall turns about its toe, so that its crest follows the hand.
void RimHandles::dragTo(Drag& drag, QPointF pixel) {
    const Handle& held = drag.held;
    const double outwards = QPointF::dotProduct(pixel - drag.pressed, held.outwards) /
                            QPointF::dotProduct(held.outwards, held.outwards);
    const double run = held.depth / std::tan(held.entry.angle.radians());
    const double exact = Degrees::fromRadians(std::atan2(held.depth, run + outwards)).value;
    const Degrees angle{std::clamp(std::round(2 * exact) / 2, 10.0, 85.0)};
    const bool hasBarelyMoved = std::abs(exact - held.entry.angle.value) < 0.5;
    if (angle == drag.now.entry.angle || (hasBarelyMoved && drag.now.entry == held.entry)) {
        return;
    }
    drag.now.entry.angle = angle;
    drag.now.pixel = held.pixel + (held.depth / std::tan(angle.radians()) - run) * held.outwards;
    std::ranges::find(drag.sectors, held.entry.azimuth, &Rosette::Entry::azimuth)->angle = angle;
    Q_EMIT edited(Rosette(drag.sectors));
}

bool RimHandles::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type != QEvent::MouseButtonPress && type != QEvent::MouseMove &&
        type != QEvent::MouseButtonRelease) {
        return false;
    }
    const auto& mouse = *static_cast<QMouseEvent*>(event);
    if (drag_ && type == QEvent::MouseMove) {
        dragTo(*drag_, mouse.position());
        return true;
    }
    if (drag_ && type == QEvent::MouseButtonRelease) {
        drag_.reset();
        Q_EMIT dragEnded();
        Q_EMIT moved();
        return true;
    }
    const auto handle = handleAt(mouse.position());
    if (handle) {
        canvas_->setCursor(Qt::SizeAllCursor);
    } else {
        canvas_->unsetCursor();
    }
    if (handle && type == QEvent::MouseButtonPress && mouse.button() == Qt::LeftButton) {
        drag_ = {*handle, mouse.position(), sectorsOf(rosette_.value()), *handle};
        Q_EMIT dragStarted();
        return true;
    }
    return false;
}

} // namespace pitwright
