#include "ui/viewport/viewport.h"

#include "ui/viewport/annotations.h"
#include "ui/viewport/limit_overlay.h"
#include "ui/viewport/opengl_support.h"
#include "ui/viewport/scene_view.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QEvent>

namespace pitwright {
namespace {

Point inMesh(const Grid& grid, Point world) {
    return {world.x - grid.origin.x, world.y - grid.origin.y, world.z - grid.origin.z};
}

} // namespace

Viewport::Viewport(const Document& document, ViewState& view)
    : document_(document), view_(view), problem_(openGlProblem()), overlay_(new QWidget),
      message_(plainLabel("viewportMessage")) {
    setObjectName("viewport");
    setMinimumSize(320, 200);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    if (problem_.isEmpty()) {
        canvas_ = new SceneView(this);
        layout->addWidget(canvas_, 0, 0);
        connect(canvas_, &SceneView::cameraMoved, overlay_, qOverload<>(&QWidget::update));
        connect(canvas_, &SceneView::clicked, this, &Viewport::pickAt);
    }
    layout->addWidget(overlay_, 0, 0);
    layout->addWidget(message_, 0, 0);
    overlay_->setAttribute(Qt::WA_TransparentForMouseEvents);
    overlay_->installEventFilter(this);
    message_->setAlignment(Qt::AlignCenter);
    message_->setMargin(40);
    message_->setAutoFillBackground(true);

    connect(&meshing_, &BackgroundJob::busyChanged, this, &Viewport::busyChanged);
    connect(&document, &Document::modelChanged, this, [this] {
        cameraIsSet_ = false;
        meshing_.cancel();
        show({});
        rebuild();
    });
    connect(&document, &Document::shownChanged, this, &Viewport::rebuild);
    connect(&document, &Document::comparisonChanged, this, &Viewport::rebuild);
    connect(&view, &ViewState::changed, this, &Viewport::rebuild);
    connect(&view, &ViewState::sketchChanged, this, [this] {
        if (view_.sketch() && view_.sketch()->empty()) {
            lookFrom({0}, {90});
        }
        setCursor(view_.sketch() ? Qt::CrossCursor : Qt::ArrowCursor);
        overlay_->update();
    });
    connect(&view, &ViewState::pickedChanged, overlay_, qOverload<>(&QWidget::update));
    rebuild();
}

void Viewport::showMessage(const QString& text) {
    meshing_.cancel();
    message_->setText(text);
    message_->show();
}

void Viewport::rebuild() {
    const SharedExcavation excavation = document_.shown();
    if (canvas_ == nullptr) {
        showMessage("The 3D view is not available. " + problem_ +
                    "\n\nSections, solving and exporting still work.");
    } else if (!excavation) {
        showMessage(document_.results().pit().failure().isEmpty()
                        ? "Solving…"
                        : document_.results().pit().failure());
    } else if (!excavation->model().hasPositions) {
        showMessage("These blocks have no positions to draw: there is no .blocks file.");
    } else if (meshing_.isBusy()) {
        // A mesh under way is let finish, or a fast drag would never show one.
        isStale_ = true;
    } else {
        isStale_ = false;
        const Results& results = document_.results();
        // It is the two ultimate pits that are compared.
        const bool showsDifference =
            view_.settings().showsDifference && excavation == results.pit().latest();
        const SharedExcavation compared = showsDifference ? results.comparison().latest() : nullptr;
        meshing_.start(
            [this, excavation, compared, settings = view_.settings(),
             before = scene_](const Progress&) {
                return [this, scene = buildScene(excavation, compared, settings, before)] {
                    show(scene);
                    if (isStale_) {
                        rebuild();
                    }
                };
            },
            [this](const Error& error) {
                showMessage(QString("The pit cannot be drawn: ") + error.what());
            });
    }
}

void Viewport::show(Scene scene) {
    scene_ = std::move(scene);
    if (canvas_ != nullptr) {
        canvas_->setScene(scene_);
    }
    if (scene_.excavation && !std::exchange(cameraIsSet_, true)) {
        lookFrom(Camera().bearing, Camera().tilt);
        zoomToPit();
    }
    message_->hide();
    overlay_->update();
    Q_EMIT sceneChanged();
}

void Viewport::lookFrom(Degrees bearing, Degrees tilt) {
    if (scene_.excavation) {
        canvas_->setCamera(
            {.bearing = bearing, .tilt = tilt, .exaggeration = scene_.settings.exaggeration});
        zoomToModel();
    }
}

void Viewport::zoomToModel() {
    zoomTo(
        [this](std::size_t column) { return !scene_.excavation->deposit->ground.isEmpty(column); },
        true);
}

void Viewport::zoomToPit() {
    zoomTo(
        [this](std::size_t column) {
            return scene_.excavation->pit.floors[column] <
                   scene_.excavation->deposit->ground.top[column];
        },
        false);
}

void Viewport::zoomTo(const std::function<bool(std::size_t)>& counts, bool toBase) {
    std::vector<Point> points;
    const Grid grid = scene_.excavation ? scene_.excavation->model().grid : Grid{};
    for (std::size_t column = 0; column < grid.columnCount();
         column += grid.columnCount() / 20'000 | 1) {
        const Ground& ground = scene_.excavation->deposit->ground;
        const CellIndex at = grid.indexOf(column);
        for (const int corner : {0, 1}) {
            const int z = corner == 1 ? ground.top[column]
                          : toBase    ? ground.base[column]
                                      : scene_.excavation->pit.floors[column];
            if (counts(column)) {
                points.push_back(inMesh(grid, grid.toWorld(at.x + corner, at.y + corner, z)));
            }
        }
    }
    if (!points.empty()) {
        Camera camera = canvas_->camera();
        camera.fit(points, size());
        camera.halfHeight *= toBase ? 1 : 1.35;
        canvas_->setCamera(camera);
    }
}

void Viewport::sketchAt(QPointF pixel, Polygon corners) {
    // Only from above does a pixel stand for one place in plan.
    if (canvas_->camera().tilt.value != 90) {
        lookFrom({0}, {90});
        return;
    }
    const Grid& grid = scene_.excavation->model().grid;
    const Camera& camera = canvas_->camera();
    for (const std::size_t end : {std::size_t{0}, corners.size() - 1}) {
        if (corners.size() >= 3 &&
            (camera.pixelOf(inMesh(grid, corners[end]), size()) - pixel).manhattanLength() < 9) {
            view_.closeSketch();
            return;
        }
    }
    const Point at = camera.pointAt(pixel, size());
    corners.push_back({std::round(10 * (at.x + grid.origin.x)) / 10,
                       std::round(10 * (at.y + grid.origin.y)) / 10});
    view_.setSketch(std::move(corners));
}

void Viewport::pickAt(QPointF pixel) {
    if (scene_.excavation && view_.sketch()) {
        sketchAt(pixel, *view_.sketch());
    } else if (scene_.excavation) {
        Grid atZero = scene_.excavation->model().grid;
        atZero.origin = {};
        const GridFrame frame(atZero);
        const Camera& camera = canvas_->camera();
        const auto cell = scene_.cellAlong(frame.fromWorld(camera.pointAt(pixel, size())),
                                           frame.fromWorld(camera.sightLine()));
        view_.pick(cell ? std::optional(PickedBlock{*cell}) : std::nullopt);
    }
}

bool Viewport::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Paint && scene_.excavation) {
        annotate();
    }
    return false;
}

void Viewport::annotate() {
    QPainter painter(overlay_);
    painter.setRenderHint(QPainter::Antialiasing);
    const Camera& camera = canvas_->camera();
    const Excavation& result = *scene_.excavation;
    const BlockModel& model = scene_.excavation->model();
    const auto pixelOf = [&](CellIndex cell) {
        return camera.pixelOf(inMesh(model.grid, model.grid.centre(cell)), size());
    };
    if (scene_.settings.wallColours.kind == Measure::wallAngle && result.slopeError &&
        result.slopeError->place) {
        paintMarker(painter, pixelOf(*result.slopeError->place), {200, 40, 40},
                    QString("Worst: %1° over").arg(result.slopeError->angle.value, 0, 'f', 2));
    }
    if (view_.picked()) {
        paintMarker(painter, pixelOf(model.grid.indexOf(view_.picked()->cell)), Qt::black, {});
    }
    paintLimits(painter, *scene_.excavation, view_.sketch(),
                [&](Point world) { return camera.pixelOf(inMesh(model.grid, world), size()); });
    if (view_.sketch()) {
        paintBadge(painter, {width() / 2.0, 22}, blueAccent,
                   "Click each corner, and then the first one again");
    }
    QRect room = rect().adjusted(10, 10, 0, 0);
    for (const SharedLayer& layer : {scene_.blocks, scene_.pit}) {
        if (layer && !layer->key.title.empty()) {
            room.setTop(paintLegend(painter, palette(), room, layer->key).bottom() + 8);
        }
    }
    paintNorthArrow(painter, palette(), {width() - 36.0, 36}, {-camera.bearing.value});
    paintScaleBar(
        painter, palette(), {width() - 18.0, height() - 16.0}, camera.unitsAPixel(size()), model,
        camera.exaggeration == 1 ? "" : QString(", vertical × %1").arg(camera.exaggeration));
    if (result.isPreview()) {
        paintBadge(painter, {width() / 2.0, 22}, orangeAccent, "Preview");
    }
}

} // namespace pitwright
