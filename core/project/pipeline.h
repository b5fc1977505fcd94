#pragma once

#include "core/pit/pit_survey.h"
#include "core/pit/reserves.h"
#include "core/project/project.h"
#include "core/support/progress.h"

namespace pitwright {

class ZoneMapCache;

// The one way from a file to a pit, for the window and the command line alike. Each step throws
// Error for bad input, and is empty or null if cancelled.

/// A model with its values, ready to be optimised under any slopes.
struct Deposit {
    Valuation valuation;
    BlockValues values;
    Ground ground;
    std::vector<Doubt> doubts; ///< Of the model, as far as it is used, and of its values.
    std::shared_ptr<ZoneMapCache> zoneMaps;

    Deposit(std::shared_ptr<const BlockModel> source, const Economics& economics);
    const BlockModel& model() const { return valuation.model(); }
};

struct PitResult {
    struct ShellName {
        std::size_t index = 0;
        double factor = 1;
        int part = 0; ///< See Shell::part.
    };

    struct PeriodName {
        ScheduleKind kind = ScheduleKind::blocks;
        std::size_t index = 0;
    };

    struct Obstacle {
        std::string name;
        double cost = 0;
        bool isMoved = false;
    };

    /// Under a minimum width, a pit is searched for and checked. For a shell, both figures are at
    /// its factor.
    struct Bound {
        double upper = 0; ///< The proven optimum with no width.
        double value = 0;
        bool isMet = false; ///< Only then is the pit proven optimal.
    };

    Scenario scenario;
    /// Set for a shell, which is optimal at its own factor and valued at base prices.
    std::optional<ShellName> shell;
    /// Set for the pit at the end of a period, which is proven feasible and not optimal.
    std::optional<PeriodName> period;
    Pit pit;

    /// A preview may be worth less than the optimum, and is never proven. It obeys the slopes, but
    /// for a few long lines through zones.
    bool isPreview = false;
    double value = 0; ///< Less the cost of the obstacles moved.
    std::vector<Obstacle> obstacles;
    PitSurvey survey;
    /// The general slope and the reach that were used. Empty, and 0, under the model's own
    /// precedence.
    std::optional<Rosette> slope;
    int benches = 0;
    std::optional<SlopeError> slopeError; ///< Empty unless audited.
    std::vector<std::string> warnings;    ///< The doubts come first.
    double solveSeconds = 0;              ///< With the proof.
    double auditSeconds = 0;
    /// Of every stage. The pit is optimal for the input as read, which these call in question.
    std::vector<Doubt> doubts;
    /// True for a pit that was given and not found, and for a period of one.
    bool isFixed = false;
    /// Set under a minimum width. The pit's verdict is then on its width, slopes, limits and value.
    std::optional<Bound> bound;
};

/// Reads a project's model, after findModel, whose warnings it takes on. Null if cancelled.
std::shared_ptr<const BlockModel> loadModel(Project& project, KeptColumns kept = KeptColumns::all,
                                            const Progress& progress = {});

/// The model, or a project's model, under the project's current economics.
std::optional<Deposit> loadDeposit(Project project, KeptColumns kept = KeptColumns::all,
                                   const Progress& progress = {});

/// The scenario's economics must be those of the deposit.
std::optional<PitResult> optimize(const Deposit& deposit, const Scenario& scenario,
                                  const Progress& progress = {});

/// The same result. It may come sooner if `last` is its preview, or a pit under like slopes.
std::optional<PitResult> optimizeAfter(const Pit& last, const Deposit& deposit,
                                       const Scenario& scenario, const Progress& progress = {});

/// Fills in the survey and the obstacles, from the result's pit.
void measurePit(const Deposit& deposit, const PlacedLimits& limits, PitResult& result);

/// The best pit within a few benches of `last`, in a small part of optimize's time. Also empty
/// under the model's own precedence. It does not keep a minimum width.
std::optional<PitResult> preview(const Deposit& deposit, const Scenario& scenario, const Pit& last,
                                 const Progress& progress = {});

} // namespace pitwright
