#pragma once

#include "core/project/exports.h"
#include "ui/document/background_job.h"

namespace pitwright {

/// What to open, and how.
struct Opening {
    std::filesystem::path file;
    ModelOptions options;
    Scenario scenario;
};

/// The open model, its settings and its pit. Reading, solving and exporting run in the background.
class Document : public QObject {
    Q_OBJECT

public:
    Document();

    /// The model that is open stays so until this one has been read.
    void open(const Opening& opening);
    void cancelOpening() { reading_.cancel(); }
    void setScenario(const Scenario& scenario);

    /// Does nothing unless canExport().
    void exportPit(const Exports& exports);

    /// How the open model was read, with the scenario as it is now.
    const Opening& opening() const { return opening_; }
    const Scenario& scenario() const { return opening_.scenario; }
    const std::shared_ptr<const Deposit>& deposit() const { return deposit_; }

    /// While a solve runs, this is the pit of earlier settings. Null if the last solve failed.
    const std::shared_ptr<const PitResult>& result() const { return result_; }
    const QString& solveFailure() const { return solveFailure_; }

    bool isOpening() const { return reading_.isBusy(); }
    bool isSolving() const { return solving_.isBusy(); }
    bool isBusy() const { return isOpening() || isSolving() || exporting_.isBusy(); }

    /// True only with a proven pit for the settings as they are.
    bool canExport() const;

Q_SIGNALS:
    void depositChanged();
    void scenarioChanged();
    void resultChanged();
    void busyChanged();
    void progressed(const QString& stage, double fraction);
    void openFailed(const pitwright::Opening& opening, const pitwright::Error& error);
    void exported(const pitwright::Exports& exports);
    void exportFailed(const QString& message);

private:
    void solve();
    void setResult(std::shared_ptr<const PitResult> result, const QString& failure);

    Opening opening_;
    std::shared_ptr<const Deposit> deposit_;
    std::shared_ptr<const PitResult> result_;
    QString solveFailure_;
    BackgroundJob reading_;
    BackgroundJob solving_;
    BackgroundJob exporting_;
};

} // namespace pitwright
