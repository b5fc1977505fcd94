#pragma once

#include "ui/document/live_solver.h"

namespace pitwright {

/// While they are wanted, keeps shells in step with the settings. They are solved once the ultimate
/// pit has settled, and are dropped at once when they no longer match.
class ShellSolver : public QObject {
    Q_OBJECT

public:
    explicit ShellSolver(const LiveSolver& pits);

    bool isWanted() const { return isWanted_; }
    void setWanted(bool wanted);
    /// Call update() once the LiveSolver has been told too.
    void follow(std::shared_ptr<const BlockModel> model, const Scenario& scenario);
    void update();

    /// Null unless it is of the current pit settings and factors.
    const std::shared_ptr<const ShellStudy>& study() const { return study_; }
    const std::shared_ptr<const Deposit>& deposit() const { return deposit_; }
    const QString& failure() const { return failure_; }
    bool isBusy() const { return solving_.isBusy() || picking_.isBusy(); }

    void pick(std::size_t shell);
    std::size_t pickedIndex() const;
    /// It may lag behind pick(), while busy.
    const SharedSolved& picked() const { return picked_; }

Q_SIGNALS:
    void wantedChanged(bool wanted);
    void studyChanged();
    void pickChanged();
    void busyChanged();
    void progressed(const QString& stage, double fraction);

private:
    void drop();
    void measurePick();

    const LiveSolver& pits_;
    bool isWanted_ = false;
    std::shared_ptr<const BlockModel> model_;
    Scenario scenario_;
    std::optional<ShellSettings> started_; ///< Those last sent to be solved.
    std::shared_ptr<const Deposit> deposit_;
    std::shared_ptr<const ShellStudy> study_;
    QString failure_;
    std::optional<double> pickedFactor_; ///< Empty for the final pit.
    SharedSolved picked_;
    BackgroundJob solving_;
    BackgroundJob picking_;
};

} // namespace pitwright
