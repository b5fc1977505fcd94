#include "ui/viewport/exit_handle.h"

#include "core/project/study/drawn_designs.h"
#include "ui/scene/live_scene.h"
#include "ui/viewport/annotations.h"
#include "ui/viewport/scene_view.h"
#include "ui/widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace pitwright {

ExitHandle::ExitHandle(const LiveScene& scene, SceneView* canvas) : scene_(scene), canvas_(canvas) {
    if (canvas != nullptr) {
        canvas->installEventFilter(this);
    }
}

void ExitHandle::setEnabled(bool isEnabled) {
    isEnabled_ = isEnabled;
    Q_EMIT moved();
}

const PitDesign* ExitHandle::design() const {
    const auto& terrain = scene_.scene().terrain;
    if (!isEnabled_ || canvas_ == nullptr || !terrain) {
        return nullptr;
    }
    const PitDesign* shown = designOf(*terrain->excavation, terrain->excavation->pit);
    return shown != nullptr && !shown->ramps.empty() && shown->ramps.front().exitAzimuth ? shown
                                                                                         : nullptr;
}

QPointF ExitHandle::pixelOf(const Point& world) const {
    return canvas_->camera().pixelOf(
        MeshFrame(scene_.scene().terrain->surface.grid).fromWorld(world), canvas_->size());
}

std::optional<QPointF> ExitHandle::pixel() const {
    if (design() == nullptr) {
        return std::nullopt;
    }
    return pixelOf(held_ ? held_->at : design()->ramps.front().top);
}

void ExitHandle::paint(QPainter& painter) const {
    const std::optional<QPointF> centre = pixel();
    if (!centre) {
        return;
    }
    painter.setPen(QPen(Qt::white, 1.5));
    painter.setBrush(blueAccent);
    painter.drawEllipse(*centre, 8, 8);
    const double azimuth =
        held_ ? held_->azimuth : design()->ramps.front().exitAzimuth.value_or(Degrees{}).value;
    paintBadge(painter, *centre - QPointF(0, 26), blueAccent,
               QString("Exit %1°").arg(std::lround(azimuth) % 360));
}

void ExitHandle::dragTo(QPointF pixel) {
    const PitDesign* shown = design();
    if (shown == nullptr || !held_) {
        return;
    }
    double nearest = HUGE_VAL;
    for (const PitLine& line : shown->lines) {
        for (std::size_t index = 0;
             line.kind == PitLine::Kind::rim && !line.isHole() && index < line.ring.size();
             ++index) {
            if (const double distance = QLineF(pixel, pixelOf(line.ring[index])).length();
                distance < nearest) {
                nearest = distance;
                held_->at = line.ring[index];
            }
        }
    }
    const Degrees exact = Degrees::fromRadians(
        std::atan2(held_->at.x - shown->middle.x, held_->at.y - shown->middle.y));
    const double azimuth = std::fmod(std::round(exact.value) + 360, 360);
    if (std::exchange(held_->azimuth, azimuth) != azimuth) {
        Q_EMIT edited(azimuth);
    }
    Q_EMIT moved();
}

bool ExitHandle::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type != QEvent::MouseButtonPress && type != QEvent::MouseMove &&
        type != QEvent::MouseButtonRelease) {
        return false;
    }
    const auto& mouse = *static_cast<QMouseEvent*>(event);
    if (held_ && type == QEvent::MouseMove) {
        dragTo(mouse.position());
        return true;
    }
    if (held_ && type == QEvent::MouseButtonRelease) {
        held_.reset();
        Q_EMIT dragEnded();
        Q_EMIT moved();
        return true;
    }
    constexpr double reach = 17;
    const std::optional<QPointF> centre = pixel();
    if (!centre || QLineF(*centre, mouse.position()).length() > reach) {
        return false;
    }
    if (type == QEvent::MouseButtonPress && mouse.button() == Qt::LeftButton) {
        const Ramp& ramp = design()->ramps.front();
        held_ = {ramp.top, std::round(ramp.exitAzimuth.value_or(Degrees{}).value)};
        Q_EMIT dragStarted();
        return true;
    }
    if (type == QEvent::MouseMove && mouse.buttons() == Qt::NoButton) {
        canvas_->setCursor(Qt::SizeAllCursor);
        return true;
    }
    return false;
}

} // namespace pitwright
