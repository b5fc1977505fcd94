#include "ui/window/scenario_commands.h"

#include "ui/widgets/qt_text.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QInputDialog>
#include <QMenu>
#include <QRegularExpression>
#include <QToolBar>

namespace pitwright {
namespace {

std::string unusedName(const Project& project, const std::string& wanted) {
    const std::string stem = toQString(wanted).remove(QRegularExpression(" \\d$")).toStdString();
    std::string name = wanted;
    for (int number = 2; std::ranges::count(project.scenarios, name, &Scenario::name) > 0;
         ++number) {
        name = stem + " " + std::to_string(number);
    }
    return name;
}

void askForName(Document& document, QWidget* parent) {
    auto* dialog = new QInputDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle("Rename Scenario");
    dialog->setLabelText("Name");
    dialog->setTextValue(toQString(document.scenario().name));
    QObject::connect(dialog, &QInputDialog::textValueSelected, &document,
                     [&document](const QString& text) {
                         if (const std::string name = text.trimmed().toStdString();
                             !name.empty() && name != document.scenario().name) {
                             document.change("Rename Scenario", [&](Scenario& scenario) {
                                 scenario.name = unusedName(document.project(), name);
                             });
                         }
                     });
    dialog->open();
}

} // namespace

void addScenarioCommands(Document& document, QMenu& menu, QToolBar& tools) {
    QComboBox* choice = makeCombo("scenario", "The scenario that is shown and edited");
    choice->setMinimumContentsLength(12);
    QObject::connect(choice, &QComboBox::activated, &document, [&document](int index) {
        document.changeStudy("Choose Scenario",
                             [index](Study& study) { study.project.current = index; });
    });
    QAction* duplicate =
        menu.addAction("&Duplicate", QKeySequence("Ctrl+D"), &document, [&document] {
            document.changeStudy("Duplicate Scenario", [](Study& study) {
                Project& project = study.project;
                Scenario copy = project.scenario();
                copy.name = unusedName(project, copy.name);
                project.current = project.scenarios.size();
                project.scenarios.push_back(copy);
            });
        });
    duplicate->setObjectName("duplicateScenario");
    menu.addAction("&Rename…", QKeySequence("F2"), &document,
                   [&] { askForName(document, tools.window()); })
        ->setObjectName("renameScenario");
    QAction* remove = menu.addAction("Re&move", &document, [&document] {
        document.changeStudy("Remove Scenario", [](Study& study) {
            Project& project = study.project;
            project.scenarios.erase(project.scenarios.begin() +
                                    static_cast<std::ptrdiff_t>(project.current));
            project.current = std::min(project.current, project.scenarios.size() - 1);
        });
    });
    tools.addWidget(new QLabel(" Scenario "));
    tools.addWidget(choice);
    tools.addAction(duplicate);
    QObject::connect(&document, &Document::projectChanged, choice, [=, &document] {
        choice->clear();
        for (const Scenario& scenario : document.project().scenarios) {
            choice->addItem(toQString(scenario.name));
        }
        choice->setCurrentIndex(static_cast<int>(document.project().current));
        remove->setEnabled(choice->count() > 1);
    });
    remove->setEnabled(false);
}

} // namespace pitwright
