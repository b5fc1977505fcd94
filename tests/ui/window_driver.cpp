#include "tests/ui/window_driver.h"

#include "tests/support/files.h"
#include "ui/qt_text.h"

#include <QAction>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>

namespace pitwright {

WindowDriver::WindowDriver(const std::string& sample) {
    window.show();
    if (!QTest::qWaitForWindowExposed(&window)) {
        throw std::runtime_error("the window was not shown");
    }
    if (!sample.empty()) {
        drop(inSource("sample_deposits/" + sample));
    }
}

void WindowDriver::waitUntil(const std::function<bool()>& condition) {
    if (!QTest::qWaitFor(condition, 60'000)) {
        throw std::runtime_error("the window never got there");
    }
}

void WindowDriver::settle() {
    waitUntil([this] { return window.isSettled(); });
    QCoreApplication::processEvents();
}

void WindowDriver::drop(const std::filesystem::path& file) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(nameOf(file))});
    QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window, &enter);
    QDropEvent release({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window, &release);
    settle();
}

void WindowDriver::chooseFile(const char* action, const std::filesystem::path& file) {
    find<QAction>(action).trigger();
    const QPointer<QDialog> dialog = &find<QFileDialog>();
    dialog->findChild<QLineEdit*>("fileNameEdit")->setText(nameOf(file));
    dialog->accept();
    waitUntil([&] { return dialog.isNull(); });
    settle();
}

void WindowDriver::type(const char* field, const QString& text) {
    auto& widget = find<QWidget>(field);
    QTest::keyClick(&widget, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&widget, text);
    QTest::keyClick(&widget, Qt::Key_Enter);
    settle();
}

std::string WindowDriver::text(const char* label) {
    return find<QLabel>(label).text().toStdString();
}

double WindowDriver::figure(const char* label) {
    return find<QLabel>(label).text().remove(',').toDouble();
}

QImage WindowDriver::picture() {
    return find<QWidget>("viewport").grab().toImage();
}

} // namespace pitwright
