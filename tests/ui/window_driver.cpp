#include "tests/ui/window_driver.h"

#include "core/support/runtime.h"
#include "tests/support/program.h"
#include "ui/steps/model/import_dialog.h"
#include "ui/viewport/opengl_support.h"
#include "ui/widgets/folds.h"
#include "ui/widgets/qt_text.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QScrollArea>
#include <QStatusBar>
#include <QTabBar>
#include <QTableWidget>
#include <QWindow>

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

WindowDriver::WindowDriver(const std::string& sample, const char* step) {
    window.show();
    if (!QTest::qWaitForWindowExposed(&window)) {
        throw std::runtime_error("the window was not shown");
    }
    if (!sample.empty()) {
        drop(inSource("sample_deposits/" + sample + ".pitwright"));
    }
    if (step != nullptr) {
        goTo(step);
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
    auto& target = reach<QAbstractButton>(button);
    QTest::mouseClick(&target, Qt::LeftButton, {}, {10, target.height() / 2});
    ++clicks;
    settle();
}

void WindowDriver::chooseFile(const std::filesystem::path& file) {
    const QPointer<QDialog> dialog = &find<QFileDialog>();
    dialog->findChild<QLineEdit*>("fileNameEdit")->setText(nameOf(file));
    dialog->accept();
    clicks += 2;
    waitUntil([&] { return dialog.isNull(); });
    settle();
}

void WindowDriver::type(const char* field, const QString& text) {
    auto& widget = reach<QWidget>(field);
    ++clicks;
    QTest::keyClick(&widget, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&widget, text);
    QTest::keyClick(&widget, Qt::Key_Enter);
    settle();
}

void WindowDriver::choose(const char* combo, const QString& item) {
    const QPointer<QComboBox> box = &reach<QComboBox>(combo);
    clicks += 2;
    const int index = box->findText(item);
    if (index < 0) {
        throw std::runtime_error("there is no choice " + item.toStdString());
    }
    box->setCurrentIndex(index);
    Q_EMIT box->activated(index);
    settle();
}

bool WindowDriver::canBeReached(QWidget& widget) {
    QWidget* outer = widget.parentWidget();
    while (outer != nullptr && qobject_cast<QScrollArea*>(outer) == nullptr) {
        outer = outer->parentWidget();
    }
    if (!widget.isVisible() && outer != nullptr && outer->isVisible()) {
        revealField(widget);
        QTest::qWait(1);
    }
    return widget.isVisible();
}

void WindowDriver::goTo(const char* step) {
    click((step + std::string("Step")).c_str());
}

void WindowDriver::raise(const QString& tab) {
    for (QTabBar* tabs : window.findChildren<QTabBar*>()) {
        for (int index = 0; index < tabs->count(); ++index) {
            if (tabs->isVisible() && tabs->tabText(index) == tab) {
                QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(index).center());
                ++clicks;
                settle();
                return;
            }
        }
    }
    throw std::runtime_error("there is no tab " + tab.toStdString());
}

void WindowDriver::typeInCell(const char* table, int row, int column, const QString& text) {
    auto& cells = reach<QTableWidget>(table);
    cells.setCurrentCell(row, column);
    ++clicks;
    if (text.isEmpty()) {
        QTest::keyClick(&cells, Qt::Key_Delete);
    } else {
        QTest::keyClick(&cells, Qt::Key_F2);
        QWidget* editor = cells.indexWidget(cells.currentIndex());
        QTest::keyClick(editor, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(editor, text);
        QTest::keyClick(editor, Qt::Key_Enter);
    }
    settle();
}

void WindowDriver::turnWheel(QWidget& over) {
    const QPointF middle = over.rect().center();
    QWheelEvent notch(middle, over.mapToGlobal(middle), {}, {0, -120}, Qt::NoButton, {},
                      Qt::NoScrollPhase, false);
    // Only then does Qt move the focus, and pass it on to the parents.
    QSpontaneKeyEvent::setSpontaneous(&notch);
    qApp->notify(&over, &notch);
    settle();
}

void WindowDriver::focusOn(QWidget& widget) {
    window.activateWindow();
    widget.setFocus();
    waitUntil([&] { return widget.hasFocus(); });
}

void WindowDriver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(window.windowHandle(), key, modifiers);
    settle();
}

void WindowDriver::import(const std::filesystem::path& model) {
    drop(model);
    awaitImport();
    click("accept");
}

void WindowDriver::exportTo(const std::filesystem::path& folder) {
    goTo("export");
    reach<QLineEdit>("exportFolder").setText(nameOf(folder));
    click("startExport");
}

void WindowDriver::saveAs(const std::filesystem::path& file) {
    trigger("saveAs");
    chooseFile(file);
}

std::string WindowDriver::standing(const char* step) {
    return find<QWidget>(step + QString("Step")).accessibleName().section(". ", 1).toStdString();
}

std::string WindowDriver::announcement() {
    return window.statusBar()->currentMessage().toStdString();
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

double valueByCli(const std::string& options) {
    const std::string porphyry = inSource("sample_deposits/porphyry.pitwright");
    // One thread, since the thread sanitizer cannot follow TBB's.
    return std::round(
        runCli({"optimize", porphyry, "--json", "--threads=1"}, options).number("/value"));
}

} // namespace pitwright
