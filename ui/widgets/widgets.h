#pragma once

#include "ui/widgets/icons.h"

#include <QFormLayout>
#include <QLabel>

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QPushButton;
class QTabBar;
class QToolButton;

namespace pitwright {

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
/// The first takes the spare width.
QWidget* sideBySide(std::initializer_list<QWidget*> widgets);
QWidget* packedLeft(std::initializer_list<QWidget*> widgets);
/// Lays `panel` out under a row of controls, in which `wide` takes the spare width.
QBoxLayout* stackUnderControls(QWidget& panel, std::initializer_list<QWidget*> controls,
                               const QWidget& wide);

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

} // namespace pitwright
