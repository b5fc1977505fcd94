#pragma once

#include "core/economics/block_values.h"
#include "core/io/model_options.h"
#include "core/pit/pit_survey.h"
#include "core/project/scenario.h"
#include "core/support/progress.h"

// The one way from a file to a pit. The window and the command line both take it, so they cannot
// disagree. Each stage throws Error for bad input, and is empty if cancelled.
namespace pitwright {

/// A model with its values, ready to be optimised under any scenario.
struct Deposit {
    BlockModel model;
    BlockValues values;
    Ground ground;
};

struct PitResult {
    Scenario scenario;
    Pit pit;
    double value = 0;
    PitSurvey survey;

    /// The slopes and reach that were used. Empty, and 0, under the model's own precedence.
    std::optional<Rosette> slope;
    int benches = 0;
    std::optional<Degrees> slopeError; ///< Empty unless audited.

    std::vector<std::string> warnings; ///< The model's come first.
    double solveSeconds = 0;           ///< With the proof.
    double auditSeconds = 0;
};

Deposit depositOf(BlockModel model);

std::optional<Deposit> loadDeposit(const std::filesystem::path& file, const ModelOptions& options,
                                   KeptColumns kept = KeptColumns::all,
                                   const Progress& progress = {});

std::optional<PitResult> optimize(const Deposit& deposit, const Scenario& scenario,
                                  const Progress& progress = {});

} // namespace pitwright
