#pragma once

#include "core/economics/formula.h"
#include "core/support/setting.h"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace pitwright {

struct StatementSettings {
    double resourceFactor = 1.2;
    int figures = 3;
    std::string effectiveDate;

    bool operator==(const StatementSettings&) const = default;
};

void fieldsOf(StatementSettings& statement, auto& field) {
    declareSetting(
        field, statement.resourceFactor,
        {.key = "resource_factor",
         .label = "Resource shell factor",
         .range = {1, 10},
         .help = "Multiplies the prices, for the shell and the cut-offs that bound the resources"});
    declareSetting(field, statement.figures,
                   {.key = "figures",
                    .label = "Significant figures",
                    .range = {2, 9},
                    .help = "To which the statement's totals are rounded"});
    declareSetting(field, statement.effectiveDate,
                   {.key = "effective_date",
                    .label = "Effective date",
                    .help = "As the statement is to give it",
                    .whenEmpty = "not stated"});
}

struct InventorySettings {
    enum class Extent { model, pit };

    std::string grade;
    NumberList cutoffs;
    std::optional<std::string> groupColumn;
    Extent extent = Extent::model;

    bool operator==(const InventorySettings&) const = default;
};

inline std::vector<std::string> namesOf(InventorySettings::Extent /*tag*/) {
    return {"model", "pit"};
}

void fieldsOf(InventorySettings& inventory, auto& field) {
    declareSetting(field, inventory.grade,
                   {.key = "grade",
                    .label = "Grade",
                    .help = "A column, a product, NSR, or an expression",
                    .whenEmpty = "the first product"});
    declareSetting(field, inventory.cutoffs,
                   {.key = "cutoffs",
                    .label = "Cut-offs",
                    .help = "A list, or ranges FROM:TO:STEP",
                    .whenEmpty = "round steps"});
    declareSetting(field, inventory.groupColumn,
                   {.key = "by",
                    .label = "Grouped by",
                    .help = "Any column of names or codes",
                    .whenEmpty = "nothing"});
    declareSetting(
        field, inventory.extent,
        {.key = "within", .label = "Within the", .help = "The whole model, or the study's pit"});
}

struct SensitivitySettings {
    enum class Treatment { reoptimised, fixed };
    enum class Measure { npv, value };

    NumberList steps{{-20, -10, 10, 20}}; ///< In percent.
    Treatment pit = Treatment::reoptimised;
    Measure measure = Measure::npv;
    bool isInReport = false;

    bool operator==(const SensitivitySettings&) const = default;
};

inline std::vector<std::string> namesOf(SensitivitySettings::Treatment /*tag*/) {
    return {"reoptimised", "fixed"};
}

inline std::vector<std::string> namesOf(SensitivitySettings::Measure /*tag*/) {
    return {"npv", "value"};
}

void fieldsOf(SensitivitySettings& sensitivity, auto& field) {
    declareSetting(field, sensitivity.steps,
                   {.key = "steps",
                    .label = "Steps",
                    .unit = "%",
                    .range = {-100, 1000, true},
                    .help = "By which each parameter is changed in turn"});
    declareSetting(field, sensitivity.pit,
                   {.key = "pit",
                    .label = "The pit is",
                    .help = "Found again in each case, or kept as the study has it"});
    declareSetting(
        field, sensitivity.measure,
        {.key = "measure", .label = "Chart the", .help = "The NPV, or the undiscounted value"});
    declareSetting(field, sensitivity.isInReport,
                   {.key = "in_report",
                    .label = "In the report",
                    .help = "Whether every report works it out and shows it"});
}

/// What the reserves are reconciled with.
struct EarlierStudy {
    /// A project; or a model, which is taken under today's settings, with nothing mined out.
    std::filesystem::path file;
    std::string scenario; ///< Empty for one of the same name, or else its current one.

    bool operator==(const EarlierStudy&) const = default;
};

} // namespace pitwright
