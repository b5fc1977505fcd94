#include "ui/viewport/scene_view.h"

#include "ui/widgets/theme.h"

#include <QMouseEvent>
#include <vtkActor.h>
#include <vtkCamera.h>
#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkTypeInt32Array.h>
#include <vtkUnsignedCharArray.h>

#include <cstring>
#include <numeric>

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

vtkNew<vtkPolyData> shapeOf(const Mesh& mesh, bool isLines) {
    const vtkNew<vtkPoints> points;
    points->SetData(vtkArrayOf<vtkFloatArray>(mesh.points));
    const vtkNew<vtkTypeInt32Array> corners;
    corners->SetNumberOfValues(std::ssize(mesh.points));
    std::iota(corners->Begin(), corners->End(), 0);
    const vtkNew<vtkCellArray> cells;
    cells->SetData(isLines ? 2 : 4, corners);
    vtkNew<vtkPolyData> shape;
    shape->SetPoints(points);
    if (isLines) {
        shape->SetLines(cells);
    } else {
        shape->SetPolys(cells);
    }
    shape->GetPointData()->SetScalars(vtkArrayOf<vtkUnsignedCharArray>(mesh.colours));
    return shape;
}

} // namespace

SceneView::SceneView(QWidget* parent) : VtkWidget(parent) {
    setObjectName("scene");
    for (const Drawn& drawn : drawn_) {
        const vtkNew<vtkPolyDataMapper> mapper;
        drawn.actor->SetMapper(mapper);
        drawn.actor->GetProperty()->LightingOff();
        drawn.actor->VisibilityOff();
        renderer().AddActor(drawn.actor);
    }
    drawn_[2].actor->GetProperty()->BackfaceCullingOn();
    renderer().GradientBackgroundOn();
    renderer().GetActiveCamera()->ParallelProjectionOn();
}

SceneView::~SceneView() = default;

void SceneView::setScene(const Scene& scene) {
    for (std::size_t index = 0;
         const SharedLayer& layer : {scene.ground, scene.pit, scene.blocks, scene.outlines}) {
        Drawn& drawn = drawn_[index++];
        if (std::exchange(drawn.layer, layer) != layer) {
            drawn.actor->GetMapper()->SetInputDataObject(
                shapeOf(layer ? layer->mesh : Mesh{}, index == drawn_.size()));
        }
        drawn.actor->SetVisibility(layer ? 1 : 0);
        drawn.actor->SetScale(1, 1, scene.settings.exaggeration);
    }
    const int opacity = scene.settings.groundOpacity;
    drawn_[0].actor->GetProperty()->SetOpacity(opacity / 100.0);
    drawn_[0].actor->GetProperty()->SetBackfaceCulling(opacity < 100 ? 1 : 0);
    grid_ = scene.excavation ? scene.excavation->model().grid : Grid{};
    camera_.exaggeration = scene.settings.exaggeration;
    update();
}

void SceneView::setCamera(const Camera& camera) {
    camera_ = camera;
    update();
    Q_EMIT cameraMoved();
}

void SceneView::paintGL() {
    const bool dark = isDark(palette());
    if (dark) {
        renderer().SetBackground(0.1, 0.11, 0.13);
        renderer().SetBackground2(0.17, 0.2, 0.25);
    } else {
        renderer().SetBackground(0.95, 0.96, 0.97);
        renderer().SetBackground2(0.8, 0.86, 0.92);
    }
    const Point focus{camera_.focus.x, camera_.focus.y, camera_.focus.z * camera_.exaggeration};
    const Point ahead = camera_.ahead();
    const Point size = grid_.blockSize;
    const double distance =
        10 * (grid_.nx * size.x + grid_.ny * size.y + grid_.nz * size.z * camera_.exaggeration) + 1;
    vtkCamera& camera = *renderer().GetActiveCamera();
    camera.SetParallelScale(camera_.halfHeight);
    camera.SetFocalPoint(focus.x, focus.y, focus.z);
    camera.SetPosition(focus.x - distance * ahead.x, focus.y - distance * ahead.y,
                       focus.z - distance * ahead.z);
    camera.SetViewUp(camera_.up().x, camera_.up().y, camera_.up().z);
    // Moving along the line of sight changes nothing in the picture but what hides what. A smooth
    // outline runs partly inside the blocks, and blocks share faces with the walls.
    for (const auto& [index, cells] : {std::pair{2, 0.01}, {3, 1.5}}) {
        const double lift = -cells * std::max({size.x, size.y, size.z});
        drawn_[index].actor->SetPosition(lift * ahead.x, lift * ahead.y, lift * ahead.z);
    }
    renderer().ResetCameraClippingRange();
    VtkWidget::paintGL();
}

void SceneView::mousePressEvent(QMouseEvent* event) {
    pressed_ = lastMouse_ = event->position();
}

void SceneView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - std::exchange(lastMouse_, event->position());
    Camera camera = camera_;
    if (event->buttons() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier)) {
        constexpr double degreesAPixel = 0.35;
        camera.bearing.value += moved.x() * degreesAPixel;
        camera.tilt.value = std::clamp(camera.tilt.value + moved.y() * degreesAPixel, -90.0, 90.0);
    } else {
        camera.focus = camera.pointAt(QRectF(rect()).center() - moved, size());
    }
    setCamera(camera);
}

void SceneView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && (event->position() - pressed_).manhattanLength() < 4) {
        Q_EMIT clicked(event->position());
    }
}

void SceneView::wheelEvent(QWheelEvent* event) {
    Camera camera = camera_;
    camera.halfHeight *= std::pow(0.85, event->angleDelta().y() / 120.0);
    // What is under the pointer stays there.
    const QPointF drift =
        camera.pixelOf(camera_.pointAt(event->position(), size()), size()) - event->position();
    camera.focus = camera.pointAt(QRectF(rect()).center() + drift, size());
    setCamera(camera);
}

} // namespace pitwright
