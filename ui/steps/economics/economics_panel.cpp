#include "ui/steps/economics/economics_panel.h"

#include "core/project/settings/economics_changes.h"
#include "ui/forms/typed_setting.h"
#include "ui/widgets/folds.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/theme.h"

#include <QPushButton>

namespace pitwright {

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
    addSetting(form, "finance.currency");
    if (economics.usesValueColumn()) {
        addSetting(form, "economics.waste_value");
        buildRock(*addFold(form, "Rock", true));
        addOtherSettings(form, "economics");
        return;
    }

    for (std::size_t index = 0; index < economics.products.size(); ++index) {
        addPrice(form, index);
    }
    addCost(form, "economics.mining_cost");
    for (std::size_t index = 0; index < economics.processes.size(); ++index) {
        addCost(form, keyOfItem("economics.processes", index) + ".cost",
                toQString(economics.processes[index].name) + " cost");
    }

    for (std::size_t index = 0; index < economics.products.size(); ++index) {
        const Product& product = economics.products[index];
        const bool lacksGrade = product.grade == Formula();
        buildProduct(*addFold(form, "Product: " + toQString(product.name), lacksGrade), index);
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
                items.push_back({unusedName(kind, items)});
            });
        };
    };
    form.addRow(sideBySide(
        {makeButton("addProduct", "Add Product", adder(&Economics::products, "Product")),
         makeButton("addProcess", "Add Process", adder(&Economics::processes, "Process"))}));
}

void EconomicsPanel::addPrice(QFormLayout& form, std::size_t product) {
    const std::string key = keyOfItem("economics.products", product);
    const Scenario& scenario = document().scenario();
    const QString label = toQString(scenario.economics.products[product].name) + " price";
    const Field price = claimField(key + ".price", label);
    QWidget* amount = makeSetting(price);
    QWidget* unit = makeSetting(claimField(key + ".price_unit"));
    const QString currency = toQString(scenario.finance.currency);
    addRow(form, currency.isEmpty() ? label : label + ", " + currency,
           sideBySide({amount, new QLabel("/"), unit}));
    addSlider(form, price);
}

void EconomicsPanel::addCost(QFormLayout& form, const std::string& key, const QString& label) {
    const Field cost = claimField(key, label);
    addSetting(form, cost);
    addSlider(form, cost);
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
         "The value column is chosen in the Model step. The source that is not in use is kept"},
        sources,
        [](const Scenario& scenario) { return scenario.economics.usesValueColumn() ? 1 : 0; },
        [model](Scenario& scenario, int source) { useValueColumn(scenario, *model, source == 1); });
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
    addSetting(form, "economics.waste_cost");

    // Here the exit is at the top of the model until it is typed.
    const Grid& grid = document().model()->grid;
    const DepthCost none{grid.floorElevation(grid.nz)};
    const auto addDepth = [&](const std::string& key, double DepthCost::*part) {
        Field field = claimField(key);
        if (part != &DepthCost::elevation) {
            field.label = (part == &DepthCost::below ? "Below, " : "Above, ") +
                          unitText(document().scenario(), "/t") +
                          (document().model()->lengthUnit == LengthUnit::feet ? "/ft" : "/m");
        }
        addText(
            form, field,
            [=](const Scenario& scenario) {
                return fieldNumber(scenario.economics.depthCost.value_or(none).*part);
            },
            [=](Scenario& scenario, const std::string& text) {
                DepthCost cost = scenario.economics.depthCost.value_or(none);
                cost.*part = text.empty() ? none.*part : numberTyped(text);
                requireRanges(cost);
                scenario.economics.depthCost = cost == none ? std::nullopt : std::optional(cost);
            });
    };
    addDepth("economics.depth_cost.elevation", &DepthCost::elevation);
    addDepth("economics.depth_cost.below", &DepthCost::below);
    addDepth("economics.depth_cost.above", &DepthCost::above);
}

void EconomicsPanel::buildProduct(QFormLayout& form, std::size_t index) {
    const std::string key = keyOfItem("economics.products", index);
    addText(
        form, claimField(key + ".name"),
        [=](const Scenario& scenario) {
            return toQString(scenario.economics.products[index].name);
        },
        [=](Scenario& scenario, const std::string& name) {
            renameProduct(scenario.economics, index, name);
        });
    addOtherSettings(form, key);
    QPushButton* remove = makeButton("removeProduct", "Remove", [=, this] {
        document().change("Remove Product",
                          [=](Scenario& scenario) { removeProduct(scenario.economics, index); });
    });
    remove->setEnabled(document().scenario().economics.products.size() > 1);
    form.addRow("", remove);
}

void EconomicsPanel::buildProcess(QFormLayout& form, std::size_t index) {
    const std::string key = keyOfItem("economics.processes", index);
    const Economics& economics = document().scenario().economics;
    addOtherSettings(form, key);
    for (const Product& product : economics.products) {
        const QString name = toQString(product.name);
        if (!name.isEmpty()) {
            addSetting(form, key + ".min_grade." + product.name, name + " at least");
            addSetting(form, key + ".max_grade." + product.name, name + " at most");
        }
    }
    form.addRow("", makeButton("removeProcess", "Remove", [=, this] {
                    document().change("Remove Process", [=](Scenario& scenario) {
                        scenario.economics.processes.erase(scenario.economics.processes.begin() +
                                                           std::ptrdiff_t(index));
                    });
                }));
}

} // namespace pitwright
