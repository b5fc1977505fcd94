#include "ui/viewport/scene_view.h"

#include "ui/viewport/view_keys.h"
#include "ui/widgets/theme.h"

#include <QGuiApplication>
#include <QMouseEvent>
#include <QPainter>
#include <vtkActor.h>
#include <vtkCamera.h>
#include <vtkCellArray.h>
#include <vtkCullerCollection.h>
#include <vtkFloatArray.h>
#include <vtkPlane.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkTypeInt32Array.h>
#include <vtkUnsignedCharArray.h>

#include <cstring>

namespace pitwright {
namespace {

template <class Array, class Triple>
vtkNew<Array> vtkArrayOf(const std::vector<Triple>& triples) {
    vtkNew<Array> array;
    array->SetNumberOfComponents(3);
    array->SetNumberOfTuples(std::ssize(triples));
    if (!triples.empty()) {
        std::memcpy(array->GetPointer(0), triples.data(), triples.size() * sizeof(Triple));
    }
    return array;
}

vtkNew<vtkPolyData> shapeOf(const Mesh& mesh) {
    const vtkNew<vtkPoints> points;
    points->SetData(vtkArrayOf<vtkFloatArray>(mesh.points));
    const vtkNew<vtkTypeInt32Array> corners;
    corners->SetNumberOfValues(std::ssize(mesh.corners));
    std::ranges::copy(mesh.corners, corners->Begin());
    const vtkNew<vtkCellArray> cells;
    cells->SetData(static_cast<int>(mesh.kind), corners);
    vtkNew<vtkPolyData> shape;
    shape->SetPoints(points);
    if (mesh.kind == Mesh::Kind::lines) {
        shape->SetLines(cells);
    } else {
        shape->SetPolys(cells);
    }
    shape->GetPointData()->SetScalars(vtkArrayOf<vtkUnsignedCharArray>(mesh.colours));
    return shape;
}

/// `share` is of the way down the picture.
std::array<double, 3> skyAt(double share, bool dark) {
    const std::array top = dark ? std::array{0.17, 0.2, 0.25} : std::array{0.8, 0.86, 0.92};
    const std::array low = dark ? std::array{0.1, 0.11, 0.13} : std::array{0.95, 0.96, 0.97};
    return {std::lerp(top[0], low[0], share), std::lerp(top[1], low[1], share),
            std::lerp(top[2], low[2], share)};
}

} // namespace

SceneView::SceneView(QWidget* parent) : VtkWidget(parent) {
    setObjectName("scene");
    setAccessibleName("3D view");
    setFocusPolicy(Qt::StrongFocus);
    for (const Drawn& drawn : drawn_) {
        const vtkNew<vtkPolyDataMapper> mapper;
        drawn.actor->SetMapper(mapper);
        drawn.actor->GetProperty()->LightingOff();
        drawn.actor->VisibilityOff();
        renderer().AddActor(drawn.actor);
    }
    // The body is drawn twice: all but unseen, for its depth, and then only where that is nearest.
    // Blending all of its faces instead would let every hole in it cloud the walls.
    for (const auto& [layer, opacity] :
         {std::pair{blocks, 1.0}, {bodyDepth, 0.004}, {body, 0.36}}) {
        drawn_[layer].actor->GetProperty()->BackfaceCullingOn();
        drawn_[layer].actor->GetProperty()->SetOpacity(opacity);
        drawn_[layer].actor->ForceOpaqueOn();
    }
    // Or it would sort the actors by their distance.
    renderer().GetCullers()->RemoveAllItems();
    inMotion_.setSingleShot(true);
    inMotion_.setInterval(std::chrono::milliseconds(300));
    connect(&inMotion_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
    renderer().GradientBackgroundOn();
    renderer().GetActiveCamera()->ParallelProjectionOn();
}

SceneView::~SceneView() = default;

template <class Owner>
void SceneView::setLayer(Layer layer, const std::shared_ptr<const Owner>& owner,
                         const Mesh Owner::*mesh, bool isShown) {
    Drawn& drawn = drawn_[layer];
    std::shared_ptr<const Mesh> wanted;
    if (owner && isShown && !(*owner.*mesh).corners.empty()) {
        wanted = {owner, &(*owner.*mesh)};
    }
    if (std::exchange(drawn.mesh, wanted) != wanted) {
        drawn.actor->GetMapper()->SetInputDataObject(wanted ? shapeOf(*wanted) : shapeOf({}));
    }
    drawn.actor->SetVisibility(wanted ? 1 : 0);
}

void SceneView::setScene(const Scene& scene) {
    const Look& look = scene.settings.look;
    setLayer(ground, scene.terrain, &Terrain::ground, look.showsGround);
    setLayer(walls, scene.terrain, &Terrain::walls, look.showsPit);
    const bool isBody = scene.rock && scene.rock->isSeeThrough;
    setLayer(blocks, scene.rock, &RockLayer::mesh, !isBody);
    setLayer(bodyDepth, scene.rock, &RockLayer::mesh, isBody);
    setLayer(body, scene.rock, &RockLayer::mesh, isBody);
    setLayer(cutLines, scene.slice, &Slice::faceLines, scene.isCutOpen());
    setLayer(cutFace, scene.slice, &Slice::face, scene.isCutOpen());
    setLayer(grid, scene.terrain, &Terrain::gridLines, look.showsGrid);
    setLayer(benchLines, scene.terrain, &Terrain::benchLines,
             look.showsBenchLines && !scene.outlines);
    setLayer(rim, scene.terrain, &Terrain::rim, !scene.outlines);
    setLayer(otherRims, scene.otherRims, &OtherRims::lines, !scene.outlines);
    setLayer(outlines, scene.outlines, &OutlinePreview::lines, true);
    for (const Drawn& drawn : drawn_) {
        drawn.actor->SetScale(1, 1, scene.settings.exaggeration);
    }
    drawn_[ground].actor->GetProperty()->SetOpacity(look.groundOpacity / 100.0);
    drawn_[ground].actor->GetProperty()->SetBackfaceCulling(look.groundOpacity < 100 ? 1 : 0);
    grid_ = scene.terrain ? scene.terrain->surface.grid : Grid{};
    camera_.exaggeration = scene.settings.exaggeration;
    showsPreview_ = scene.terrain && scene.terrain->excavation->isPreview();
    // Some slider or handle is being dragged.
    if (QGuiApplication::mouseButtons() != Qt::NoButton) {
        inMotion_.start();
    }
    cutOpen(scene);
    update();
}

void SceneView::cutOpen(const Scene& scene) {
    if (scene.isCutOpen()) {
        const Point through = MeshFrame(grid_).fromWorld(scene.slice->place.through.value());
        cut_->SetOrigin(through.x, through.y, 0);
        cut_->SetNormal(scene.slice->place.ahead().x, scene.slice->place.ahead().y, 0);
    }
    for (const Drawn& drawn : drawn_) {
        vtkMapper& mapper = *drawn.actor->GetMapper();
        const bool isCut =
            scene.isCutOpen() && &drawn != &drawn_[cutFace] && &drawn != &drawn_[cutLines];
        if (isCut && mapper.GetNumberOfClippingPlanes() == 0) {
            mapper.AddClippingPlane(cut_);
        } else if (!isCut && mapper.GetNumberOfClippingPlanes() > 0) {
            mapper.RemoveAllClippingPlanes();
            mapper.Modified();
        }
    }
}

void SceneView::setCamera(const Camera& camera) {
    camera_ = camera;
    update();
    Q_EMIT cameraMoved();
}

void SceneView::aim(const Tile& tile) {
    renderer().SetBackground(skyAt(tile.bottom, isDark(palette())).data());
    renderer().SetBackground2(skyAt(tile.top, isDark(palette())).data());
    const Camera& eye = tile.camera;
    const Point focus{eye.focus.x, eye.focus.y, eye.focus.z * eye.exaggeration};
    const Point ahead = eye.ahead();
    const Point size = grid_.blockSize;
    const double distance =
        10 * (grid_.nx * size.x + grid_.ny * size.y + grid_.nz * size.z * eye.exaggeration) + 1;
    vtkCamera& camera = *renderer().GetActiveCamera();
    camera.SetParallelScale(eye.halfHeight);
    camera.SetFocalPoint(focus.x, focus.y, focus.z);
    camera.SetPosition(focus.x - distance * ahead.x, focus.y - distance * ahead.y,
                       focus.z - distance * ahead.z);
    camera.SetViewUp(eye.up().x, eye.up().y, eye.up().z);
    // Moving along the line of sight changes nothing in the picture but what hides what. Smooth
    // lines run partly inside the shell, and blocks share faces with the model's sides.
    for (const auto& [layer, cells, width] : {std::tuple{blocks, 0.01, 1.0},
                                              {cutLines, 0.1, 2.0},
                                              {grid, 0.4, 1.0},
                                              {benchLines, 1.2, 1.0},
                                              {rim, 0.5, 2.0},
                                              {otherRims, 1.0, 2.0},
                                              {outlines, 2.5, 1.5}}) {
        const double lift = -cells * std::max({size.x, size.y, size.z * eye.exaggeration});
        drawn_[layer].actor->SetPosition(lift * ahead.x, lift * ahead.y, lift * ahead.z);
        drawn_[layer].actor->GetProperty()->SetLineWidth(
            static_cast<float>(width * tile.thickness));
    }
    renderer().ResetCameraClippingRange();
}

void SceneView::paintGL() {
    setSmoothsEdges(tile_ || (!showsPreview_ && !inMotion_.isActive()));
    aim(tile_.value_or(Tile{.camera = camera_, .thickness = devicePixelRatioF()}));
    VtkWidget::paintGL();
}

QImage SceneView::picture(const Camera& camera, QSize pixels, double thickness) {
    // In tiles of the widget's own size, so that no driver's limit is met.
    const QSize tile = size() * devicePixelRatioF();
    QImage whole(pixels, QImage::Format_RGB32);
    QPainter painter(&whole);
    for (int top = 0; top < pixels.height(); top += tile.height()) {
        for (int left = 0; left < pixels.width(); left += tile.width()) {
            Camera part = camera;
            part.focus = camera.pointAt(QRectF(QPointF(left, top), tile).center(), pixels);
            part.halfHeight = camera.halfHeight * tile.height() / pixels.height();
            tile_ = {part, double(top) / pixels.height(),
                     double(top + tile.height()) / pixels.height(), thickness};
            QImage drawn = grabFramebuffer();
            drawn.setDevicePixelRatio(1);
            painter.drawImage(left, top, drawn);
        }
    }
    tile_.reset();
    update();
    return whole;
}

void SceneView::turnBy(QPointF pixels) {
    constexpr double degreesAPixel = 0.35;
    Camera camera = camera_;
    camera.bearing.value += pixels.x() * degreesAPixel;
    camera.tilt.value = std::clamp(camera.tilt.value + pixels.y() * degreesAPixel, -90.0, 90.0);
    inMotion_.start();
    setCamera(camera);
}

void SceneView::panBy(QPointF pixels) {
    Camera camera = camera_;
    camera.focus = camera.pointAt(QRectF(rect()).center() - pixels, size());
    inMotion_.start();
    setCamera(camera);
}

void SceneView::zoomAt(QPointF pixel, double notches) {
    const Point held = camera_.pointAt(pixel, size());
    camera_.halfHeight = std::clamp(camera_.halfHeight * std::pow(0.85, notches), 1e-3, 1e7);
    panBy(pixel - camera_.pixelOf(held, size()));
}

void SceneView::mousePressEvent(QMouseEvent* event) {
    pressed_ = event->position();
    lastMouse_ = pressed_;
}

void SceneView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - std::exchange(lastMouse_, event->position());
    if (isTurnable_ && event->buttons() == Qt::LeftButton &&
        !event->modifiers().testFlag(Qt::ShiftModifier)) {
        // A hand that shakes while it clicks must not tilt a plan.
        if ((event->position() - pressed_).manhattanLength() >= 4) {
            turnBy(moved);
        }
    } else if (event->buttons() != Qt::NoButton) {
        panBy(moved);
    }
}

void SceneView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && (event->position() - pressed_).manhattanLength() < 4) {
        Q_EMIT clicked(event->position());
    }
}

void SceneView::wheelEvent(QWheelEvent* event) {
    zoomAt(event->position(), event->angleDelta().y() / 120.0);
}

void SceneView::keyPressEvent(QKeyEvent* event) {
    const QPointF middle = QRectF(rect()).center();
    if (const auto way = arrowOf(*event)) {
        if (!isTurnable_ || event->modifiers().testFlag(Qt::ShiftModifier)) {
            panBy(-15 * *way);
        } else {
            turnBy(15 * *way);
        }
    } else if (const auto notches = zoomOf(*event)) {
        zoomAt(middle, *notches);
    } else if (isClick(*event)) {
        Q_EMIT enterPressed();
    } else {
        VtkWidget::keyPressEvent(event);
    }
}

} // namespace pitwright
