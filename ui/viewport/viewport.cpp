#include "ui/viewport/viewport.h"

#include "core/project/study/drawn_designs.h"
#include "ui/viewport/annotations.h"
#include "ui/viewport/exit_handle.h"
#include "ui/viewport/limit_overlay.h"
#include "ui/viewport/opengl_support.h"
#include "ui/viewport/rim_handles.h"
#include "ui/viewport/scene_labels.h"
#include "ui/viewport/scene_view.h"
#include "ui/viewport/view_keys.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QKeyEvent>

namespace pitwright {

Viewport::Viewport(const Document& document, ViewState& view, const LiveScene& scene)
    : document_(document), view_(view), scene_(scene), problem_(openGlProblem()),
      overlay_(new QWidget), message_(plainLabel("viewportMessage")) {
    setObjectName("viewport");
    setMinimumSize(200, 110);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    if (problem_.isEmpty()) {
        canvas_ = new SceneView(this);
        canvas_->installEventFilter(this);
        layout->addWidget(canvas_, 0, 0);
        connect(canvas_, &SceneView::clicked, this, &Viewport::clickAt);
        connect(canvas_, &SceneView::enterPressed, this, [this] {
            if (view_.drawing() == ViewState::Drawing::area && !isSteeredByKeys_ &&
                !view_.sketch().empty()) {
                view_.finishDrawing();
            } else {
                clickAt(QRectF(rect()).center());
            }
        });
        connect(canvas_, &SceneView::cameraMoved, this, [this] {
            view_.noteCamera(canvas_->camera());
            overlay_->update();
        });
    }
    rimHandles_ = new RimHandles(scene, canvas_);
    rimHandles_->setParent(this);
    exitHandle_ = new ExitHandle(scene, canvas_);
    exitHandle_->setParent(this);
    layout->addWidget(overlay_, 0, 0);
    layout->addWidget(message_, 0, 0);
    overlay_->setAttribute(Qt::WA_TransparentForMouseEvents);
    overlay_->installEventFilter(this);
    message_->setAlignment(Qt::AlignCenter);
    message_->setMargin(20);
    message_->setAutoFillBackground(true);
    message_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    connect(&document, &Document::modelChanged, this, [this] { isCameraSet_ = false; });
    connect(&document, &Document::shownChanged, this, &Viewport::showScene);
    connect(&scene, &LiveScene::changed, this, &Viewport::showScene);
    connect(&view, &ViewState::sketchChanged, this, [this] {
        const bool isDrawing = view_.drawing() != ViewState::Drawing::nothing;
        if (isDrawing && view_.sketch().empty() && canvas_ != nullptr) {
            lookFrom(Standpoint::plan);
            canvas_->setFocus();
        }
        if (canvas_ != nullptr) {
            canvas_->setTurnable(!isDrawing);
        }
        setCursor(isDrawing ? Qt::CrossCursor : Qt::ArrowCursor);
        overlay_->update();
    });
    connect(&view, &ViewState::pickedChanged, overlay_, qOverload<>(&QWidget::update));
    connect(exitHandle_, &ExitHandle::moved, overlay_, qOverload<>(&QWidget::update));
    connect(rimHandles_, &RimHandles::moved, overlay_, qOverload<>(&QWidget::update));
    showScene();
}

QString Viewport::reasonForNoPicture() const {
    if (canvas_ == nullptr) {
        return "The 3D view is not available. " + problem_ +
               "\n\nSections, solving and exporting still work.";
    }
    if (const QString& failure = document_.results().pit().failure(); !failure.isEmpty()) {
        return "There is no pit yet. " + capitalised(failure);
    }
    if (document_.model() && !document_.model()->hasPositions) {
        return "These blocks have no positions to draw: there is no .blocks file.";
    }
    if (!scene_.failure().isEmpty()) {
        return "The pit cannot be drawn: " + scene_.failure();
    }
    return scene().terrain ? "" : "Solving…";
}

void Viewport::showScene() {
    message_->setText(reasonForNoPicture());
    message_->setVisible(!message_->text().isEmpty());
    if (canvas_ == nullptr) {
        return;
    }
    canvas_->setScene(scene());
    const bool isOfThisModel =
        scene().terrain && &scene().terrain->excavation->model() == document_.model().get();
    if (isOfThisModel && !std::exchange(isCameraSet_, true)) {
        if (std::optional<Camera> saved = view_.saved().camera) {
            saved->exaggeration = scene().settings.exaggeration;
            canvas_->setCamera(*saved);
        } else {
            turnTo(Camera().bearing, Camera().tilt);
        }
    }
    overlay_->update();
}

void Viewport::lookFrom(Standpoint standpoint) {
    const bool isFromTheSide =
        standpoint == Standpoint::lookNorth || standpoint == Standpoint::lookEast;
    const Degrees bearing{standpoint == Standpoint::lookEast ? 90.0 : 0.0};
    view_.change([&](ViewSettings& it) {
        it.isCutOpen = isFromTheSide;
        if (isFromTheSide) {
            it.section.isPlan = false;
            it.section.azimuth = bearing + Degrees{90};
        }
    });
    if (standpoint == Standpoint::oblique) {
        turnTo(Camera().bearing, Camera().tilt);
    } else {
        turnTo(bearing, {isFromTheSide ? 0.0 : 90.0});
    }
}

void Viewport::turnTo(Degrees bearing, Degrees tilt) {
    if (canTakePicture()) {
        canvas_->setCamera(
            {.bearing = bearing, .tilt = tilt, .exaggeration = scene().settings.exaggeration});
        zoomTo(false);
        // An area may be drawn anywhere on the model.
        if (view_.drawing() != ViewState::Drawing::area) {
            zoomTo(true);
        }
    }
}

void Viewport::zoomToPit() {
    if (canTakePicture()) {
        zoomTo(true);
    }
}

void Viewport::zoomTo(bool isToThePit) {
    const Excavation& excavation = *scene().terrain->excavation;
    const Grid& grid = excavation.model().grid;
    const Ground& ground = excavation.deposit->ground;
    const MeshFrame frame(grid);
    std::vector<Point> points;
    for (std::size_t column = 0; column < grid.columnCount();
         column += grid.columnCount() / 20'000 | 1) {
        const int lowest = isToThePit ? excavation.pit.floors[column] : ground.base[column];
        if (lowest < ground.top[column]) {
            const CellIndex at = grid.indexOf(column);
            points.push_back(frame.fromCells(at.x, at.y, lowest));
            points.push_back(frame.fromCells(at.x + 1, at.y + 1, ground.top[column]));
        }
    }
    if (!points.empty()) {
        Camera camera = canvas_->camera();
        camera.fit(points, size());
        camera.halfHeight *= isToThePit ? 1.2 : 1;
        canvas_->setCamera(camera);
    }
}

void Viewport::sketchAt(QPointF pixel) {
    const Camera& camera = canvas_->camera();
    // Only from above does a pixel stand for one place in plan.
    if (camera.tilt.value != 90) {
        lookFrom(Standpoint::plan);
        return;
    }
    const MeshFrame frame(scene().terrain->surface.grid);
    const Polygon& corners = view_.sketch();
    const auto isAt = [&](const Point& corner) {
        return (camera.pixelOf(frame.fromWorld(corner), size()) - pixel).manhattanLength() < 9;
    };
    if (corners.size() >= 3 && (isAt(corners.front()) || isAt(corners.back()))) {
        view_.finishDrawing();
        return;
    }
    const Point at = frame.toWorld(camera.pointAt(pixel, size()));
    const bool isOfASection = view_.drawing() == ViewState::Drawing::sectionLine;
    view_.addCorner(
        {std::round(10 * at.x) / 10, std::round(10 * at.y) / 10, isOfASection ? at.z : 0});
}

void Viewport::clickAt(QPointF pixel) {
    if (!scene().terrain) {
        return;
    }
    if (view_.drawing() != ViewState::Drawing::nothing) {
        sketchAt(pixel);
        return;
    }
    const Camera& camera = canvas_->camera();
    const auto block = scene().blockAlong(camera.pointAt(pixel, size()), camera.sightLine());
    view_.pick(block ? std::optional(PickedBlock{block->first, block->second}) : std::nullopt);
}

void Viewport::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        view_.startDrawing(ViewState::Drawing::nothing);
        view_.pick(std::nullopt);
    } else {
        QWidget::keyPressEvent(event);
    }
}

bool Viewport::eventFilter(QObject* watched, QEvent* event) {
    if (watched == overlay_ && event->type() == QEvent::Paint && canTakePicture()) {
        annotate();
    } else if (const auto steered = watched == canvas_ ? keySteeringAfter(*event) : std::nullopt) {
        isSteeredByKeys_ = *steered;
        overlay_->update();
    }
    return false;
}

QImage Viewport::picture(QSize pixels) const {
    if (!canTakePicture()) {
        return {};
    }
    // The labels are as large against the picture as they are against the view.
    const double scale =
        std::min(double(pixels.width()) / width(), double(pixels.height()) / height());
    Camera camera = canvas_->camera();
    camera.halfHeight *= pixels.height() / (scale * height());
    QImage image = canvas_->picture(camera, pixels, std::max(scale, 1.0));
    QPainter painter(&image);
    painter.setFont(font());
    painter.scale(scale, scale);
    paintSceneLabels(painter, palette(), scene(), camera, QSizeF(pixels) / scale);
    if (scene().terrain->excavation->isPreview()) {
        paintBadge(painter, {pixels.width() / scale / 2, 20}, orangeAccent, "Preview");
    }
    return image;
}

/// In plan, where the section lies, with a tick on the side that it looks towards.
void Viewport::paintSectionLine(QPainter& painter) const {
    const auto& slice = scene().slice;
    if (!slice || slice->place.isPlan || canvas_->camera().tilt.value != 90) {
        return;
    }
    const Point through =
        MeshFrame(scene().terrain->surface.grid).fromWorld(slice->place.through.value());
    const Point along = slice->place.along();
    const auto pixelAt = [&](double distance) {
        return canvas_->camera().pixelOf(
            {through.x + distance * along.x, through.y + distance * along.y}, size());
    };
    const QLineF line(pixelAt(slice->bounds.left()), pixelAt(slice->bounds.right()));
    const QLineF tick = line.normalVector().unitVector();
    painter.setPen(QPen(blueAccent, 1.5, Qt::DashLine));
    painter.drawLine(line);
    painter.setPen(QPen(blueAccent, 2));
    for (const QPointF end : {line.p1(), line.p2()}) {
        painter.drawLine(end, end + 12 * QPointF(tick.dx(), tick.dy()));
    }
}

void Viewport::annotate() {
    QPainter painter(overlay_);
    painter.setRenderHint(QPainter::Antialiasing);
    const Camera& camera = canvas_->camera();
    const Excavation& excavation = *scene().terrain->excavation;
    const BlockModel& model = excavation.model();
    const MeshFrame frame(model.grid);
    const auto pixelOf = [&](Point world) {
        return camera.pixelOf(frame.fromWorld(world), size());
    };
    constexpr int thumbnailWidth = 320;
    if (width() > thumbnailWidth) {
        paintSectionLine(painter);
        paintSceneLabels(painter, palette(), scene(), camera, size());
    }
    if (const auto& picked = view_.picked()) {
        paintMarker(painter, pixelOf(picked->centreIn(model)), Qt::black, {});
    }
    paintSketch(painter, excavation, view_.sketch(), pixelOf);
    rimHandles_->paint(painter);
    exitHandle_->paint(painter);
    if (const PitDesign* design = designOf(excavation, excavation.pit)) {
        for (const DesignCheck& check : design->checks) {
            if (!check.holds && check.where) {
                paintMarker(painter, pixelOf(*check.where), Qt::red,
                            "Fails: " + toQString(check.label));
            }
        }
    }
    if (isSteeredByKeys_) {
        paintCrosshair(painter, QRectF(rect()).center());
    }
    const QPointF top(width() / 2.0, 20);
    if (view_.drawing() == ViewState::Drawing::area) {
        paintBadge(painter, top, blueAccent,
                   "Click each corner, then the first again. Or use arrows and Enter");
    } else if (view_.drawing() == ViewState::Drawing::sectionLine) {
        paintBadge(painter, top, blueAccent,
                   "Click the left end, then the right. Or use arrows and Enter");
    } else if (excavation.isPreview()) {
        paintBadge(painter, top, orangeAccent, "Preview");
    }
}

} // namespace pitwright
