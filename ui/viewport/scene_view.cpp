#include "ui/viewport/scene_view.h"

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

#include <algorithm>
#include <cmath>
#include <cstring>
#include <numeric>

namespace pitwright {
namespace {

constexpr Degrees fieldOfView{26};

template <class Array, class Triple>
vtkNew<Array> arrayOf(const std::vector<Triple>& triples) {
    vtkNew<Array> array;
    array->SetNumberOfComponents(3);
    array->SetNumberOfTuples(std::ssize(triples));
    if (!triples.empty()) {
        std::memcpy(array->GetPointer(0), triples.data(), triples.size() * sizeof(Triple));
    }
    return array;
}

} // namespace

SceneView::SceneView(QWidget* parent) : VtkWidget(parent) {
    const vtkNew<vtkPolyDataMapper> mapper;
    actor_->SetMapper(mapper);
    actor_->GetProperty()->LightingOff();
    renderer().AddActor(actor_);
    renderer().GradientBackgroundOn();
    renderer().SetBackground(0.93, 0.94, 0.95);
    renderer().SetBackground2(0.78, 0.84, 0.9);
    setMesh({});
}

SceneView::~SceneView() = default;

void SceneView::setMesh(const Mesh& mesh) {
    const vtkNew<vtkPoints> points;
    points->SetData(arrayOf<vtkFloatArray>(mesh.points));
    const vtkNew<vtkTypeInt32Array> corners;
    corners->SetNumberOfValues(std::ssize(mesh.points));
    std::iota(corners->Begin(), corners->End(), 0);
    const vtkNew<vtkCellArray> quads;
    quads->SetData(4, corners);

    const vtkNew<vtkPolyData> shape;
    shape->SetPoints(points);
    shape->SetPolys(quads);
    shape->GetPointData()->SetScalars(arrayOf<vtkUnsignedCharArray>(mesh.colours));
    actor_->GetMapper()->SetInputDataObject(shape);
    update();
}

void SceneView::resetCamera() {
    const double* centre = actor_->GetCenter();
    focus_ = {centre[0], centre[1], centre[2]};
    bearing_ = {-25};
    tilt_ = {42};
    halfHeight_ = std::max(actor_->GetLength() * 0.48, 1e-6);
    update();
}

void SceneView::paintGL() {
    placeCamera();
    VtkWidget::paintGL();
}

void SceneView::placeCamera() {
    const double sine = std::sin(bearing_.radians());
    const double cosine = std::cos(bearing_.radians());
    const double level = std::cos(tilt_.radians());
    const double steep = std::sin(tilt_.radians());
    const double distance = halfHeight_ / std::tan(fieldOfView.radians() / 2);
    vtkCamera& camera = *renderer().GetActiveCamera();
    camera.SetViewAngle(fieldOfView.value);
    camera.SetFocalPoint(focus_.x, focus_.y, focus_.z);
    camera.SetPosition(focus_.x - distance * level * sine, focus_.y - distance * level * cosine,
                       focus_.z + distance * steep);
    camera.SetViewUp(steep * sine, steep * cosine, level);
    renderer().ResetCameraClippingRange();
}

void SceneView::mousePressEvent(QMouseEvent* event) {
    lastMouse_ = event->position();
}

void SceneView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - std::exchange(lastMouse_, event->position());
    if (event->buttons() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier)) {
        constexpr double degreesAPixel = 0.35;
        bearing_.value += moved.x() * degreesAPixel;
        tilt_.value = std::clamp(tilt_.value + moved.y() * degreesAPixel, -90.0, 90.0);
    } else {
        pan(moved);
    }
    update();
}

void SceneView::pan(QPointF pixels) {
    const double right = -pixels.x() * 2 * halfHeight_ / height();
    const double up = pixels.y() * 2 * halfHeight_ / height();
    const double ahead = up * std::sin(tilt_.radians());
    focus_.x += right * std::cos(bearing_.radians()) + ahead * std::sin(bearing_.radians());
    focus_.y += ahead * std::cos(bearing_.radians()) - right * std::sin(bearing_.radians());
    focus_.z += up * std::cos(tilt_.radians());
}

void SceneView::wheelEvent(QWheelEvent* event) {
    halfHeight_ *= std::pow(0.85, event->angleDelta().y() / 120.0);
    update();
}

} // namespace pitwright
