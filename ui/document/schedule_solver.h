#pragma once

#include "ui/document/live_solver.h"

namespace pitwright {

/// While it is wanted, keeps a production plan in step with the settings. It is solved once the
/// ultimate pit has settled, and is dropped at once when it no longer matches.
class ScheduleSolver : public QObject {
    Q_OBJECT

public:
    explicit ScheduleSolver(const LiveSolver& pits);

    bool isWanted() const { return isWanted_; }
    /// A finished plan is kept while it is not wanted, since it is slow to make.
    void setWanted(bool wanted);
    /// Call update() once the LiveSolver has been told too.
    void follow(std::shared_ptr<const BlockModel> model, const Scenario& scenario);
    void update();

    const QString& failure() const { return failure_; }
    bool isBusy() const { return solving_.isBusy(); }

    /// A period past the end is the last.
    void pick(ScheduleKind kind, std::size_t period);
    /// The pit at the end of that period. Null unless the plan is wanted and current.
    const SharedSolved& picked() const { return picked_; }

Q_SIGNALS:
    void wantedChanged(bool wanted);
    void changed();
    void busyChanged();
    void progressed(const QString& stage, double fraction);

private:
    /// By kind, and then by period. They are all measured at once, so that playing them is smooth.
    using PeriodEnds = std::array<std::vector<SharedSolved>, 2>;

    static std::optional<PeriodEnds> solve(const std::shared_ptr<const Deposit>& deposit,
                                           const Scenario& scenario, const Progress& progress);
    void showPick();

    const LiveSolver& pits_;
    bool isWanted_ = false;
    std::shared_ptr<const BlockModel> model_;
    Scenario scenario_;
    PeriodEnds ends_;
    QString failure_;
    PitResult::PeriodName pick_{ScheduleKind::pushbacks, SIZE_MAX};
    SharedSolved picked_;
    BackgroundJob solving_;
};

} // namespace pitwright
