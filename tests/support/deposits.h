#pragma once

#include "core/project/pipeline.h"
#include "core/support/text.h"
#include "tests/support/files.h"

namespace pitwright {

inline Deposit depositIn(const std::filesystem::path& file, const ModelOptions& options = {},
                         const Economics& economics = {}) {
    Project project;
    project.modelFile = file;
    project.options = options;
    project.scenario().economics = economics;
    return *loadDeposit(project);
}

inline Deposit depositOfText(const std::string& text, const ModelOptions& options = {},
                             const Economics& economics = {}) {
    return depositIn(Scratch().write("model.csv", text), options, economics);
}

inline PitResult pitIn(const Deposit& deposit, const Slopes& slopes = {}) {
    Scenario scenario;
    scenario.slopes = slopes;
    return *optimize(deposit, scenario);
}

/// A pit that takes every cell.
inline Pit wholeModel(const Deposit& deposit) {
    return {std::vector<Bench>(deposit.model().grid.columnCount())};
}

/// The names of their kinds, parted by spaces.
inline std::string kindsOf(std::span<const Doubt> doubts) {
    std::vector<std::string> names;
    for (const Doubt& doubt : doubts) {
        names.push_back(nameOf(doubt.kind));
    }
    return joined(names, " ");
}

/// Gold at 50 a gram, all of it recovered, for 10 a ton; and mining at 2 a ton.
inline Economics plainGold() {
    Economics economics{.miningCost = 2.0};
    economics.products = {{"Au", "au", GradeUnit::gramsPerTonne, 50.0, 0.0, PriceUnit::gram}};
    economics.processes = {{.name = "Plant", .cost = 10.0, .recovery = {{"Au", 1.0}}}};
    return economics;
}

inline Tally rockIn(const Deposit& deposit) {
    return reservesOf(deposit.valuation, deposit.ground, wholeModel(deposit)).total;
}

} // namespace pitwright
