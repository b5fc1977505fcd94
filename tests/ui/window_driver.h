#pragma once

#include "tests/support/checks.h"
#include "ui/main_window.h"
#include "ui/viewport/opengl_support.h"

#include <QImage>

namespace pitwright {

/// A shown main window, worked through its widgets as a user would. Throws where it gets stuck.
class WindowDriver {
public:
    /// Opens a sample deposit, if one is named.
    explicit WindowDriver(const std::string& sample = {});

    template <class Widget>
    Widget& find(const char* name = nullptr) {
        Widget* found = nullptr;
        waitUntil([&] { return (found = window.findChild<Widget*>(name)) != nullptr; });
        return *found;
    }

    void settle();
    void drop(const std::filesystem::path& file);
    /// Triggers an action, and answers the file dialog that it opens.
    void chooseFile(const char* action, const std::filesystem::path& file);
    void type(const char* field, const QString& text);

    std::string text(const char* label);
    /// The number in a label, without its commas.
    double figure(const char* label);
    QImage picture();

    static void waitUntil(const std::function<bool()>& condition);

    MainWindow window;
};

} // namespace pitwright
