#include "ui/document/live_solver.h"

#include "ui/widgets/qt_text.h"

namespace pitwright {

LiveSolver::LiveSolver() {
    connect(&previewing_, &BackgroundJob::busyChanged, this, &LiveSolver::busyChanged);
    connect(&solving_, &BackgroundJob::busyChanged, this, &LiveSolver::busyChanged);
    connect(&solving_, &BackgroundJob::progressed, this, &LiveSolver::progressed);
}

void LiveSolver::clear() {
    previewing_.cancel();
    solving_.cancel();
    model_ = nullptr;
    recent_.clear();
    show(nullptr);
}

void LiveSolver::request(std::shared_ptr<const BlockModel> model, Scenario scenario) {
    scenario = scenario.ofPit();
    if (model != model_) {
        clear();
    } else if (scenario == scenario_) {
        return;
    }
    model_ = std::move(model);
    scenario_ = std::move(scenario);

    const auto known =
        std::ranges::find(recent_, scenario_, [](const SharedSolved& one) -> const Scenario& {
            return one->result.scenario;
        });
    if (known != recent_.end()) {
        show(*known);
        previewing_.cancel();
        solving_.cancel();
    } else if (!solved_ || solved_->result.survey.blocks == 0 || !solved_->result.slope) {
        startSolve();
    } else {
        // The solve follows the preview, since each can use every core.
        solving_.cancel();
        if (!previewing_.isBusy()) {
            startPreview();
        }
    }
}

bool LiveSolver::hasSettledOn(const std::shared_ptr<const BlockModel>& model,
                              const Scenario& scenario) const {
    return !isBusy() && solved_ && &solved_->model() == model.get() &&
           solved_->result.scenario == scenario.ofPit();
}

std::shared_ptr<const Deposit> LiveSolver::knownDeposit() const {
    const auto serves = [&](const SharedSolved& one) {
        return one && one->result.scenario.economics == scenario_.economics;
    };
    const auto known = std::ranges::find_if(recent_, serves);
    return serves(solved_)          ? solved_->deposit
           : known != recent_.end() ? (*known)->deposit
                                    : nullptr;
}

void LiveSolver::startPreview() {
    const auto goOn = [this, previewed = scenario_] {
        if (previewed != scenario_) {
            startPreview();
        } else if (!solving_.isBusy()) {
            startSolve();
        }
    };
    previewing_.start(
        [=, this, model = model_, scenario = scenario_, last = solved_,
         known = knownDeposit()](const Progress& progress) {
            const auto deposit =
                known ? known : std::make_shared<const Deposit>(model, scenario.economics);
            auto result = preview(*deposit, scenario, last->result.pit, progress);
            const auto solved = result ? std::make_shared<const Solved>(
                                             Solved{deposit, std::move(*result), {}, last->cutoffs})
                                       : last;
            return [=, this] {
                solved_ = solved;
                goOn();
                Q_EMIT changed();
            };
        },
        [goOn](const Error&) { goOn(); });
}

void LiveSolver::startSolve() {
    solving_.start(
        [this, model = model_, scenario = scenario_, last = solved_,
         known = knownDeposit()](const Progress& progress) -> BackgroundJob::Delivery {
            const auto solved = std::make_shared<Solved>();
            solved->deposit =
                known ? known : std::make_shared<const Deposit>(model, scenario.economics);
            auto result =
                last ? optimizeAfter(last->result.pit, *solved->deposit, scenario, progress)
                     : optimize(*solved->deposit, scenario, progress);
            if (!result) {
                return nullptr;
            }
            solved->result = std::move(*result);
            solved->reserves =
                reservesOf(solved->deposit->valuation, solved->deposit->ground, solved->result.pit);
            solved->cutoffs = solved->deposit->valuation.cutoffs();
            return [this, solved] {
                // Each may hold values of its own, at 16 bytes a cell.
                constexpr std::size_t cellsToKeep = 60'000'000;
                previewing_.cancel();
                recent_.push_front(solved);
                recent_.resize(std::min(
                    recent_.size(),
                    std::clamp<std::size_t>(cellsToKeep / model_->grid.cellCount(), 2, 50)));
                show(solved);
            };
        },
        [this](const Error& error) {
            previewing_.cancel();
            show(nullptr, inWindowWords(error.what()));
        });
}

void LiveSolver::show(SharedSolved solved, const QString& failure) {
    solved_ = std::move(solved);
    failure_ = failure;
    Q_EMIT changed();
}

} // namespace pitwright
