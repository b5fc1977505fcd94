#pragma once

#include <QOpenGLWidget>

#include <vtkNew.h>

class vtkGenericOpenGLRenderWindow;
class vtkObject;
class vtkRenderer;

namespace pitwright {

/// Hosts a VTK renderer in Qt 6. Debian's own VTK widget is built against Qt 5, so it cannot serve.
class VtkWidget : public QOpenGLWidget {
public:
    explicit VtkWidget(QWidget* parent);
    ~VtkWidget() override;

protected:
    vtkRenderer& renderer() const { return *renderer_; }
    /// Without a graphics card, it more than doubles the time of a frame.
    void setSmoothsEdges(bool smooths);

    void initializeGL() override;
    void paintGL() override;

private:
    void release();
    void answerIsCurrent(vtkObject* window, unsigned long event, void* answer);
    void ensureCurrent();

    vtkNew<vtkGenericOpenGLRenderWindow> window_;
    vtkNew<vtkRenderer> renderer_;
    QMetaObject::Connection contextWatch_;
};

} // namespace pitwright
