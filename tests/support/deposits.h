#pragma once

#include "core/project/pipeline.h"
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

} // namespace pitwright
