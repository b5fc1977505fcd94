#include "ui/document/shell_solver.h"

#include "ui/widgets/qt_text.h"

namespace pitwright {

ShellSolver::ShellSolver(const LiveSolver& pits) : pits_(pits) {
    connect(&pits, &LiveSolver::busyChanged, this, &ShellSolver::update);
    connect(&solving_, &BackgroundJob::busyChanged, this, &ShellSolver::busyChanged);
    connect(&picking_, &BackgroundJob::busyChanged, this, &ShellSolver::busyChanged);
    connect(&solving_, &BackgroundJob::progressed, this, &ShellSolver::progressed);
}

void ShellSolver::setWanted(bool wanted) {
    if (std::exchange(isWanted_, wanted) != wanted) {
        pickedFactor_.reset();
        drop();
        update();
        Q_EMIT wantedChanged(wanted);
    }
}

void ShellSolver::follow(std::shared_ptr<const BlockModel> model, const Scenario& scenario) {
    const bool stands = model == model_ && scenario.ofPit() == scenario_.ofPit() &&
                        scenario.shells.checkedFactors() == scenario_.shells.checkedFactors();
    model_ = std::move(model);
    scenario_ = scenario;
    if (!stands) {
        drop();
    }
}

void ShellSolver::drop() {
    const bool hadPick = std::exchange(picked_, nullptr) != nullptr;
    started_.reset();
    study_ = nullptr;
    deposit_ = nullptr;
    failure_.clear();
    solving_.cancel();
    picking_.cancel();
    Q_EMIT studyChanged();
    // With a new model, the ultimate pit is about to be cleared, and must not be shown first.
    if (hadPick && pits_.solved() && &pits_.solved()->model() == model_.get()) {
        Q_EMIT pickChanged();
    }
}

void ShellSolver::update() {
    const SharedSolved& pit = pits_.solved();
    if (!isWanted_ || started_ == scenario_.shells || !pits_.hasSettledOn(model_, scenario_)) {
        return;
    }
    started_ = scenario_.shells;
    solving_.start(
        [this, deposit = pit->deposit, scenario = scenario_,
         known = study_ ? study_->solved
                        : nullptr](const Progress& progress) -> BackgroundJob::Delivery {
            const auto solved = known ? known : solveShells(*deposit, scenario, progress);
            if (!solved) {
                return nullptr;
            }
            return [this, deposit,
                    study = std::make_shared<const ShellStudy>(*deposit, solved, scenario.shells)] {
                deposit_ = deposit;
                study_ = study;
                failure_.clear();
                measurePick();
                Q_EMIT studyChanged();
            };
        },
        [this](const Error& error) {
            drop();
            started_ = scenario_.shells;
            failure_ = inWindowWords(error.what());
            Q_EMIT studyChanged();
        });
}

std::size_t ShellSolver::pickedIndex() const {
    return pickedFactor_ ? study_->shells().nearest(*pickedFactor_) : study_->finalPit();
}

void ShellSolver::pick(std::size_t shell) {
    if (study_) {
        pickedFactor_ = study_->shells().list.at(shell).factor;
        // One under way is let finish, or a fast scrub would never show any.
        picking_.isBusy() ? void() : measurePick();
    }
}

void ShellSolver::measurePick() {
    picking_.start(
        [this, deposit = deposit_, study = study_, shell = pickedIndex()](const Progress&) {
            PitResult result = study->resultOf(*deposit, shell, false);
            Reserves reserves = reservesOf(deposit->valuation, deposit->ground, result.pit);
            const auto solved = std::make_shared<const Solved>(
                Solved{deposit, std::move(result), std::move(reserves),
                       deposit->valuation.cutoffs(), study});
            return [this, solved, shell] {
                picked_ = solved;
                shell == pickedIndex() ? void() : measurePick();
                Q_EMIT pickChanged();
            };
        },
        [this](const Error& error) {
            drop();
            started_ = scenario_.shells;
            failure_ = error.what();
        });
}

} // namespace pitwright
