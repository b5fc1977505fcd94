#include "ui/document/results.h"

namespace pitwright {
namespace {

bool sharesItsShells(const ShellStudyKey& older, const ShellStudyKey& wanted) {
    return older.shells == wanted.shells;
}

bool isOfTheSameShells(const OneShellKey& older, const OneShellKey& wanted) {
    return older.shells->study->solved == wanted.shells->study->solved;
}

bool isOfTheSamePlan(const OnePeriodKey& older, const OnePeriodKey& wanted) {
    return older.production == wanted.production;
}

} // namespace

Results::Results()
    : pit_([this] { advance(); }), comparison_([this] { advance(); }),
      shells_([this] { advance(); }, sharesItsShells),
      shell_([this] { advance(); }, isOfTheSameShells), schedule_([this] { advance(); }),
      period_([this] { advance(); }, isOfTheSamePlan) {
    for (const BackgroundJob* job : {&pit_.job(), &shells_.job(), &schedule_.job()}) {
        connect(job, &BackgroundJob::progressed, this, &Results::progressed);
    }
}

void Results::follow(std::shared_ptr<Stages> stages, const Scenario& scenario,
                     const Scenario* compared) {
    stages_ = std::move(stages);
    scenario_ = scenario;
    const auto keyOf = [this](const Scenario* one) {
        return stages_ && one != nullptr ? std::optional(PitKey::of(*one)) : std::nullopt;
    };
    pit_.follow(stages_, keyOf(&scenario));
    comparison_.follow(stages_, keyOf(compared));
    advance();
}

void Results::advance() {
    const bool mayHaveAPit = stages_ && pit_.failure().isEmpty();
    std::optional<ShellStudyKey> shells;
    if (mayHaveAPit && wantsShells_) {
        shells = ShellStudyKey::of(scenario_);
    }
    std::optional<ScheduleKey> schedule;
    if (mayHaveAPit && wantsSchedule_) {
        schedule = ScheduleKey::of(scenario_);
    }
    shells_.want(stages_, std::move(shells));
    schedule_.want(stages_, std::move(schedule));
    // They would take the cores from a pit that is being dragged.
    if (!pit_.isBusy()) {
        shells_.startIfDue();
        schedule_.startIfDue();
    }

    std::optional<OneShellKey> shell;
    if (shells_.value()) {
        shell = {shells_.value(), pickedShell()};
    }
    std::optional<OnePeriodKey> period;
    if (schedule_.value()) {
        period = {schedule_.value(), pickedPeriod().kind, pickedPeriod().index};
    }
    shell_.want(stages_, std::move(shell));
    period_.want(stages_, std::move(period));
    shell_.startIfDue();
    period_.startIfDue();
    announce();
}

void Results::announce() {
    const auto tell = [this]<class State>(State& told, State now, void (Results::*signal)()) {
        if (told != now) {
            told = std::move(now);
            Q_EMIT(this->*signal)();
        }
    };
    tell(announced_.choice, {subject_, wantsShells_, wantsSchedule_}, &Results::choiceChanged);
    tell(announced_.shells, {shells_.value(), shells_.failure()}, &Results::shellsChanged);
    tell(announced_.schedule, {schedule_.value(), schedule_.failure()}, &Results::scheduleChanged);
    tell(announced_.shown, {shown(), pit_.failure()}, &Results::shownChanged);
    tell(announced_.comparison, {comparison_.latest(), comparison_.failure()},
         &Results::comparisonChanged);
    // Last, so that whoever has just been given work to do is busy by now.
    tell(announced_.busy, {isBusy(), pit_.isBusy(), isShownCurrent()}, &Results::busyChanged);
}

bool Results::isWanted(Subject subject) const {
    if (subject == Subject::pit) {
        return true;
    }
    return subject == Subject::shell ? wantsShells_ : wantsSchedule_;
}

void Results::setWanted(Subject subject, bool wanted) {
    if (subject == Subject::pit || wanted == isWanted(subject)) {
        return;
    }
    if (subject == Subject::shell) {
        wantsShells_ = wanted;
        pickedFactor_.reset();
    } else {
        wantsSchedule_ = wanted;
        pickedPeriod_.index = SIZE_MAX;
    }
    if (wanted) {
        subject_ = subject;
    } else if (subject_ == subject) {
        subject_ = Subject::pit;
    }
    advance();
}

void Results::show(Subject subject) {
    if (isWanted(subject)) {
        subject_ = subject;
        advance();
    }
}

const SharedExcavation& Results::shown() const {
    if (subject_ == Subject::shell && shell_.value()) {
        return shell_.value();
    }
    if (subject_ == Subject::period && period_.value()) {
        return period_.value();
    }
    return pit_.latest();
}

bool Results::isShownCurrent() const {
    const bool awaitsShell = subject_ == Subject::shell && (shells_.isBusy() || shell_.isBusy());
    const bool awaitsPeriod =
        subject_ == Subject::period && (schedule_.isBusy() || period_.isBusy());
    return shown() && !pit_.isBusy() && !awaitsShell && !awaitsPeriod;
}

bool Results::isBusy() const {
    return pit_.isBusy() || comparison_.isBusy() || shells_.isBusy() || shell_.isBusy() ||
           schedule_.isBusy() || period_.isBusy();
}

void Results::pickShell(std::size_t index) {
    if (shells_.value()) {
        pickedFactor_ = shells_.value()->study->shells().list.at(index).factor;
        show(Subject::shell);
    }
}

std::size_t Results::pickedShell() const {
    const ShellStudy& study = *shells_.value()->study;
    return pickedFactor_ ? study.shells().nearest(*pickedFactor_) : study.finalPit();
}

void Results::pickPeriod(ScheduleKind kind, std::size_t index) {
    pickedPeriod_ = {kind, index};
    show(Subject::period);
}

PitResult::PeriodName Results::pickedPeriod() const {
    const std::size_t count = schedule_.value()->plan->of(pickedPeriod_.kind).periods.size();
    return {pickedPeriod_.kind, std::min(pickedPeriod_.index, count - 1)};
}

} // namespace pitwright
