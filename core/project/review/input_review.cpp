#include "core/project/review/input_review.h"

#include "core/io/tables/stated_grid.h"
#include "core/model/columns/column_units.h"
#include "core/slopes/slope_field.h"
#include "core/support/text.h"

namespace pitwright {
namespace {

/// By column; empty for one that nothing reads.
class ColumnUses {
public:
    explicit ColumnUses(const BlockModel& model)
        : uses(model.table.attributes.size()), model_(model) {}

    void add(std::optional<std::size_t> column, const std::string& use) {
        if (column && uses[*column].empty()) {
            uses[*column] = use;
        }
    }
    void addReadBy(const Formula& formula, const std::string& use) {
        for (const std::size_t column : columnsNamedIn(formula, model_)) {
            add(column, use);
        }
    }
    void addReadBy(const FormulaByName& formulas, const std::string& use) {
        for (const auto& [name, formula] : formulas) {
            addReadBy(formula, use);
        }
    }
    void addNamed(const std::optional<std::string>& choice, const std::string& use) {
        try {
            if (choice) {
                add(chooseColumn(model_.table.names(), *choice, model_.table.file), use);
            }
        } catch (const Error&) {
            // The stage that needs the column says that it is not there.
            return;
        }
    }

    void addGeometry() {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            if (model_.coordinateAttributes) {
                add((*model_.coordinateAttributes)[axis], "position");
            }
            if (model_.sizeAttributes) {
                add((*model_.sizeAttributes)[axis], "size");
            }
        }
        add(model_.shareAttribute, "share of rock");
        if (model_.format == "datamine") {
            for (std::size_t column = 0; column < uses.size(); ++column) {
                if (describesTheGrid(model_.table.attributes[column].name)) {
                    add(column, "grid");
                }
            }
        }
    }

    void addEconomics(const Economics& economics, bool weighs) {
        const std::vector<std::string> names = model_.table.names();
        if (economics.usesValueColumn()) {
            add(model_.valueAttribute, "value");
        }
        if (economics.tonnes || economics.density) {
            addReadBy(economics.tonnes ? *economics.tonnes : economics.density.value(), "weight");
        } else if (weighs) {
            const auto tonnes = findWeightColumn(names, ColumnRole::tonnes);
            add(tonnes ? tonnes : findWeightColumn(names, ColumnRole::density), "weight");
        }
        if (economics.rockColumn) {
            addNamed(economics.rockColumn, "rock type");
        } else {
            add(findColumn(names, ColumnRole::rock), "rock type");
        }
        addNamed(economics.classes.column, "class");
        for (const Product& product : economics.products) {
            addReadBy(product.grade, "grade of " + product.name);
            addReadBy(product.price, "prices");
            addReadBy(product.sellingCost, "costs");
            addReadBy(product.payable.value_or(Formula()), "prices");
            addReadBy(product.royaltyPercent.value_or(Formula()), "costs");
        }
        for (const Process& process : economics.processes) {
            addReadBy(process.cost, "costs");
            addReadBy(process.costByRock, "costs");
            addReadBy(process.recovery, "recovery");
            for (const auto& [product, byRock] : process.recoveryByRock) {
                addReadBy(byRock, "recovery");
            }
            addReadBy(process.minGrade, "grade limits");
            addReadBy(process.maxGrade, "grade limits");
        }
        addReadBy(economics.miningCost, "costs");
        addReadBy(economics.miningCostByRock, "costs");
        addReadBy(economics.wasteCost.value_or(Formula()), "costs");
        addReadBy(economics.miningRecovery, "recovery");
        addReadBy(economics.dilution, "dilution");
    }

    std::vector<std::string> uses;

private:
    const BlockModel& model_;
};

void accountForColumns(const BlockModel& model, const Project& project, bool weighs,
                       FileAccount& account) {
    const Scenario& scenario = project.scenario();
    ColumnUses columns(model);
    columns.addGeometry();
    if (project.options.sizeColumns) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            columns.addNamed((*project.options.sizeColumns)[axis], "size");
        }
    }
    columns.addEconomics(scenario.economics, weighs);
    columns.addNamed(scenario.slopes.angleColumn, "slopes");
    for (const SlopeZone& zone : scenario.slopes.zones) {
        columns.addNamed(zone.column, "slopes");
    }
    std::vector<std::string> uses;
    std::map<std::string, std::vector<std::string>> namesByUse;
    for (std::size_t column = 0; column < columns.uses.size(); ++column) {
        const std::string& use = columns.uses[column];
        if (!use.empty() && !namesByUse.contains(use)) {
            uses.push_back(use);
        }
        namesByUse[use].push_back(model.table.attributes[column].name);
    }
    for (const std::string& use : uses) {
        account.addUsed("Columns", namesByUse[use].size(), use + ": " + listed(namesByUse[use]));
    }
    account.addLeftOut("Columns", namesByUse[""].size(), "nothing reads " + listed(namesByUse[""]));
}

} // namespace

InputReview reviewInput(const std::shared_ptr<const BlockModel>& model, const Project& project) {
    const Scenario& scenario = project.scenario();
    InputReview review{model->doubts, {}, model->accounts};
    std::vector<std::string> notes = model->warnings;
    bool weighs = true;
    try {
        const Deposit deposit(model, scenario.economics);
        weighs = deposit.valuation.inputs().hasTonnes;
        review.doubts = deposit.doubts;
        std::ranges::copy(deposit.valuation.warnings(), std::back_inserter(notes));
        std::ranges::copy(PlacedLimits(*model, deposit.ground, scenario.limits, notes).doubts,
                          std::back_inserter(review.doubts));
        if (scenario.slopes.varyByBlock()) {
            const SlopeField field =
                slopeFieldOf(*model, deposit.ground.airRows, scenario.slopes, notes);
            for (const Doubt& doubt : field.doubts) {
                raiseDoubt(doubt, review.doubts, notes);
            }
        }
    } catch (const Error& error) {
        review.obstacle = error;
    }
    review.doubts = markAccepted(std::move(review.doubts), project.accepted);
    std::ranges::transform(review.doubts, std::back_inserter(review.warnings), &Doubt::message);
    std::ranges::copy(warningsBesides(review.doubts, notes), std::back_inserter(review.warnings));
    if (!review.accounts.empty()) {
        accountForColumns(*model, project, weighs, review.accounts.front());
    }
    return review;
}

ReportTable contentsTable(std::span<const FileAccount> accounts) {
    ReportTable table{"What was read", {{"File"}, {"Layer"}, {"Part"}, {"Count", 0}, {"Use"}}};
    bool hasLayers = false;
    for (const FileAccount& account : accounts) {
        for (const FileAccount::Part& part : account.parts) {
            hasLayers = hasLayers || part.layer;
            table.rows.push_back({asUtf8(account.file.filename().string()), part.layer.value_or(""),
                                  part.name, static_cast<double>(part.count),
                                  (part.isUsed ? "Used: " : "Left out: ") + part.note});
        }
    }
    if (!hasLayers) {
        table.columns.erase(table.columns.begin() + 1);
        for (auto& row : table.rows) {
            row.erase(row.begin() + 1);
        }
    }
    return table;
}

} // namespace pitwright
