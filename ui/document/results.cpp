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

bool isTheSameFixedPit(const ChosenPitKey& older, const ChosenPitKey& wanted) {
    const auto* was = std::get_if<FixedPitKey>(&older.source);
    const auto* is = std::get_if<FixedPitKey>(&wanted.source);
    return was != nullptr && is != nullptr && was->pit == is->pit;
}

bool differsOnlyByItsPins(const DesignKey& older, const DesignKey& wanted) {
    DesignSettings moved = older.settings;
    moved.exitAzimuth = wanted.settings.exitAzimuth;
    moved.direction = wanted.settings.direction;
    return older.shell == wanted.shell && older.minWidth == wanted.minWidth &&
           moved == wanted.settings;
}

} // namespace

Results::Results()
    : pit_([this] { advance(); }), comparison_([this] { advance(); }),
      shells_([this] { advance(); }, sharesItsShells),
      shell_([this] { advance(); }, isOfTheSameShells), schedule_([this] { advance(); }),
      period_([this] { advance(); }, isOfTheSamePlan),
      chosen_([this] { advance(); }, isTheSameFixedPit),
      design_([this] { advance(); }, differsOnlyByItsPins) {
    for (const BackgroundJob* job :
         {&pit_.job(), &shells_.job(), &schedule_.job(), &chosen_.job(), &design_.job()}) {
        connect(job, &BackgroundJob::progressed, this, &Results::progressed);
    }
}

void Results::follow(std::shared_ptr<Stages> stages, const Scenario& scenario,
                     std::vector<Scenario> compared) {
    stages_ = std::move(stages);
    scenario_ = scenario;
    compared_ = std::move(compared);
    pit_.follow(stages_, stages_ ? std::optional(PitKey::of(scenario)) : std::nullopt);
    advance();
}

void Results::forgetShellsAndSchedule() {
    subject_ = Subject::pit;
    wantsShells_ = false;
    wantsSchedule_ = false;
    pickedFactor_.reset();
    pickedPeriod_.index = SIZE_MAX;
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
    hasChosenPit_ = mayHaveAPit && !chosenPitInWords(scenario_).empty();
    chosen_.want(stages_,
                 hasChosenPit_ ? std::optional(ChosenPitKey::of(scenario_)) : std::nullopt);
    wantsDesign_ = mayHaveAPit && scenario_.design.isOn;
    design_.want(stages_, wantsDesign_ ? std::optional(DesignKey::of(scenario_)) : std::nullopt);
    // They would take the cores from a pit that is being dragged.
    comparison_.follow(stages_, compared_, !pit_.isBusy());
    if (!pit_.isBusy() && subject_ == Subject::shell) {
        shells_.startIfDue();
    }
    if (!pit_.isBusy() && subject_ == Subject::chosen) {
        chosen_.startIfDue();
    }
    if (!pit_.isBusy() && subject_ == Subject::design) {
        design_.startIfDue();
    }
    if (!pit_.isBusy() && subject_ == Subject::period) {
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
    tell(announced_.choice, subject_, &Results::choiceChanged);
    tell(announced_.shells, {shells_.value(), shells_.failure()}, &Results::shellsChanged);
    tell(announced_.schedule, {schedule_.value(), schedule_.failure()}, &Results::scheduleChanged);
    tell(announced_.shown, {shown(), pit_.failure()}, &Results::shownChanged);
    tell(announced_.comparison, comparison_.entries(), &Results::comparisonChanged);
    // Last, so that whoever has just been given work to do is busy by now.
    const std::array standings{standingOf(Subject::pit), standingOf(Subject::shell),
                               standingOf(Subject::period), standingOf(Subject::chosen),
                               standingOf(Subject::design)};
    tell(announced_.busy, {isBusy(), isShownCurrent(), standings}, &Results::busyChanged);
}

void Results::show(Subject subject) {
    subject_ = subject;
    wantsShells_ = wantsShells_ || subject == Subject::shell;
    wantsSchedule_ = wantsSchedule_ || subject == Subject::period;
    advance();
}

Results::Standing Results::standingOf(Subject subject) const {
    const auto standingOfPlan = [&](bool isWanted, const auto& plan, const auto& picked) {
        if (!isWanted) {
            return Standing::notRun;
        }
        if (plan.isBusy()) {
            return plan.isUnderWay() || subject == subject_ ? Standing::working : Standing::stale;
        }
        if (picked.isBusy()) {
            return Standing::working;
        }
        return picked.value() ? Standing::current : Standing::failed;
    };
    if (subject == Subject::shell) {
        return standingOfPlan(wantsShells_, shells_, shell_);
    }
    if (subject == Subject::period) {
        return standingOfPlan(wantsSchedule_, schedule_, period_);
    }
    if (subject == Subject::chosen && hasChosenPit_) {
        return standingOfPlan(true, chosen_, chosen_);
    }
    if (subject == Subject::design) {
        return standingOfPlan(wantsDesign_, design_, design_);
    }
    if (pit_.isBusy()) {
        return Standing::working;
    }
    return pit_.latest() ? Standing::current : Standing::failed;
}

const SharedExcavation& Results::excavationOf(Subject subject) const {
    if (subject == Subject::chosen && hasChosenPit_) {
        return chosen_.value();
    }
    if (subject == Subject::design && wantsDesign_) {
        return design_.value();
    }
    if (subject == Subject::pit || subject == Subject::chosen || subject == Subject::design) {
        return pit_.latest();
    }
    return subject == Subject::shell ? shell_.value() : period_.value();
}

SharedExcavation Results::currentChosenPit() const {
    const bool isCurrent = !pit_.isBusy() && standingOf(Subject::chosen) == Standing::current;
    return isCurrent ? excavationOf(Subject::chosen) : nullptr;
}

QString Results::failureOf(Subject subject) const {
    const std::array failures{QString(), shells_.failure(), schedule_.failure(), chosen_.failure(),
                              design_.failure()};
    return failures[static_cast<std::size_t>(subject)] + pit_.failure();
}

const SharedExcavation& Results::shown() const {
    return excavationOf(subject_) ? excavationOf(subject_) : pit_.latest();
}

bool Results::isShownCurrent() const {
    return !pit_.isBusy() && standingOf(subject_) == Standing::current;
}

bool Results::isBusy() const {
    return pit_.isBusy() || comparison_.isBusy() ||
           standingOf(Subject::shell) == Standing::working ||
           standingOf(Subject::period) == Standing::working ||
           standingOf(Subject::chosen) == Standing::working ||
           standingOf(Subject::design) == Standing::working;
}

void Results::pickShell(std::size_t index) {
    if (shells_.value()) {
        pickedFactor_ = shells_.value()->study->shells().list.at(index).factor;
        pickedPart_ = shells_.value()->study->shells().list.at(index).part;
        show(Subject::shell);
    }
}

std::size_t Results::pickedShell() const {
    const ShellStudy& study = *shells_.value()->study;
    return pickedFactor_ ? study.shells().nearest(*pickedFactor_, pickedPart_) : study.finalPit();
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
