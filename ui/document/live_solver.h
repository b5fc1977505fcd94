#pragma once

#include "core/project/production_plan.h"
#include "ui/document/background_job.h"

#include <deque>

namespace pitwright {

/// A pit with all that it was made from. It never changes, so any thread may read it.
struct Solved {
    std::shared_ptr<const Deposit> deposit;
    PitResult result;
    Reserves reserves; ///< Empty for a preview.
    std::vector<Cutoff> cutoffs;
    std::shared_ptr<const ShellStudy> shells = nullptr;   ///< Where the pit is one of them.
    std::shared_ptr<const ProductionPlan> plan = nullptr; ///< Where it is that of a period.

    const BlockModel& model() const { return deposit->model(); }
};

using SharedSolved = std::shared_ptr<const Solved>;

/// Keeps a pit in step with changing settings: at once from a cache, or else by a preview and then
/// a proven solve.
class LiveSolver : public QObject {
    Q_OBJECT

public:
    LiveSolver();

    /// Cancels any solve under way. A preview is short and is let finish, or a fast drag would
    /// never show one.
    void request(std::shared_ptr<const BlockModel> model, Scenario scenario);
    void clear();

    /// While busy, this is a preview or the pit of earlier settings. Null after a failure.
    const SharedSolved& solved() const { return solved_; }
    const QString& failure() const { return failure_; }
    bool isBusy() const { return previewing_.isBusy() || solving_.isBusy(); }
    /// True if solved() is the proven pit of these.
    bool hasSettledOn(const std::shared_ptr<const BlockModel>& model,
                      const Scenario& scenario) const;

Q_SIGNALS:
    void changed();
    void busyChanged();
    void progressed(const QString& stage, double fraction);

private:
    void startPreview();
    void startSolve();
    void show(SharedSolved solved, const QString& failure = {});
    std::shared_ptr<const Deposit> knownDeposit() const;

    std::shared_ptr<const BlockModel> model_;
    Scenario scenario_;
    SharedSolved solved_;
    QString failure_;
    std::deque<SharedSolved> recent_;

    BackgroundJob previewing_;
    BackgroundJob solving_;
};

} // namespace pitwright
