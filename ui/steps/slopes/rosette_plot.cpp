#include "ui/steps/slopes/rosette_plot.h"

#include "ui/widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace pitwright {
namespace {

constexpr double angleAtRim = 15;
constexpr double angleAtCentre = 95;

/// Angles are blended between handles, so a new handle alone would also tilt the walls across the
/// pit. This holds the walls a quarter turn away as they are, unless a nearer handle does.
void pinSidesOf(Degrees azimuth, const Rosette& rosette, std::vector<Rosette::Entry>& entries) {
    for (const double way : {-1, 1}) {
        const bool isHeld = std::ranges::any_of(entries, [&](const Rosette::Entry& entry) {
            return std::fmod(way * (entry.azimuth - azimuth).value + 360, 360) <= 90;
        });
        if (const Degrees side{std::fmod(azimuth.value + way * 90 + 360, 360)}; !isHeld) {
            entries.push_back({side, {std::round(10 * rosette.angleAt(side).value) / 10}});
        }
    }
}

} // namespace

RosettePlot::RosettePlot() {
    setObjectName("rosettePlot");
    setFixedSize(156, 156);
    setToolTip("<p>Drag a handle to change the wall on that side. Double-click to add a handle, or "
               "to remove one.");
}

void RosettePlot::setRosette(const Rosette& rosette) {
    rosette_ = rosette;
    update();
}

QPointF RosettePlot::placeOf(const Rosette::Entry& entry) const {
    const double distance =
        radius() * (angleAtCentre - entry.angle.value) / (angleAtCentre - angleAtRim);
    return QRectF(rect()).center() + distance * QPointF(std::sin(entry.azimuth.radians()),
                                                        -std::cos(entry.azimuth.radians()));
}

Rosette::Entry RosettePlot::entryAt(QPointF place) const {
    const QPointF from = place - QRectF(rect()).center();
    const double azimuth =
        5 * std::round(Degrees::fromRadians(std::atan2(from.x(), -from.y())).value / 5);
    const double angle =
        angleAtCentre - std::hypot(from.x(), from.y()) / radius() * (angleAtCentre - angleAtRim);
    return {{std::fmod(azimuth + 360, 360)}, {std::clamp(std::round(angle), angleAtRim, 85.0)}};
}

std::optional<Rosette::Entry> RosettePlot::handleAt(QPointF place) const {
    const auto distance = [&](const Rosette::Entry& entry) {
        return QLineF(place, placeOf(entry)).length();
    };
    const Rosette::Entry nearest = std::ranges::min(rosette_.entries(), {}, distance);
    return distance(nearest) < 10 ? std::optional(nearest) : std::nullopt;
}

void RosettePlot::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QPointF centre = QRectF(rect()).center();
    const auto write = [&](QPointF at, const QString& text) {
        painter.drawText(QRectF(at - QPointF(20, 10), QSizeF(40, 20)), Qt::AlignCenter, text);
    };
    painter.setPen(palette().color(QPalette::Mid));
    painter.setBrush(palette().base());
    for (const double angle : {15, 30, 45, 60, 75}) {
        const double ring = centre.y() - placeOf({{0}, {angle}}).y();
        painter.drawEllipse(centre, ring, ring);
    }
    for (int quarter = 0; quarter < 4; ++quarter) {
        painter.setPen(palette().color(QPalette::Mid));
        painter.drawLine(centre, placeOf({{90.0 * quarter}, {angleAtRim}}));
        painter.setPen(palette().color(QPalette::Text));
        write(placeOf({{90.0 * quarter}, {angleAtRim - 10}}), QChar("NESW"[quarter]));
    }
    QPolygonF outline;
    for (int azimuth = 0; azimuth < 360; azimuth += 2) {
        outline << placeOf({{double(azimuth)}, rosette_.angleAt({double(azimuth)})});
    }
    QColor tint = blueAccent;
    tint.setAlpha(45);
    painter.setBrush(tint);
    painter.setPen(QPen(blueAccent, 2));
    painter.drawPolygon(outline);
    painter.setBrush(palette().base());
    for (const Rosette::Entry& entry : rosette_.entries()) {
        painter.drawEllipse(placeOf(entry), 4.5, 4.5);
    }
    painter.setFont(QFont(font().family(), 6));
    painter.setPen(palette().color(QPalette::PlaceholderText));
    for (const int angle : {30, 60}) {
        write(placeOf({{135}, {double(angle)}}), QString("%1°").arg(angle));
    }
}

void RosettePlot::mousePressEvent(QMouseEvent* event) {
    held_ = handleAt(event->position());
    Q_EMIT dragStarted();
}

void RosettePlot::mouseMoveEvent(QMouseEvent* event) {
    if (!held_) {
        return;
    }
    std::vector<Rosette::Entry> entries = rosette_.entries();
    std::erase(entries, *held_);
    const Rosette::Entry moved = entryAt(event->position());
    // An azimuth stays put until the hand has clearly left it, and never lands on another.
    const bool turns = std::abs(std::remainder((moved.azimuth - held_->azimuth).value, 360)) > 10 &&
                       std::ranges::count(entries, moved.azimuth, &Rosette::Entry::azimuth) == 0;
    held_ =
        entries.emplace_back(Rosette::Entry{turns ? moved.azimuth : held_->azimuth, moved.angle});
    Q_EMIT edited(Rosette(entries));
}

void RosettePlot::mouseReleaseEvent(QMouseEvent* /*event*/) {
    held_.reset();
    Q_EMIT dragEnded();
}

void RosettePlot::mouseDoubleClickEvent(QMouseEvent* event) {
    std::vector<Rosette::Entry> entries = rosette_.entries();
    const auto handle = handleAt(event->position());
    const Rosette::Entry added = entryAt(event->position());
    std::erase_if(entries, [&](const Rosette::Entry& entry) {
        return entry.azimuth == handle.value_or(added).azimuth;
    });
    if (!handle) {
        pinSidesOf(added.azimuth, rosette_, entries);
        entries.push_back(added);
    }
    if (!entries.empty()) {
        Q_EMIT edited(Rosette(entries));
    }
}

} // namespace pitwright
