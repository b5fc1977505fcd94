#pragma once

#include "ui/widgets/icons.h"

#include <QFormLayout>
#include <QLabel>

#include <filesystem>
#include <functional>

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QPushButton;
class QTabBar;
class QTableWidget;
class QToolButton;

namespace pitwright {

struct ReportTable;

// Plain widgets, set up the one way. Names from the user's data are never taken for markup.

/// Wraps, and can be selected.
QLabel* plainLabel(const char* name, const QString& text = {});
/// So that one long word cannot widen the panel that it is in.
void letNarrow(QLabel& label);
QComboBox* makeCombo(const char* name, const QString& tip, const QStringList& items = {});
QCheckBox* makeTick(const char* name, const QString& text, bool isTicked);
QPushButton* makeButton(const char* name, const QString& text,
                        const std::function<void()>& onClick);
/// In the accent's colour: the one that leads on.
QPushButton* makeLeadingButton(const char* name, const QString& text,
                               const std::function<void()>& onClick);
/// Flat, and named by its tip.
QToolButton* makeIconButton(const char* name, Glyph glyph, const QString& tip,
                            const std::function<void()>& onClick);
QToolButton* makeActionButton(QAction& action, bool showsText);
/// Flat, with the tab that is in front underlined.
QTabBar* makeTabBar(const char* name);
/// Bold, and `scale` times the usual size.
QLabel* makeHeading(const char* name, const QString& text, double scale = 1);
/// In fainter ink.
QLabel* makeHint(const char* name, const QString& text = {});
QFormLayout* makeForm(QWidget* parent);
/// Adds a row to `form` that opens and closes a form of its own, which is returned.
QFormLayout* addFold(QFormLayout& form, const QString& title, bool open);
/// Opens the folds that have the same titles.
void copyOpenFolds(const QWidget& from, QWidget& to);
/// Opens any folds round it, and gives it the focus.
void revealField(QWidget& field);
/// Makes Tab go through what is in view in the order of the layouts.
void orderTabsByLayout(QWidget& root);
/// The first takes the spare width.
QWidget* sideBySide(std::initializer_list<QWidget*> widgets);
QWidget* packedLeft(std::initializer_list<QWidget*> widgets);
/// Lays `panel` out under a row of controls, in which `wide` takes the spare width.
QBoxLayout* stackUnderControls(QWidget& panel, std::initializer_list<QWidget*> controls,
                               const QWidget& wide);

/// Read-only, and copied by Ctrl+C.
QTableWidget* makeTable(const char* name);
void fillTable(QTableWidget& table, const QStringList& columns, const QStringList& rows,
               const std::vector<QStringList>& cells);

/// Columns of money are headed with the `currency`.
void fillTable(QTableWidget& table, ReportTable content, const std::string& currency = {});

/// "Dump 3" or the like: the next number that none of `named` has.
template <class Named>
std::string unusedName(const std::string& kind, const std::vector<Named>& named) {
    for (std::size_t number = named.size() + 1;; ++number) {
        if (std::string name = kind + " " + std::to_string(number);
            std::ranges::count(named, name, &Named::name) == 0) {
            return name;
        }
    }
}

/// For a file dialog: "Drawings (*.dxf *.str)".
QString fileFilter(const QString& title, const std::vector<std::string>& extensions);

// These return at once, and answer later.
using FileHandler = std::function<void(const std::filesystem::path&)>;
void askForFile(QWidget* parent, const QString& title, const QString& filter,
                const FileHandler& chosen, const std::filesystem::path& folder = {});
void askWhereToSave(QWidget* parent, const QString& title, const QString& filter,
                    const std::filesystem::path& suggestion, const FileHandler& chosen);
void showError(QWidget* parent, const QString& title, const QString& message);

} // namespace pitwright
