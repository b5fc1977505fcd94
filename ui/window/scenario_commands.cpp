#include "ui/window/scenario_commands.h"

#include "ui/widgets/qt_text.h"
#include "ui/widgets/widgets.h"
#include "ui/window/commands.h"

#include <QComboBox>
#include <QInputDialog>
#include <QToolButton>

namespace pitwright {
namespace {

void askForName(Document& document, QWidget* parent) {
    auto* dialog = new QInputDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle("Rename Scenario");
    dialog->setLabelText("Name");
    dialog->setTextValue(toQString(document.scenario().name));
    QObject::connect(dialog, &QInputDialog::textValueSelected, &document,
                     [&document](const QString& text) {
                         document.renameScenario(text.trimmed().toStdString());
                     });
    dialog->open();
}

void removeScenario(Study& study) {
    Project& project = study.project;
    project.scenarios.erase(project.scenarios.begin() +
                            static_cast<std::ptrdiff_t>(project.current));
    project.current = std::min(project.current, project.scenarios.size() - 1);
}

} // namespace

QWidget* addScenarioCommands(Document& document, QMenu& menu,
                             const std::function<void()>& compare) {
    QComboBox* choice = makeCombo("scenario", "The scenario that is shown and edited");
    QObject::connect(choice, &QComboBox::activated, &document, [&document](int index) {
        document.changeStudy("Choose Scenario",
                             [index](Study& study) { study.project.current = index; });
    });
    QAction* duplicate =
        addCommand(menu, {"duplicateScenario", "&Duplicate", "Ctrl+D", Glyph::duplicate},
                   [&document] { document.duplicateScenario(); });
    addCommand(menu, {"renameScenario", "&Rename…", "Ctrl+R"},
               [&document, choice] { askForName(document, choice->window()); });
    QAction* remove = addCommand(menu, {"removeScenario", "Re&move"}, [&document] {
        document.changeStudy("Remove Scenario", removeScenario);
    });
    QAction* comparison =
        addCommand(menu, {"compare", "&Compare", "Ctrl+K", Glyph::compare}, compare);
    QObject::connect(&document, &Document::projectChanged, choice, [=, &document] {
        choice->clear();
        for (const Scenario& scenario : document.project().scenarios) {
            choice->addItem(toQString(scenario.name));
        }
        choice->setCurrentIndex(static_cast<int>(document.project().current));
        remove->setEnabled(choice->count() > 1);
    });
    remove->setEnabled(false);
    QWidget* row = sideBySide(
        {choice, makeActionButton(*duplicate, false), makeActionButton(*comparison, false)});
    static_cast<QBoxLayout*>(row->layout())->insertWidget(0, new QLabel("Scenario"));
    row->layout()->setContentsMargins(9, 2, 4, 2);
    row->layout()->setSpacing(3);
    return row;
}

} // namespace pitwright
