#include "ui/steps/economics/economics_panel.h"

#include "core/model/columns/column_names.h"
#include "core/project/settings/setting_text.h"
#include "core/support/letters.h"
#include "core/support/text.h"
#include "ui/widgets/theme.h"

#include <QPushButton>

#include <set>

namespace pitwright {
namespace {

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
    connect(&document, &Document::shownChanged, this, &EconomicsPanel::showCutoffs);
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
    cutoffs_->hide();
    form.addRow(cutoffs_);
    showCutoffs();
    if (economics.usesValueColumn()) {
        addSetting(form, "economics.waste_value");
        buildRock(*addFold(form, "Rock", true));
        addOtherSettings(form, "economics");
        return;
    }

    for (std::size_t index = 0; index < economics.products.size(); ++index) {
        addDraggable(form, keyOfItem("economics.products", index) + ".price",
                     toQString(economics.products[index].name) + " price");
    }
    addDraggable(form, "economics.mining_cost");
    for (std::size_t index = 0; index < economics.processes.size(); ++index) {
        addDraggable(form, keyOfItem("economics.processes", index) + ".cost",
                     toQString(economics.processes[index].name) + " cost");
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
    addOtherSettings(form, "economics");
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
        sources,
        [](const Scenario& scenario) { return scenario.economics.usesValueColumn() ? 1 : 0; },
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
    for (const char* key :
         {"density", "density_unit", "tonnes", "default_density", "ton", "rock"}) {
        addSetting(form, std::string("economics.") + key);
    }
}

void EconomicsPanel::buildMining(QFormLayout& form) {
    addSetting(form, "economics.mining_recovery");
    addSetting(form, "economics.dilution");

    // Here the exit is at the top of the model until it is typed.
    const Grid& grid = document().model()->grid;
    const DepthCost none{grid.floorElevation(grid.nz)};
    const auto addDepth = [&](const std::string& key, double DepthCost::*part) {
        addText(
            form, claimField(key),
            [=](const Scenario& scenario) {
                return QString::number(scenario.economics.depthCost.value_or(none).*part, 'g', 12);
            },
            [=](Scenario& scenario, const std::string& text) {
                DepthCost cost = scenario.economics.depthCost.value_or(none);
                cost.*part = text.empty() ? none.*part : numberIn(text);
                requireRanges(cost);
                scenario.economics.depthCost = cost == none ? std::nullopt : std::optional(cost);
            });
    };
    addDepth("economics.depth_cost.elevation", &DepthCost::elevation);
    addDepth("economics.depth_cost.below", &DepthCost::below);
    addDepth("economics.depth_cost.above", &DepthCost::above);
    buildByRock(form, "economics.mining_cost_by_rock",
                document().scenario().economics.miningCostByRock);
}

void EconomicsPanel::buildByRock(QFormLayout& form, const std::string& key,
                                 const FormulaByName& costs) {
    constexpr std::size_t mostRocks = 30;
    const Scenario& scenario = document().scenario();
    const Table& table = document().model()->table;
    const auto& chosen = scenario.economics.rockColumn;
    const auto column = chosen ? table.find(*chosen) : findColumn(table.names(), ColumnRole::rock);
    // A cost keeps the spelling that it was given under.
    std::set<std::string> rocks;
    for (const auto& [rock, cost] : costs) {
        rocks.insert(rock);
    }
    const std::vector<std::string> inModel =
        column ? table.attributes[*column].distinctTexts(mostRocks) : std::vector<std::string>();
    for (const std::string& rock : inModel) {
        if (std::ranges::count(rocks, foldedCase(rock), foldedCase) == 0) {
            rocks.insert(rock);
        }
    }
    for (const std::string& rock : rocks) {
        if (!rock.empty()) {
            addSetting(form, joined({key, rock}, "."), "Cost, " + toQString(rock));
        }
    }
}

void EconomicsPanel::buildProduct(QFormLayout& form, std::size_t index) {
    const std::string key = keyOfItem("economics.products", index);
    Field nameField = claimField(key + ".name");
    nameField.tip += ". Empty removes the product";
    addText(
        form, nameField,
        [=](const Scenario& scenario) {
            return toQString(scenario.economics.products[index].name);
        },
        [=](Scenario& scenario, const std::string& name) {
            renameProduct(scenario.economics, index, name);
        });
    addOtherSettings(form, key);
    form.addRow("", makeButton("removeProduct", "Remove", [=, this] {
                    document().change("Remove Product", [=](Scenario& scenario) {
                        renameProduct(scenario.economics, index, "");
                    });
                }));
}

void EconomicsPanel::buildProcess(QFormLayout& form, std::size_t index) {
    const std::string key = keyOfItem("economics.processes", index);
    const Economics& economics = document().scenario().economics;
    addOtherSettings(form, key);
    for (const Product& product : economics.products) {
        const QString name = toQString(product.name);
        if (!name.isEmpty()) {
            addSetting(form, key + ".recovery." + product.name, name + " recovery");
            addSetting(form, key + ".min_grade." + product.name, name + " at least");
            addSetting(form, key + ".max_grade." + product.name, name + " at most");
        }
    }
    buildByRock(form, key + ".cost_by_rock", economics.processes[index].costByRock);
    form.addRow("", makeButton("removeProcess", "Remove", [=, this] {
                    document().change("Remove Process", [=](Scenario& scenario) {
                        scenario.economics.processes.erase(scenario.economics.processes.begin() +
                                                           std::ptrdiff_t(index));
                    });
                }));
}

void EconomicsPanel::showCutoffs() {
    // A preview has none, and the last ones stay until its proof has come.
    if (cutoffs_ == nullptr || (document().shown() && document().shown()->isPreview())) {
        return;
    }
    QStringList lines{"Break-even cut-off (marginal)"};
    const std::vector<Cutoff> cutoffs =
        document().shown() ? document().shown()->cutoffs() : std::vector<Cutoff>();
    for (const Cutoff& cutoff : cutoffs) {
        lines << QString("%1: %2 %3 %4 (%5)")
                     .arg(toQString(cutoff.process), QString::number(cutoff.breakEven, 'g', 3),
                          toQString(nameOfUnit(cutoff.unit)), toQString(cutoff.product),
                          QString::number(cutoff.marginal, 'g', 3));
    }
    // The box keeps its height after a bad entry, or the fields would move under the pointer.
    while (!document().shown() && lines.size() <= cutoffs_->text().count('\n')) {
        lines << "–";
    }
    cutoffs_->setText(lines.join('\n'));
    cutoffs_->setVisible(lines.size() > 1);
}

} // namespace pitwright
