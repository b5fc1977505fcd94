#pragma once

#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "ui/window/main_window.h"

#include <QImage>

namespace pitwright {

/// A shown main window, worked through its widgets as a user would. Throws where it gets stuck.
class WindowDriver {
public:
    /// For a test's initMain. Settings and recovery files go to a scratch folder.
    static void prepare();

    /// Opens a sample project, if one is named.
    explicit WindowDriver(const std::string& sample = {});

    template <class Widget>
    Widget& find(const QString& name = {}) {
        Widget* found = nullptr;
        waitUntil([&] { return (found = window.findChild<Widget*>(name)) != nullptr; });
        return *found;
    }

    void settle();
    void drop(const std::filesystem::path& file);
    /// Waits for the import dialog to have read its file.
    void awaitImport();
    void trigger(const char* action);
    void click(const char* button);
    /// Answers the file dialog that is open.
    void chooseFile(const std::filesystem::path& file);
    void type(const char* field, const QString& text);
    void choose(const char* combo, const QString& item);
    void raise(const char* dock);
    /// With the button held, through `steps` places.
    void drag(QWidget& widget, QPoint from, QPoint to, int steps = 5);

    std::string text(const char* label);
    /// The number in a label, without its commas.
    double figure(const char* label);
    /// Rows parted by line feeds, and cells by bars, with each row's name first.
    std::string table(const char* name);
    QImage picture(const char* widget = "viewport");
    const Scenario& scenario() { return window.document().scenario(); }

    static void waitUntil(const std::function<bool()>& condition);

    MainWindow window;
};

} // namespace pitwright
