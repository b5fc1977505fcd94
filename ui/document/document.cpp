#include "ui/document/document.h"

namespace pitwright {

Document::Document() {
    for (const BackgroundJob* job : {&reading_, &solving_, &exporting_}) {
        connect(job, &BackgroundJob::busyChanged, this, &Document::busyChanged);
        connect(job, &BackgroundJob::progressed, this, &Document::progressed);
    }
}

void Document::open(const Opening& opening) {
    reading_.start(
        [this, opening](const Progress& progress) -> BackgroundJob::Delivery {
            auto loaded = loadDeposit(opening.file, opening.options, KeptColumns::all, progress);
            if (!loaded) {
                return nullptr;
            }
            return [this, opening, deposit = std::make_shared<const Deposit>(std::move(*loaded))] {
                opening_ = opening;
                deposit_ = deposit;
                result_ = nullptr;
                solveFailure_.clear();
                solve();
                Q_EMIT depositChanged();
                Q_EMIT scenarioChanged();
                Q_EMIT resultChanged();
            };
        },
        [this, opening](const Error& error) { Q_EMIT openFailed(opening, error); });
}

void Document::setScenario(const Scenario& scenario) {
    if (scenario != opening_.scenario) {
        opening_.scenario = scenario;
        solve();
        Q_EMIT scenarioChanged();
    }
}

void Document::solve() {
    if (!deposit_) {
        return;
    }
    solving_.start(
        [this, deposit = deposit_,
         settings = scenario()](const Progress& progress) -> BackgroundJob::Delivery {
            auto solved = optimize(*deposit, settings, progress);
            if (!solved) {
                return nullptr;
            }
            return [this, result = std::make_shared<const PitResult>(std::move(*solved))] {
                setResult(result, {});
            };
        },
        [this](const Error& error) { setResult(nullptr, error.what()); });
}

void Document::setResult(std::shared_ptr<const PitResult> result, const QString& failure) {
    result_ = std::move(result);
    solveFailure_ = failure;
    Q_EMIT resultChanged();
}

bool Document::canExport() const {
    return !isBusy() && result_ && result_->pit.verdict.proven() && deposit_->model.hasPositions;
}

void Document::exportPit(const Exports& exports) {
    if (!canExport()) {
        return;
    }
    exporting_.start(
        [this, exports, deposit = deposit_, result = result_](const Progress&) {
            writeExports(exports, *deposit, *result);
            return [this, exports] { Q_EMIT exported(exports); };
        },
        [this](const Error& error) { Q_EMIT exportFailed(error.what()); });
}

} // namespace pitwright
