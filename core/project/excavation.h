#pragma once

#include "core/economics/rock_cutoffs.h"
#include "core/project/production_plan.h"
#include "core/project/study/fixed_phases.h"

#include <mutex>
#include <variant>

namespace pitwright {

/// A hole in the ground that is shown, measured and exported: what it is, and what is claimed of
/// it. It never changes, so any thread may read it.
struct Excavation {
    enum class Kind { ultimatePit, preview, shell, period, fixed };
    enum class Claim {
        none,
        optimal,            ///< No pit under its slopes and limits is worth more.
        optimalAtItsFactor, ///< The same, but at other prices than those that value it.
        feasible,           ///< It obeys its slopes and limits, and any of a schedule.
        measured, ///< It holds and is worth what is said. Nothing is claimed of its shape.
    };
    struct OfShells {
        std::shared_ptr<const ShellStudy> study;
        std::size_t index = 0;
    };
    struct OfSchedule {
        std::shared_ptr<const ProductionPlan> plan;
        PitResult::PeriodName period;
    };

    /// One of the steps in which it is dug, or the larger whole that it is part of.
    struct Phase {
        std::size_t number = 0;
        const Pit* pit = nullptr;
    };
    /// A number that each cell has, such as its shell.
    struct CellNumbering {
        std::string column; ///< Its heading among exported blocks.
        std::string label;
        std::function<int(std::size_t cell)> numberOf;
        int none = 0;
        std::string noneText;
    };

    // What it is.
    Kind kind = Kind::ultimatePit;
    std::string title;
    std::variant<std::monostate, OfShells, OfSchedule> origin;
    std::shared_ptr<const Deposit> deposit;
    Scenario scenario; ///< Of this, only what decides a pit is set.
    Pit pit;

    // What is claimed of it.
    Claim claim = Claim::none;
    std::string statement;                 ///< The claim, in words.
    Verdict verdict;                       ///< Of the checkers, on that claim.
    std::optional<PitResult::Bound> bound; ///< Under a minimum width.
    std::vector<Doubt> doubts;
    std::vector<std::string> warnings; ///< The doubts come first.

    // How it measures. See PitResult.
    double value = 0;
    std::string valueName;
    PitSurvey survey;
    std::vector<PitResult::Obstacle> obstacles;
    std::optional<Rosette> slope;
    int benches = 0;
    std::optional<SlopeError> slopeError;
    double solveSeconds = 0;
    double auditSeconds = 0;

    // What goes with it. These refer to its origin.
    std::string phaseName; ///< "pushback", "period" or "phase"; empty if it has no phases.
    std::vector<Phase> phases;
    std::vector<const Pit*> otherWalls; ///< To be drawn beside its own.
    std::vector<CellNumbering> numberings;
    const NarrowRock* narrow = nullptr;
    std::shared_ptr<const FixedPhases> fixed; ///< If it is a fixed pit, or a period of one.

    const BlockModel& model() const { return deposit->model(); }
    bool isPreview() const { return kind == Kind::preview; }
    bool isProven() const { return claim != Claim::none && verdict.proven(); }
    /// A pit that is only feasible is proven, but not this.
    bool isProvenOptimal() const {
        return (claim == Claim::optimal || claim == Claim::optimalAtItsFactor) && verdict.proven();
    }

    /// Both are summed on first use, since a run that only wants the value should not wait for
    /// them. A preview's are empty.
    const Reserves& reserves() const { return sums().reserves; }
    const std::vector<RockCutoff>& cutoffs() const { return sums().cutoffs; }

private:
    struct Sums {
        std::mutex mutex;
        bool areDone = false;
        Reserves reserves;
        std::vector<RockCutoff> cutoffs;
    };
    const Sums& sums() const;

    std::shared_ptr<Sums> sums_ = std::make_shared<Sums>();
};

using SharedExcavation = std::shared_ptr<const Excavation>;

/// Of the kind that the result says. A shell or a period may be given the study that it is of.
SharedExcavation excavationOf(std::shared_ptr<const Deposit> deposit, PitResult result,
                              std::shared_ptr<const ShellStudy> shells = nullptr,
                              std::shared_ptr<const ProductionPlan> plan = nullptr);

/// The whole of a fixed pit.
SharedExcavation excavationOf(std::shared_ptr<const FixedPhases> fixed, bool auditsSlopes);

/// A shell or a period is shown without its slope audit, which a report needs.
SharedExcavation withSlopesAudited(const SharedExcavation& excavation);

} // namespace pitwright
