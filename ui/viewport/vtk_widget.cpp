#include "ui/viewport/vtk_widget.h"

#include <QOpenGLContext>

#include <vtkCommand.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>
#include <vtkRenderer.h>

namespace pitwright {

VtkWidget::VtkWidget(QWidget* parent) : QOpenGLWidget(parent) {
    window_->SetReadyForRendering(false);
    window_->SetFrameBlitModeToNoBlit();
    window_->AddRenderer(renderer_);
    renderer_->SetBackgroundAlpha(1); // Or a saved picture loses its background.

    // Unless these are answered, VTK draws nothing and says nothing.
    window_->AddObserver(vtkCommand::WindowIsCurrentEvent, this, &VtkWidget::answerIsCurrent);
    window_->AddObserver(vtkCommand::WindowMakeCurrentEvent, this, &VtkWidget::ensureCurrent);
}

VtkWidget::~VtkWidget() {
    release();
    window_->RemoveAllObservers();
}

void VtkWidget::answerIsCurrent(vtkObject* /*window*/, unsigned long /*event*/, void* answer) {
    *static_cast<bool*>(answer) =
        context() != nullptr && QOpenGLContext::currentContext() == context();
}

void VtkWidget::ensureCurrent() {
    if (QOpenGLContext::currentContext() != context()) {
        makeCurrent();
    }
}

void VtkWidget::setSmoothsEdges(bool smooths) {
    window_->SetMultiSamples(smooths ? 4 : 0);
}

void VtkWidget::initializeGL() {
    // Moving to another window replaces the context, and this is then called again.
    contextWatch_ =
        connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &VtkWidget::release);
    window_->SetReadyForRendering(true);
    window_->InitializeFromCurrentContext();
}

void VtkWidget::release() {
    if (disconnect(contextWatch_)) {
        makeCurrent();
        window_->Finalize();
        window_->SetReadyForRendering(false);
        doneCurrent();
    }
}

void VtkWidget::paintGL() {
    const QSize pixels = size() * devicePixelRatioF();
    window_->SetSize(pixels.width(), pixels.height());

    vtkOpenGLState& state = *window_->GetState();
    state.Reset();
    state.Push();
    state.vtkglDepthFunc(GL_LEQUAL);
    window_->Render();
    state.vtkglBindFramebuffer(GL_DRAW_FRAMEBUFFER, defaultFramebufferObject());
    window_->BlitDisplayFramebuffer();
    state.Pop();
}

} // namespace pitwright
