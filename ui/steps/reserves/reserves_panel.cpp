#include "ui/steps/reserves/reserves_panel.h"

#include "core/io/file_formats.h"
#include "core/project/settings/economics_changes.h"
#include "core/project/settings/setting_text.h"
#include "core/project/study/freezing.h"
#include "core/support/text.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/folds.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/widgets.h"

#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace pitwright {
namespace {

QString standingOfStudysPit(const Scenario& scenario) {
    const std::string chosen = chosenPitInWords(scenario);
    if (scenario.fixedPit.isInUse()) {
        const std::string& origin = scenario.fixedPit.origin;
        return toQString("It is " + chosen + ". " + (origin.empty() ? "" : origin + "."));
    }
    if (chosen.empty()) {
        return "It is the ultimate pit, and moves with prices and slopes until it is frozen. "
               "Choose pushbacks in the Shells step first, or it is frozen as one phase.";
    }
    return toQString("It is " + chosen + ", and moves with prices and slopes until it is frozen.");
}

const std::vector<std::vector<ResourceClass>>& usualEarners() {
    using enum ResourceClass;
    static const std::vector<std::vector<ResourceClass>> choices{
        {measured}, {measured, indicated}, {measured, indicated, inferred}};
    return choices;
}

} // namespace

QStringList ReservesPanel::shape() const {
    const Scenario& scenario = document().scenario();
    QStringList parts{toQString(scenario.economics.classes.column.value_or(""))};
    for (const FixedPhase& phase : scenario.fixedPit.phases) {
        parts << nameOf(phase.surface);
    }
    return parts;
}

void ReservesPanel::build(QFormLayout& form) {
    buildFixedPit(*addFold(form, "The study's pit", true));
    buildClasses(*addFold(form, "Classes", true));
    addOtherSettings(*addFold(form, "Statement", false), "statement");
}

void ReservesPanel::buildFixedPit(QFormLayout& form) {
    QLabel* standing = plainLabel("studysPit");
    letNarrow(*standing);
    form.addRow(standing);
    QPushButton* freeze = makeButton("freezePit", "Freeze It", [this] { freezeChosenPit(); });
    freeze->setToolTip("Keep this pit and its pushbacks with the study, whatever the prices");
    QPushButton* design = makeButton("addDesign", "Add a Design…", [this] {
        askForFile(
            this, "Open a Design's Surface", fileFilter("Surfaces", extensionsFor(FileUse::ground)),
            [this](const std::filesystem::path& file) { addDesign(file); },
            document().project().modelFile.parent_path());
    });
    design->setToolTip("The pit at the end of one phase. Add them in the order of mining");
    form.addRow(sideBySide({freeze, design}));
    const auto enable = [=, this] {
        const SharedExcavation chosen = document().results().currentChosenPit();
        freeze->setEnabled(chosen && !chosen->fixed);
    };
    connect(&document().results(), &Results::busyChanged, freeze, enable);
    onRefresh([=](const Scenario& scenario) {
        standing->setText(standingOfStudysPit(scenario));
        enable();
    });

    const std::size_t count = document().scenario().fixedPit.phases.size();
    for (std::size_t index = 0; index < count; ++index) {
        buildPhase(form, index);
    }
    if (count > 0) {
        form.addRow(sideBySide({makeSetting(claimField("fixed_pit.set_aside")),
                                makeButton("removeFixedPit", "Remove All", [this] {
                                    document().change("Remove Fixed Pit", [](Scenario& scenario) {
                                        scenario.fixedPit = {};
                                    });
                                })}));
    }
}

void ReservesPanel::buildPhase(QFormLayout& form, std::size_t index) {
    const auto changePhases = [=, this](const char* what,
                                        void (*change)(std::vector<FixedPhase>&, std::size_t)) {
        return [=, this] {
            document().change(what,
                              [&](Scenario& scenario) { change(scenario.fixedPit.phases, index); });
        };
    };
    const FixedPhase phase = document().scenario().fixedPit.phases[index];
    Field name = claimField(keyOfItem("fixed_pit.phases", index) + ".name",
                            QString("Phase %1").arg(index + 1));
    name.tip = phase.frozen ? "The name of this frozen phase"
                            : "The name of the phase in " + nameOf(phase.surface);
    QToolButton* later = makeIconButton(
        "movePhase", Glyph::down, "Mine it after the next",
        changePhases("Move Phase", [](std::vector<FixedPhase>& phases, std::size_t at) {
            std::swap(phases[at], phases[at + 1]);
        }));
    later->setEnabled(index + 1 < document().scenario().fixedPit.phases.size());
    QToolButton* remove = makeIconButton(
        "removePhase", Glyph::cross, "Remove this phase",
        changePhases("Remove Phase", [](std::vector<FixedPhase>& phases, std::size_t at) {
            phases.erase(phases.begin() + static_cast<std::ptrdiff_t>(at));
        }));
    addRow(form, name.label, sideBySide({makeSetting(name), later, remove}));
    later->setHidden(phase.frozen.has_value());
    if (!phase.frozen) {
        addText(
            form,
            {toQString(keyOfItem("fixed_pit.phases", index) + ".layers"), "Layers to use",
             "Of this phase's file, parted by semicolons", "all that are shown"},
            [=](const Scenario& scenario) {
                return toQString(joined(scenario.fixedPit.phases[index].layers, "; "));
            },
            [=](Scenario& scenario, const std::string& text) {
                scenario.fixedPit.phases[index].layers = namesIn(text);
            });
    }
}

void ReservesPanel::buildClasses(QFormLayout& form) {
    const auto model = document().model();
    addChoice(
        form, claimField("classes.column"),
        QStringList{"None: all rock earns"} + toQStrings(model->table.names()),
        [model](const Scenario& scenario) {
            const auto& name = scenario.economics.classes.column;
            if (!name) {
                return 0;
            }
            const auto column = model->table.find(*name);
            return column ? static_cast<int>(*column) + 1 : -1;
        },
        [model](Scenario& scenario, int choice) {
            const Attribute* column = choice == 0 ? nullptr : &model->table.attributes[choice - 1];
            if (column == nullptr || scenario.economics.classes.column != column->name) {
                chooseClassColumn(scenario.economics.classes, column);
            }
        });
    const auto& name = document().scenario().economics.classes.column;
    if (!name) {
        return;
    }
    if (const auto column = model->table.find(*name)) {
        QLabel* values = makeHint(
            "classValues",
            "It holds " + toQString(listed(model->table.attributes[*column].distinctTexts(30))));
        letNarrow(*values);
        form.addRow(values);
    }
    const Field earning = claimField("classes.earning");
    addOtherSettings(form, "classes");
    addChoice(
        form, earning, {"Measured", "Measured, Indicated", "Those, and Inferred"},
        [](const Scenario& scenario) {
            const auto found = std::ranges::find_if(usualEarners(), [&](const auto& kinds) {
                return std::ranges::is_permutation(kinds, scenario.economics.classes.earning);
            });
            return found == usualEarners().end() ? -1
                                                 : static_cast<int>(found - usualEarners().begin());
        },
        [](Scenario& scenario, int choice) {
            scenario.economics.classes.earning = usualEarners()[choice];
        });
}

void ReservesPanel::freezeChosenPit() {
    const SharedExcavation chosen = document().results().currentChosenPit();
    if (!chosen) {
        return;
    }
    try {
        const bool replaces = !document().scenario().fixedPit.phases.empty();
        document().change("Freeze Pit",
                          [&](Scenario& scenario) { scenario.fixedPit = freeze(*chosen); });
        if (replaces) {
            Q_EMIT document().announced(
                "This replaces the fixed pit that was set aside. Undo brings that back.");
        }
    } catch (const Error& error) {
        showError(this, "It was not frozen", error.what());
    }
}

void ReservesPanel::addDesign(const std::filesystem::path& file) {
    const std::vector<FixedPhase>& phases = document().scenario().fixedPit.phases;
    const bool replaces =
        !phases.empty() && std::ranges::all_of(phases, [](const FixedPhase& phase) {
            return phase.frozen.has_value();
        });
    document().change("Add Design", [&](Scenario& scenario) {
        FixedPit& fixed = scenario.fixedPit;
        if (replaces) {
            fixed = {};
        }
        fixed.isSetAside = false;
        fixed.phases.push_back(designedPhase(file, {}, fixed.phases));
    });
    if (replaces) {
        Q_EMIT document().announced("The design replaces the frozen pit. Undo brings that back.");
    }
}

} // namespace pitwright
