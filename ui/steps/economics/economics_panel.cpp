#include "ui/steps/economics/economics_panel.h"

#include "core/model/columns/column_names.h"
#include "core/project/settings/setting_text.h"
#include "core/support/letters.h"
#include "ui/widgets/theme.h"

#include <QPushButton>

#include <set>

namespace pitwright {
namespace {

const QString anyFormula = " A number, a column, or an expression.";

/// An empty name removes it.
void renameProduct(Economics& economics, std::size_t index, const std::string& name) {
    for (Process& process : economics.processes) {
        for (FormulaByName* formulas : {&process.recovery, &process.minGrade, &process.maxGrade}) {
            if (auto entry = formulas->extract(economics.products[index].name);
                entry && !name.empty()) {
                entry.key() = name;
                formulas->insert(std::move(entry));
            }
        }
    }
    economics.products[index].name = name;
    std::erase_if(economics.products, [](const Product& product) { return product.name.empty(); });
}

} // namespace

EconomicsPanel::EconomicsPanel(Document& document) : BoundPanel(document) {
    connect(&document, &Document::solvedChanged, this, &EconomicsPanel::showCutoffs);
    connect(&document, &Document::modelChanged, this, [this] { setAside_.clear(); });
}

QStringList EconomicsPanel::shape() const {
    const Economics& economics = document().scenario().economics;
    QStringList parts{toQString(economics.rockColumn.value_or(""))};
    for (const Product& product : economics.products) {
        parts << toQString(product.name + "/" + nameOfUnit(product.priceUnit));
    }
    for (const Process& process : economics.processes) {
        parts << toQString(process.name);
    }
    return parts;
}

void EconomicsPanel::build(QFormLayout& form) {
    const Economics economics = document().scenario().economics;
    buildSource(form);
    cutoffs_ = plainLabel("cutoffs");
    cutoffs_->setToolTip(
        "<p>The grade at which one product alone pays for mining and processing; and, in "
        "brackets, for processing only, above which a block that is mined anyway is ore.");
    setTone(*cutoffs_, Tone::neutral);
    form.addRow(cutoffs_);
    showCutoffs();
    if (economics.usesValueColumn()) {
        addNumber(form,
                  {"wasteValue", "Waste value", "Of a whole cell of rock that has no row",
                   "as on its bench"},
                  SCENARIO_PART(it.economics.wasteValue));
        buildRock(*addFold(form, "Rock", true));
        return;
    }
    for (std::size_t index = 0; index < economics.products.size(); ++index) {
        const Product& product = economics.products[index];
        const QString unit = toQString(nameOfUnit(product.priceUnit));
        addDraggable(form,
                     {QString("price%1").arg(index), toQString(product.name) + " price, /" + unit,
                      "For each " + unit + "." + anyFormula},
                     SCENARIO_PART(it.economics.products[index].price));
    }
    addDraggable(form, {"miningCost", "Mining cost, /t", "For each ton mined." + anyFormula},
                 SCENARIO_PART(it.economics.miningCost));
    for (std::size_t index = 0; index < economics.processes.size(); ++index) {
        addDraggable(form,
                     {QString("processCost%1").arg(index),
                      toQString(economics.processes[index].name) + " cost, /t",
                      "For each ton of feed." + anyFormula},
                     SCENARIO_PART(it.economics.processes[index].cost));
    }
    for (std::size_t index = 0; index < economics.products.size(); ++index) {
        buildProduct(*addFold(form, "Product: " + toQString(economics.products[index].name), false),
                     index);
    }
    for (std::size_t index = 0; index < economics.processes.size(); ++index) {
        buildProcess(
            *addFold(form, "Process: " + toQString(economics.processes[index].name), false), index);
    }
    buildMining(*addFold(form, "Mining", false));
    buildRock(*addFold(form, "Rock", false));
    const auto adder = [this](auto list, const char* kind) {
        return [=, this] {
            document().change(QString("Add ") + kind, [&](Scenario& scenario) {
                auto& items = scenario.economics.*list;
                items.push_back({kind + (" " + std::to_string(items.size() + 1))});
            });
        };
    };
    form.addRow(sideBySide(
        {makeButton("addProduct", "Add Product", adder(&Economics::products, "Product")),
         makeButton("addProcess", "Add Process", adder(&Economics::processes, "Process"))}));
}

void EconomicsPanel::buildSource(QFormLayout& form) {
    const auto model = document().model();
    QStringList sources{"Grades and prices"};
    if (model->valueAttribute) {
        sources << "Column " + toQString(model->table.attributes[*model->valueAttribute].name);
    }
    addChoice(
        form,
        {"valueSource", "Value from",
         "The value column is chosen in the import settings. Only the source in use is saved: to "
         "keep both, duplicate the scenario"},
        sources, [](Scenario& scenario) { return scenario.economics.usesValueColumn() ? 1 : 0; },
        [this, model](Scenario& scenario, int source) {
            const bool wantsColumn = source == 1;
            if (wantsColumn != scenario.economics.usesValueColumn()) {
                setAside_[{scenario.name, !wantsColumn}] = scenario.economics;
                const auto earlier = setAside_.find({scenario.name, wantsColumn});
                scenario.economics = earlier != setAside_.end() ? earlier->second
                                     : wantsColumn              ? Economics{}
                                                                : suggestEconomics(*model);
            }
        });
}

void EconomicsPanel::buildRock(QFormLayout& form) {
    addFormula(
        form,
        {"density", "Density", "Leave it empty to give the tonnes." + anyFormula, "by its name"},
        SCENARIO_PART(it.economics.density));
    addChoice(
        form,
        {"densityUnit", "Density in", "st is a short ton. The last three are tonnage factors"},
        QStringList{"Detect"} + toQStrings(namesOf(DensityUnit{})),
        [](Scenario& scenario) {
            return scenario.economics.densityUnit
                       ? static_cast<int>(*scenario.economics.densityUnit) + 1
                       : 0;
        },
        [](Scenario& scenario, int choice) {
            scenario.economics.densityUnit =
                choice == 0 ? std::nullopt : std::optional(static_cast<DensityUnit>(choice - 1));
        });
    addFormula(form, {"tonnes", "Tonnes", "Of each row." + anyFormula, "by its name"},
               SCENARIO_PART(it.economics.tonnes));
    addNumber(form,
              {"defaultDensity", "Default density",
               "In t/m³, for rows with none and for rock with no row"},
              SCENARIO_PART(it.economics.defaultDensity));
    addUnit<Ton>(form, {"ton", "Tons are", "The ton of every tonnage, cost, price and oz/t"},
                 SCENARIO_PART(it.economics.ton));
    addColumn(form, {"rockColumn", "Rock type", "For costs and reserves by rock", "By its name"},
              SCENARIO_PART(it.economics.rockColumn));
}

void EconomicsPanel::buildMining(QFormLayout& form) {
    addFormula(form, {"miningRecovery", "Ore recovered", "From 0 to 1." + anyFormula},
               SCENARIO_PART(it.economics.miningRecovery));
    addFormula(form, {"dilution", "Dilution", "Barren tons added to each ton of ore." + anyFormula},
               SCENARIO_PART(it.economics.dilution));
    const Grid& grid = document().model()->grid;
    const DepthCost none{grid.floorElevation(grid.nz)};
    const auto addDepth = [&](const Field& field, double DepthCost::*part) {
        addText(
            form, field,
            [=](Scenario& scenario) {
                return QString::number(scenario.economics.depthCost.value_or(none).*part, 'g', 12);
            },
            [=](Scenario& scenario, const std::string& text) {
                DepthCost cost = scenario.economics.depthCost.value_or(none);
                cost.*part = text.empty() ? none.*part : numberIn(text);
                scenario.economics.depthCost = cost == none ? std::nullopt : std::optional(cost);
            });
    };
    addDepth({"exitElevation", "Exit elevation", "Where the mining cost is least"},
             &DepthCost::elevation);
    addDepth({"costBelow", "Cost below it", "Added to each ton, for each metre or foot"},
             &DepthCost::below);
    addDepth({"costAbove", "Cost above it", "Added to each ton, for each metre or foot"},
             &DepthCost::above);
    buildByRock(form, "miningCost", SCENARIO_PART(it.economics.miningCostByRock));
}

void EconomicsPanel::buildByRock(QFormLayout& form, const QString& name,
                                 const Part<FormulaByName>& part) {
    constexpr std::size_t mostRocks = 30;
    Scenario scenario = document().scenario();
    const Table& table = document().model()->table;
    const auto& chosen = scenario.economics.rockColumn;
    const auto column = chosen ? table.find(*chosen) : findColumn(table.names(), ColumnRole::rock);
    // A cost keeps the spelling that it was given under.
    std::set<std::string> rocks;
    for (const auto& [rock, cost] : part(scenario)) {
        rocks.insert(rock);
    }
    for (const std::string& rock :
         column ? table.attributes[*column].distinctTexts(mostRocks) : std::vector<std::string>{}) {
        if (std::ranges::count(rocks, foldedCase(rock), foldedCase) == 0) {
            rocks.insert(rock);
        }
    }
    for (const std::string& rock : rocks) {
        addFormula(form,
                   {name + ":" + toQString(rock), "Cost, " + toQString(rock),
                    "For each ton of this rock." + anyFormula, "usual"},
                   part, rock);
    }
}

void EconomicsPanel::buildProduct(QFormLayout& form, std::size_t index) {
    const QString number = QString::number(index);
    addText(
        form, {"productName" + number, "Name", "Empty removes the product"},
        [=](Scenario& scenario) { return toQString(scenario.economics.products[index].name); },
        [=](Scenario& scenario, const std::string& name) {
            renameProduct(scenario.economics, index, name);
        });
    addFormula(form, {"grade" + number, "Grade", anyFormula},
               SCENARIO_PART(it.economics.products[index].grade));
    addUnit<GradeUnit>(form, {"gradeUnit" + number, "Grade in", "oz is a troy ounce"},
                       SCENARIO_PART(it.economics.products[index].gradeUnit));
    addUnit<PriceUnit>(form, {"priceUnit" + number, "Priced by the", "oz is a troy ounce"},
                       SCENARIO_PART(it.economics.products[index].priceUnit));
    addFormula(form, {"sellingCost" + number, "Selling cost", "In the price's unit." + anyFormula},
               SCENARIO_PART(it.economics.products[index].sellingCost));
    form.addRow("", makeButton("removeProduct", "Remove", [=, this] {
                    document().change("Remove Product", [=](Scenario& scenario) {
                        renameProduct(scenario.economics, index, "");
                    });
                }));
}

void EconomicsPanel::buildProcess(QFormLayout& form, std::size_t index) {
    const QString number = QString::number(index);
    addName(form, {"processName" + number, "Name", "As in the reserves"},
            SCENARIO_PART(it.economics.processes[index].name));
    for (const Product& product : document().scenario().economics.products) {
        const QString name = toQString(product.name);
        addFormula(
            form,
            {"recovery" + number + name, name + " recovery", "From 0 to 1." + anyFormula, "0"},
            SCENARIO_PART(it.economics.processes[index].recovery), product.name);
        addFormula(form,
                   {"minGrade" + number + name, name + " at least", "In the grade's unit", "any"},
                   SCENARIO_PART(it.economics.processes[index].minGrade), product.name);
        addFormula(form,
                   {"maxGrade" + number + name, name + " at most", "In the grade's unit", "any"},
                   SCENARIO_PART(it.economics.processes[index].maxGrade), product.name);
    }
    buildByRock(form, "processCost" + number,
                SCENARIO_PART(it.economics.processes[index].costByRock));
    form.addRow("", makeButton("removeProcess", "Remove", [=, this] {
                    document().change("Remove Process", [=](Scenario& scenario) {
                        scenario.economics.processes.erase(scenario.economics.processes.begin() +
                                                           std::ptrdiff_t(index));
                    });
                }));
}

void EconomicsPanel::showCutoffs() {
    if (cutoffs_ == nullptr) {
        return;
    }
    QStringList lines{"Break-even cut-off (marginal)"};
    for (const Cutoff& cutoff :
         document().solved() ? document().solved()->cutoffs : std::vector<Cutoff>{}) {
        lines << QString("%1: %2 %3 %4 (%5)")
                     .arg(toQString(cutoff.process), QString::number(cutoff.breakEven, 'g', 3),
                          toQString(nameOfUnit(cutoff.unit)), toQString(cutoff.product),
                          QString::number(cutoff.marginal, 'g', 3));
    }
    // The box keeps its height after a bad entry, or the fields would move under the pointer.
    while (!document().solved() && lines.size() <= cutoffs_->text().count('\n')) {
        lines << "–";
    }
    cutoffs_->setText(lines.join('\n'));
    cutoffs_->setVisible(lines.size() > 1);
}

} // namespace pitwright
