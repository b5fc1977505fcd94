#pragma once

#include "core/exports/excavation_exports.h"
#include "ui/document/results.h"

#include <QPointer>
#include <QUndoStack>

namespace pitwright {

/// A project with its model read: all that one step of undo restores.
struct Study {
    Project project;
    std::shared_ptr<const BlockModel> model;
};

/// Null if cancelled. A model with no value column is given a draft of its economics.
std::optional<Study> readStudy(Project project, const Progress& progress);

/// The open study and its pit. Reading, solving and exporting run in the background.
class Document : public QObject {
    Q_OBJECT

public:
    using ViewTexts = std::map<std::string, std::string>;
    using Change = std::function<void(Scenario&)>;

    Document();
    ~Document() override;

    /// The study that is open stays so until this one has been read.
    void open(const Project& project, bool isUnsaved = false);
    void adopt(Study study, bool isUnsaved = false);
    void close() { adopt({}); }
    /// Throws Error.
    void save(const std::filesystem::path& file);
    /// Beside the project, or at home if that cannot be written: its name, and then `ending`.
    std::filesystem::path suggestedFile(const std::string& ending) const;
    void cancelReadingAndExporting();

    /// Each of these is one step of undo; but all between beginDrag and endDrag are one.
    void change(const QString& what, const Change& change);
    void changeStudy(const QString& what, const std::function<void(Study&)>& change);
    void duplicateScenario();
    /// With a number after it, if another has that name.
    void renameScenario(const std::string& name);
    void beginDrag() { drag_ = ++dragCount_; }
    void endDrag() { drag_ = 0; }
    QUndoStack& undoStack() { return undo_; }
    bool isUnsaved() const { return model() && !undo_.isClean(); }

    const Project& project() const { return study_.project; }
    const Scenario& scenario() const { return project().scenario(); }
    const std::shared_ptr<const BlockModel>& model() const { return study_.model; }
    /// Null with no model.
    const std::shared_ptr<Stages>& stages() const { return stages_; }
    Results& results() { return results_; }
    const Results& results() const { return results_; }
    /// What is drawn, measured and exported.
    const SharedExcavation& shown() const { return results_.shown(); }
    /// Of the pit that is shown, or under a preview the one before it, with those marked that the
    /// project accepts.
    std::vector<Doubt> doubts() const;
    /// One step of undo.
    void setAccepted(const Doubt& doubt, bool isAccepted);

    /// Solves the scenarios of these names too, but for the current one.
    void compareWith(std::vector<std::string> names);

    /// How the study is being looked at. It is saved with it, but is no step of undo.
    const ViewTexts& view() const { return view_; }
    void setView(ViewTexts view) { view_ = std::move(view); }
    /// With the view.
    Project projectToSave() const;

    /// True only with a proven pit for the settings as they are.
    bool canExport() const;
    /// Does nothing unless canExport().
    void exportPit(Exports exports);

    bool canCancel() const { return reading_.isBusy() || exporting_.isBusy(); }
    bool isBusy() const { return canCancel() || results_.isBusy(); }
    /// A panel's own work then counts until it is done, without holding anything up.
    void awaitSideWork(const BackgroundJob& job);
    bool hasSideWork() const;

Q_SIGNALS:
    void modelChanged();
    /// After modelChanged, where the whole study is another.
    void opened();
    void projectChanged();
    void shownChanged();
    void comparisonChanged();
    void busyChanged();
    void sideWorkChanged();
    void progressed(const QString& stage, double fraction);
    void openFailed(const pitwright::Project& project, const pitwright::Error& error);
    void exported(const pitwright::Exported& written);
    void exportFailed(const QString& message);
    /// For the status bar.
    void announced(const QString& message);
    /// For whoever can show the setting with that key in the project.
    void settingWanted(const QString& key);

private:
    class Swap;

    void swapIn(Study& study);
    void followStudy();
    void noteDoubts();

    Study study_;
    ViewTexts view_;
    std::vector<std::string> comparedNames_;
    std::vector<Doubt> doubts_;
    int drag_ = 0;
    int dragCount_ = 0;
    QUndoStack undo_;
    std::shared_ptr<Stages> stages_;
    Results results_;
    BackgroundJob reading_;
    BackgroundJob exporting_;
    std::vector<QPointer<const BackgroundJob>> sideJobs_;
};

} // namespace pitwright
