#pragma once

#include "core/project/stages/design_stages.h"
#include "core/project/stages/schedule_stages.h"
#include "ui/document/comparison.h"
#include "ui/document/live_pit.h"

namespace pitwright {

/// What is worked out from the current scenario. The pit is always kept current. The shells and the
/// schedule are worked out while they are shown, and then kept until a setting makes them stale.
class Results : public QObject {
    Q_OBJECT

public:
    /// The chosen pit is the study's own, which may be the ultimate one. The design is drawn round
    /// it, and stands for the ultimate pit while it is not asked for.
    enum class Subject { pit, shell, period, chosen, design };
    static constexpr std::array subjects{Subject::pit, Subject::shell, Subject::period,
                                         Subject::chosen, Subject::design};
    enum class Standing { notRun, working, stale, failed, current };

    Results();

    /// `stages` is null with no model. The pits of the `compared` scenarios are wanted too.
    void follow(std::shared_ptr<Stages> stages, const Scenario& scenario,
                std::vector<Scenario> compared);
    /// For a new study.
    void forgetShellsAndSchedule();

    Subject subject() const { return subject_; }
    void show(Subject subject);
    Standing standingOf(Subject subject) const;
    /// Null while there is none. Of a shell or a period, it is the one that is picked.
    const SharedExcavation& excavationOf(Subject subject) const;

    /// That of the subject; or the ultimate pit, while there is none.
    const SharedExcavation& shown() const;
    /// False while what is shown is a preview, is of earlier settings, or is about to be replaced.
    bool isShownCurrent() const;
    bool isBusy() const;

    const LivePit& pit() const { return pit_; }
    const Comparison& comparison() const { return comparison_; }
    const Stage<ShellStudyKey>& shells() const { return shells_; }
    const Stage<ScheduleKey>& schedule() const { return schedule_; }
    /// False where the study's pit is the ultimate pit.
    bool hasChosenPit() const { return hasChosenPit_; }
    /// Null unless it is of the settings as they are.
    SharedExcavation currentChosenPit() const;
    /// Why the subject has no result; or empty.
    QString failureOf(Subject subject) const;

    // Picking a shell or a period shows it. Each of these needs its stage's value.
    void pickShell(std::size_t index);
    std::size_t pickedShell() const;
    /// A period past the end is the last.
    void pickPeriod(ScheduleKind kind, std::size_t index);
    PitResult::PeriodName pickedPeriod() const;

Q_SIGNALS:
    void shownChanged();
    void comparisonChanged();
    void shellsChanged();
    void scheduleChanged();
    /// Of the subject.
    void choiceChanged();
    void busyChanged();
    void progressed(const QString& stage, double fraction);

private:
    /// A value, or the failure in its place.
    using Outcome = std::pair<std::shared_ptr<const void>, QString>;

    /// What has been signalled.
    struct Announced {
        Outcome shown;
        std::vector<Comparison::Entry> comparison;
        Outcome shells;
        Outcome schedule;
        Subject choice = Subject::pit;
        std::tuple<bool, bool, std::array<Standing, subjects.size()>> busy;
    };

    void advance();
    void announce();

    std::shared_ptr<Stages> stages_;
    Scenario scenario_;
    std::vector<Scenario> compared_;
    Subject subject_ = Subject::pit;
    bool wantsShells_ = false;
    bool wantsSchedule_ = false;
    bool hasChosenPit_ = false;
    bool wantsDesign_ = false;
    std::optional<double> pickedFactor_; ///< Empty for the final pit.
    int pickedPart_ = 0;
    PitResult::PeriodName pickedPeriod_{ScheduleKind::pushbacks, SIZE_MAX};
    Announced announced_;

    LivePit pit_;
    Comparison comparison_;
    Stage<ShellStudyKey> shells_;
    Stage<OneShellKey> shell_;
    Stage<ScheduleKey> schedule_;
    Stage<OnePeriodKey> period_;
    Stage<ChosenPitKey> chosen_;
    Stage<DesignKey> design_;
};

} // namespace pitwright
