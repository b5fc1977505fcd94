#include "tests/ui/window_driver.h"

#include "core/support/runtime.h"
#include "ui/steps/model/import_dialog.h"
#include "ui/viewport/opengl_support.h"
#include "ui/widgets/qt_text.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QDockWidget>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QTableWidget>

namespace pitwright {

void WindowDriver::prepare() {
    static const Scratch home;
    qputenv("XDG_CONFIG_HOME", (home / "config").c_str());
    qputenv("XDG_DATA_HOME", (home / "data").c_str());
    QCoreApplication::setOrganizationName("Pitwright");
    prepareOpenGl();
#ifdef __SANITIZE_THREAD__
    // The sanitizer cannot see how TBB's own threads wait for each other. Ours are all still
    // checked.
    static const ThreadLimit alone(1);
#endif
}

WindowDriver::WindowDriver(const std::string& sample) {
    window.show();
    if (!QTest::qWaitForWindowExposed(&window)) {
        throw std::runtime_error("the window was not shown");
    }
    if (!sample.empty()) {
        drop(inSource("sample_deposits/" + sample + ".pitwright"));
    }
}

void WindowDriver::waitUntil(const std::function<bool()>& condition) {
    if (!QTest::qWaitFor(condition, 60'000)) {
        throw std::runtime_error("the window never got there");
    }
}

void WindowDriver::settle() {
    QTest::qWait(1);
    waitUntil([this] { return window.isSettled(); });
    QTest::qWait(1);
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

void WindowDriver::awaitImport() {
    const auto& dialog = find<ImportDialog>();
    waitUntil([&] { return !dialog.isBusy(); });
}

void WindowDriver::trigger(const char* action) {
    find<QAction>(action).trigger();
    settle();
}

void WindowDriver::click(const char* button) {
    find<QAbstractButton>(button).click();
    settle();
}

void WindowDriver::chooseFile(const std::filesystem::path& file) {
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

void WindowDriver::choose(const char* combo, const QString& item) {
    const QPointer<QComboBox> box = &find<QComboBox>(combo);
    const int index = box->findText(item);
    if (index < 0) {
        throw std::runtime_error("there is no choice " + item.toStdString());
    }
    box->setCurrentIndex(index);
    Q_EMIT box->activated(index);
    settle();
}

void WindowDriver::raise(const char* dock) {
    find<QDockWidget>(dock).raise();
    settle();
}

void WindowDriver::drag(QWidget& widget, QPoint from, QPoint to, int steps) {
    QTest::mousePress(&widget, Qt::LeftButton, {}, from);
    for (int step = 1; step <= steps; ++step) {
        QTest::mouseMove(&widget, from + (to - from) * step / steps);
    }
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
    settle();
}

std::string WindowDriver::text(const char* label) {
    return find<QLabel>(label).text().toStdString();
}

double WindowDriver::figure(const char* label) {
    return find<QLabel>(label).text().remove(',').toDouble();
}

std::string WindowDriver::table(const char* name) {
    const auto& table = find<QTableWidget>(name);
    QString text;
    for (int row = 0; row < table.rowCount(); ++row) {
        text += table.model()->headerData(row, Qt::Vertical).toString();
        for (int column = 0; column < table.columnCount(); ++column) {
            text += "|" + table.item(row, column)->text();
        }
        text += "\n";
    }
    return text.toStdString();
}

QImage WindowDriver::picture(const char* widget) {
    return find<QWidget>(widget).grab().toImage();
}

} // namespace pitwright
