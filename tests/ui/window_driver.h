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

    /// Opens a sample project, if one is named, and goes to a step, if one is.
    explicit WindowDriver(const std::string& sample = {}, const char* step = nullptr);

    template <class Widget>
    Widget& find(const QString& name = {}) {
        Widget* found = nullptr;
        waitUntil([&] { return (found = window.findChild<Widget*>(name)) != nullptr; });
        return *found;
    }

    /// One that a user could reach as things stand, with any fold round it opened.
    template <class Widget>
    Widget& reach(const QString& name) {
        find<Widget>(name);
        for (Widget* widget : window.findChildren<Widget*>(name)) {
            if (canBeReached(*widget)) {
                return *widget;
            }
        }
        throw std::runtime_error(name.toStdString() + " is not in view");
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
    /// Clicks it in the strip.
    void goTo(const char* step);
    /// Clicks the tab of that title.
    void raise(const QString& tab);
    /// Types into a table's cell.
    void typeInCell(const char* table, int row, int column, const QString& text);
    /// One notch down, as the mouse would send it.
    void turnWheel(QWidget& over);
    /// Through the window, to whatever has the focus.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void focusOn(QWidget& widget);
    /// Opens a table in the import dialog, and accepts that.
    void import(const std::filesystem::path& model);
    /// Goes to the Export step, and exports to `folder` what is ticked there.
    void exportTo(const std::filesystem::path& folder);
    void saveAs(const std::filesystem::path& file);
    /// With the button held, through `steps` places.
    void drag(QWidget& widget, QPoint from, QPoint to, int steps = 5);

    std::string text(const char* label);
    /// The number in a label, without its commas.
    double figure(const char* label);
    /// Rows parted by line feeds, and cells by bars, with each row's name first.
    std::string table(const char* name);
    QImage picture(const char* widget = "viewport");
    /// "Done: 45°", as the strip has it.
    std::string standing(const char* step);
    std::string announcement();
    const Scene& scene() const { return window.scene().scene(); }
    const Scenario& scenario() { return window.document().scenario(); }

    static void waitUntil(const std::function<bool()>& condition);

    MainWindow window;
    int clicks = 0; ///< That a user would have made.

private:
    static bool canBeReached(QWidget& widget);
};

/// Blocks of 10 in a row, from elevation 0: three that are worth 10 each, and one of waste.
inline constexpr std::string_view rowOfBlocks =
    "x,y,z,dx,dy,dz,value\n5,5,5,10,10,10,10\n15,5,5,10,10,10,"
    "10\n25,5,5,10,10,10,10\n35,5,5,10,10,10,-1\n";

/// The porphyry sample's, rounded, by the command line.
double valueByCli(const std::string& options);

} // namespace pitwright
