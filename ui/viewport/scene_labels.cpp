#include "ui/viewport/scene_labels.h"

#include "core/exports/plot.h"
#include "ui/viewport/annotations.h"
#include "ui/viewport/limit_overlay.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"

namespace pitwright {
namespace {

class SceneLabeller {
public:
    SceneLabeller(QPainter& painter, const QPalette& palette, const Scene& scene,
                  const Camera& camera, QSizeF view)
        : painter_(painter), palette_(palette), scene_(scene), terrain_(*scene.terrain),
          grid_(terrain_.surface.grid), frame_(grid_), camera_(camera), view_(view),
          labeller_(painter, palette, {{}, view}) {}

    void paint() {
        const Excavation& excavation = *terrain_.excavation;
        const Look& look = scene_.settings.look;
        if (!scene_.isCutOpen()) {
            paintLimits(painter_, excavation,
                        [this](Point world) { return pixelOf(frame_.fromWorld(world)); });
        }
        paintKeys();
        if (look.showsGrid && camera_.tilt.value == 0) {
            paintLevelAxes();
        } else if (look.showsGrid) {
            paintCornerElevations();
            labelGridLines();
        }
        // Over solid blocks, they would seem to label those.
        const bool hasBlocks = scene_.rock && !scene_.rock->isSeeThrough;
        if (look.showsBenchLines && !hasBlocks && camera_.tilt.value > 10) {
            labelBenches();
        }
        if (look.wallColours.kind == Measure::wallAngle && excavation.slopeError &&
            excavation.slopeError->place) {
            paintMarker(
                painter_, pixelOf(frame_.fromWorld(grid_.centre(*excavation.slopeError->place))),
                {200, 40, 40},
                QString("Worst: %1° over").arg(excavation.slopeError->angle.value, 0, 'f', 2));
        }
    }

private:
    QPointF pixelOf(Point at) const { return camera_.pixelOf(at, view_); }
    static QString textOf(double coordinate) { return toQString(axisLabel(coordinate)); }

    void paintKeys() {
        std::vector<const Legend*> legends;
        if (scene_.settings.look.showsPit) {
            legends.push_back(&terrain_.legend);
        }
        if (scene_.rock) {
            legends.push_back(&scene_.rock->legend);
        }
        if (scene_.isCutOpen()) {
            legends.push_back(&scene_.slice->legend);
        }
        if (scene_.outlines) {
            legends.push_back(&scene_.outlines->legend);
        } else if (scene_.otherRims) {
            legends.push_back(&scene_.otherRims->legend);
        }
        // The side views have their elevations down the left edge.
        const int left = camera_.tilt.value == 0 && scene_.settings.look.showsGrid ? 56 : 8;
        QRect room(left, 8, int(view_.width()), int(view_.height()) - 16);
        int right = left;
        std::set<std::string> titles{""};
        for (const Legend* legend : legends) {
            if (!titles.insert(legend->title).second) {
                continue;
            }
            if (room.height() <
                std::min(legendHeight(painter_, *legend), int(view_.height()) - 16)) {
                room = {right + 6, 8, room.width(), int(view_.height()) - 16};
            }
            const QRect taken = paintLegend(painter_, palette_, room, *legend);
            labeller_.keepClear(taken);
            room.setTop(taken.bottom() + 6);
            right = std::max(right, taken.right());
        }
        paintNorthArrow(painter_, palette_, {view_.width() - 32, 32}, {-camera_.bearing.value});
        labeller_.keepClear({view_.width() - 60, 0, 60, 60});
        const QString note =
            camera_.exaggeration == 1 ? "" : QString(", vertical × %1").arg(camera_.exaggeration);
        labeller_.keepClear(
            paintScaleBar(painter_, palette_, {view_.width() - 16, view_.height() - 14},
                          camera_.unitsAPixel(view_), terrain_.excavation->model(), note));
    }

    /// Each at its nearer end, or as near to that as is in view.
    void labelGridLines() {
        for (const CoordinateGrid::Line& line : terrain_.gridLabels) {
            std::vector<Point> points = line.points;
            std::erase_if(points, [this](Point at) { return scene_.isCutAway(at); });
            if (points.empty()) {
                continue;
            }
            const QPointF run = pixelOf(points.back()) - pixelOf(points.front());
            if (run.y() - 0.2 * run.x() > 0) {
                std::ranges::reverse(points);
            }
            const QRectF inView = QRectF({}, view_).adjusted(34, 8, -34, -8);
            const auto first = std::ranges::find_if(
                points, [&](Point at) { return inView.contains(pixelOf(at)); });
            if (first != points.end()) {
                labeller_.write(pixelOf(*first), toQString(line.label));
            }
        }
    }

    /// Up the model's leftmost edge.
    void paintCornerElevations() {
        const std::array<Point, 4> corners{
            frame_.fromCells(0, 0, 0), frame_.fromCells(grid_.nx, 0, 0),
            frame_.fromCells(0, grid_.ny, 0), frame_.fromCells(grid_.nx, grid_.ny, 0)};
        const Point foot =
            std::ranges::min(corners, {}, [this](Point at) { return pixelOf(at).x(); });
        const auto pixelAt = [&](double elevation) {
            return pixelOf({foot.x, foot.y, elevation - grid_.origin.z});
        };
        const Plot::Span span{grid_.floorElevation(0), grid_.floorElevation(grid_.nz)};
        const QLineF edge(pixelAt(span.from), pixelAt(span.to));
        if (edge.length() < 40 || scene_.isCutAway(foot)) {
            return;
        }
        painter_.setPen(palette_.color(QPalette::PlaceholderText));
        for (const double elevation : roundNumbersIn(span, edge.length() / 18)) {
            if (labeller_.write(pixelAt(elevation) - QPointF(24, 0), textOf(elevation))) {
                painter_.drawLine(edge);
                painter_.drawLine(pixelAt(elevation), pixelAt(elevation) - QPointF(5, 0));
            }
        }
    }

    /// Seen from the side, each elevation is one line across the picture.
    void paintLevelAxes() {
        const Point low = frame_.toWorld(camera_.pointAt({0, view_.height()}, view_));
        const Point high = frame_.toWorld(camera_.pointAt({view_.width(), 0}, view_));
        const QPen faint(withAlpha(palette_.color(QPalette::Text), 36), 1);
        for (const double elevation : roundNumbersIn({low.z, high.z}, view_.height() / 40)) {
            const double y = view_.height() * (high.z - elevation) / (high.z - low.z);
            painter_.setPen(faint);
            painter_.drawLine(QLineF(48, y, view_.width(), y));
            labeller_.write({26, y}, textOf(elevation));
        }
        for (const auto& [axis, other, suffix] :
             {std::tuple{&Point::x, &Point::y, " E"}, {&Point::y, &Point::x, " N"}}) {
            if (std::abs(high.*other - low.*other) > 1e-3) {
                continue;
            }
            const auto [least, most] = std::minmax(low.*axis, high.*axis);
            for (const double number : roundNumbersIn({least, most}, view_.width() / 110)) {
                const double x = view_.width() * (number - low.*axis) / (high.*axis - low.*axis);
                painter_.setPen(faint);
                painter_.drawLine(QLineF(x, 0, x, view_.height() - 18));
                labeller_.write({x, view_.height() - 10}, textOf(number) + suffix);
            }
        }
    }

    /// Up the far wall, which nothing hides.
    void labelBenches() {
        const DugSurface& surface = terrain_.surface;
        const auto rim = surface.rimTowards(camera_.bearing + Degrees{28});
        if (!rim) {
            return;
        }
        const Point bottom = surface.bottom.value();
        const int stride = terrain_.benchesPerLine;
        const double rise = QLineF(pixelOf(frame_.fromCells(bottom.x, bottom.y, bottom.z)),
                                   pixelOf(frame_.fromCells(rim->x, rim->y, rim->z)))
                                .length();
        constexpr double pixelsApart = 26;
        const int every =
            stride *
            int(std::clamp(std::ceil((rim->z - bottom.z) * pixelsApart / (rise + 1) / stride), 1.0,
                           1000.0));
        int bench = every * (int(bottom.z) / every + 1);
        constexpr int steps = 400;
        for (int step = 0; step <= steps; ++step) {
            const double x = std::lerp(bottom.x, rim->x, double(step) / steps);
            const double y = std::lerp(bottom.y, rim->y, double(step) / steps);
            if (surface.eased.sample(x, y) > float(bench) + Terrain::lineClearance) {
                if (const Point at = frame_.fromCells(x, y, bench); !scene_.isCutAway(at)) {
                    labeller_.write(pixelOf(at), textOf(grid_.floorElevation(bench)));
                }
                bench += every;
            }
        }
    }

    QPainter& painter_;
    const QPalette& palette_;
    const Scene& scene_;
    const Terrain& terrain_;
    const Grid& grid_;
    MeshFrame frame_;
    const Camera& camera_;
    QSizeF view_;
    Labeller labeller_;
};

} // namespace

void paintSceneLabels(QPainter& painter, const QPalette& palette, const Scene& scene,
                      const Camera& camera, QSizeF view) {
    painter.setRenderHint(QPainter::Antialiasing);
    SceneLabeller(painter, palette, scene, camera, view).paint();
}

} // namespace pitwright
