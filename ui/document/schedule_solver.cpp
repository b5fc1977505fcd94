#include "ui/document/schedule_solver.h"

#include "ui/widgets/qt_text.h"

namespace pitwright {

ScheduleSolver::ScheduleSolver(const LiveSolver& pits) : pits_(pits) {
    connect(&pits, &LiveSolver::busyChanged, this, &ScheduleSolver::update);
    connect(&solving_, &BackgroundJob::busyChanged, this, &ScheduleSolver::busyChanged);
    connect(&solving_, &BackgroundJob::progressed, this, &ScheduleSolver::progressed);
}

void ScheduleSolver::setWanted(bool wanted) {
    if (std::exchange(isWanted_, wanted) != wanted) {
        pick_.index = SIZE_MAX;
        solving_.cancel();
        update();
        showPick();
        Q_EMIT wantedChanged(wanted);
    }
}

void ScheduleSolver::follow(std::shared_ptr<const BlockModel> model, const Scenario& scenario) {
    const bool stands = model == model_ && scenario.ofPit() == scenario_.ofPit() &&
                        scenario.shells == scenario_.shells &&
                        scenario.schedule == scenario_.schedule;
    model_ = std::move(model);
    scenario_ = scenario;
    if (!stands) {
        ends_ = {};
        failure_.clear();
        picked_ = nullptr;
        solving_.cancel();
    }
}

void ScheduleSolver::update() {
    const SharedSolved& pit = pits_.solved();
    if (!isWanted_ || isBusy() || !ends_.front().empty() || !failure_.isEmpty() ||
        !pits_.hasSettledOn(model_, scenario_)) {
        return;
    }
    solving_.start(
        [this, deposit = pit->deposit,
         scenario = scenario_](const Progress& progress) -> BackgroundJob::Delivery {
            const auto ends = solve(deposit, scenario, progress);
            if (!ends) {
                return nullptr;
            }
            return [this, ends] {
                ends_ = *ends;
                showPick();
            };
        },
        [this](const Error& error) {
            failure_ = inWindowWords(error.what());
            Q_EMIT changed();
        });
    Q_EMIT changed();
}

std::optional<ScheduleSolver::PeriodEnds>
ScheduleSolver::solve(const std::shared_ptr<const Deposit>& deposit, const Scenario& scenario,
                      const Progress& progress) {
    const auto plan = planProduction(*deposit, scenario, progress);
    if (!plan) {
        return std::nullopt;
    }
    const std::vector<Cutoff> cutoffs = deposit->valuation.cutoffs();
    PeriodEnds ends;
    for (const ScheduleKind kind : {ScheduleKind::blocks, ScheduleKind::pushbacks}) {
        for (std::size_t period = 0; period < plan->of(kind).periods.size(); ++period) {
            if (progress.cancelled()) {
                return std::nullopt;
            }
            PitResult result = plan->resultOf(*deposit, {kind, period}, false);
            Reserves reserves = reservesOf(deposit->valuation, deposit->ground, result.pit);
            ends[std::size_t(kind)].push_back(std::make_shared<const Solved>(
                Solved{deposit, std::move(result), std::move(reserves), cutoffs, nullptr, plan}));
        }
    }
    return ends;
}

void ScheduleSolver::pick(ScheduleKind kind, std::size_t period) {
    pick_ = {kind, period};
    showPick();
}

void ScheduleSolver::showPick() {
    const std::vector<SharedSolved>& ends = ends_[std::size_t(pick_.kind)];
    const SharedSolved now =
        isWanted_ && !ends.empty() ? ends[std::min(pick_.index, ends.size() - 1)] : nullptr;
    if (std::exchange(picked_, now) != now) {
        Q_EMIT changed();
    }
}

} // namespace pitwright
