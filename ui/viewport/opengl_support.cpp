#include "ui/viewport/opengl_support.h"

#include <QGuiApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace pitwright {

void prepareOpenGl() {
#ifdef Q_OS_LINUX
    // Debian's VTK finds its OpenGL functions through GLX, which Wayland does not have.
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") && !qEnvironmentVariableIsEmpty("DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "xcb");
    }
#endif
    QSurfaceFormat format;
    format.setVersion(3, 2);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setOption(QSurfaceFormat::DeprecatedFunctions); // Or every line is one pixel wide.
    format.setDepthBufferSize(24);
    QSurfaceFormat::setDefaultFormat(format);
}

QString openGlProblem() {
    // These platforms may well make a context, and then crash on showing it.
    const QString platform = QGuiApplication::platformName();
    if (platform == "offscreen" || platform == "minimal" || platform == "vnc") {
        return QString("Qt's \"%1\" platform cannot show OpenGL.").arg(platform);
    }
    QOpenGLContext context;
    QOffscreenSurface surface;
    surface.create();
    if (!context.create() || !context.makeCurrent(&surface)) {
        return "OpenGL 3.2 could not be started. Install your graphics driver, or Mesa's software "
               "one (libgl1-mesa-dri).";
    }
    context.doneCurrent();
    const QSurfaceFormat got = context.format();
    if (context.isOpenGLES() || got.version() < qMakePair(3, 2)) {
        return QString("This display has OpenGL%1 %2.%3, and desktop OpenGL 3.2 is needed.")
            .arg(context.isOpenGLES() ? " ES" : "")
            .arg(got.majorVersion())
            .arg(got.minorVersion());
    }
    return {};
}

} // namespace pitwright
