#pragma once

#include "core/project/stages/schedule_stages.h"
#include "ui/document/live_pit.h"

namespace pitwright {

/// What is worked out from the current scenario: its pit, and if they are wanted its shells and its
/// schedule. All may be current at once, and one of them is shown.
class Results : public QObject {
    Q_OBJECT

public:
    enum class Subject { pit, shell, period };

    Results();

    /// `stages` is null with no model. `compared` is another scenario whose pit is wanted, or null.
    void follow(std::shared_ptr<Stages> stages, const Scenario& scenario, const Scenario* compared);

    /// The pit is always wanted. Wanting one of the others shows it.
    bool isWanted(Subject subject) const;
    void setWanted(Subject subject, bool wanted);
    Subject subject() const { return subject_; }
    /// Does nothing unless it is wanted.
    void show(Subject subject);

    /// That of the subject; or the ultimate pit, while there is none.
    const SharedExcavation& shown() const;
    /// False while what is shown is a preview, is of earlier settings, or is about to be replaced.
    bool isShownCurrent() const;
    bool isBusy() const;

    const LivePit& pit() const { return pit_; }
    const LivePit& comparison() const { return comparison_; }
    const Stage<ShellStudyKey>& shells() const { return shells_; }
    const Stage<ScheduleKey>& schedule() const { return schedule_; }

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
    /// Of what is wanted, or of the subject.
    void choiceChanged();
    void busyChanged();
    void progressed(const QString& stage, double fraction);

private:
    /// A value, or the failure in its place.
    using Outcome = std::pair<std::shared_ptr<const void>, QString>;

    /// What has been signalled.
    struct Announced {
        Outcome shown;
        Outcome comparison;
        Outcome shells;
        Outcome schedule;
        std::tuple<Subject, bool, bool> choice;
        std::tuple<bool, bool, bool> busy;
    };

    void advance();
    void announce();

    std::shared_ptr<Stages> stages_;
    Scenario scenario_;
    Subject subject_ = Subject::pit;
    bool wantsShells_ = false;
    bool wantsSchedule_ = false;
    std::optional<double> pickedFactor_; ///< Empty for the final pit.
    PitResult::PeriodName pickedPeriod_{ScheduleKind::pushbacks, SIZE_MAX};
    Announced announced_;

    LivePit pit_;
    LivePit comparison_;
    Stage<ShellStudyKey> shells_;
    Stage<OneShellKey> shell_;
    Stage<ScheduleKey> schedule_;
    Stage<OnePeriodKey> period_;
};

} // namespace pitwright
