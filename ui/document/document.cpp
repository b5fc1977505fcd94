#include "ui/document/document.h"

#include "core/project/project_file.h"

namespace pitwright {

/// Holds whichever of two studies is not in the document.
class Document::Swap : public QUndoCommand {
public:
    Swap(Document& document, const QString& what, Study other)
        : QUndoCommand(what), document_(document), other_(std::move(other)), drag_(document.drag_) {
    }

    void undo() override { redo(); }
    void redo() override {
        other_.project.file = document_.project().file;
        document_.swapIn(other_);
    }
    int id() const override { return drag_ == 0 ? -1 : drag_; }
    bool mergeWith(const QUndoCommand* /*later*/) override {
        setObsolete(other_.project == document_.project());
        return true;
    }

private:
    Document& document_;
    Study other_;
    int drag_;
};

std::optional<Study> readStudy(Project project, const Progress& progress) {
    if (project.file.empty()) {
        findModel(project);
    }
    const auto model = loadModel(project, KeptColumns::all, progress);
    if (!model) {
        return std::nullopt;
    }
    if (Economics& economics = project.scenario().economics;
        !model->valueAttribute && economics == Economics{}) {
        economics = suggestEconomics(*model);
    }
    return Study{std::move(project), model};
}

Document::Document() {
    for (const BackgroundJob* job : {&reading_, &exporting_}) {
        connect(job, &BackgroundJob::busyChanged, this, &Document::busyChanged);
        connect(job, &BackgroundJob::progressed, this, &Document::progressed);
    }
    connect(&results_, &Results::busyChanged, this, &Document::busyChanged);
    connect(&results_, &Results::progressed, this, &Document::progressed);
    connect(&results_, &Results::shownChanged, this, &Document::shownChanged);
    connect(&results_, &Results::comparisonChanged, this, &Document::comparisonChanged);
}

Document::~Document() {
    undo_.blockSignals(true);
}

void Document::open(const Project& project, bool isUnsaved) {
    reading_.start(
        [this, project, isUnsaved](const Progress& progress) -> BackgroundJob::Delivery {
            const auto study = readStudy(project, progress);
            if (!study) {
                return nullptr;
            }
            return [=, this] {
                adopt(*study, isUnsaved || (!project.file.empty() &&
                                            study->project.modelFile != project.modelFile));
            };
        },
        [this, project](const Error& error) { Q_EMIT openFailed(project, error); });
}

void Document::adopt(Study study, bool isUnsaved) {
    reading_.cancel();
    comparedName_.clear();
    results_.setWanted(Results::Subject::shell, false);
    results_.setWanted(Results::Subject::period, false);
    undo_.clear();
    swapIn(study);
    if (isUnsaved) {
        undo_.resetClean();
    }
}

void Document::swapIn(Study& study) {
    std::swap(study, study_);
    if (study.model != model()) {
        stages_ = model() ? std::make_shared<Stages>(model()) : nullptr;
    }
    compareWith(comparedName_);
    if (study.model != model()) {
        Q_EMIT modelChanged();
    }
    Q_EMIT projectChanged();
}

void Document::save(const std::filesystem::path& file) {
    writeProject(project(), file);
    study_.project.file = file;
    undo_.setClean();
    Q_EMIT projectChanged();
}

void Document::cancelReadingAndExporting() {
    reading_.cancel();
    exporting_.cancel();
}

void Document::change(const QString& what, const Change& change) {
    changeStudy(what, [&](Study& study) { change(study.project.scenario()); });
}

void Document::changeStudy(const QString& what, const std::function<void(Study&)>& change) {
    Study changed = study_;
    change(changed);
    if (model() && (changed.project != project() || changed.model != model())) {
        undo_.push(new Swap(*this, what, std::move(changed)));
    }
}

std::vector<Doubt> Document::doubts() const {
    return shown() ? markAccepted(shown()->doubts, project().accepted) : std::vector<Doubt>{};
}

void Document::setAccepted(const Doubt& doubt, bool isAccepted) {
    changeStudy(isAccepted ? "Accept Doubt" : "Reopen Doubt", [&](Study& study) {
        std::vector<AcceptedDoubt>& accepted = study.project.accepted;
        std::erase_if(accepted, [&](const AcceptedDoubt& one) { return one.covers(doubt); });
        if (isAccepted) {
            accepted.push_back(AcceptedDoubt::of(doubt));
        }
    });
}

void Document::compareWith(const std::string& name) {
    const auto& scenarios = project().scenarios;
    const auto other = std::ranges::find(scenarios, name, &Scenario::name);
    const bool exists = model() && other != scenarios.end() && name != scenario().name;
    comparedName_ = exists ? other->name : "";
    results_.follow(stages_, scenario(), exists ? &*other : nullptr);
}

bool Document::canExport() const {
    return !canCancel() && results_.isShownCurrent() && shown()->isProven();
}

void Document::exportPit(const Exports& exports) {
    if (!canExport()) {
        return;
    }
    exporting_.start(
        [this, exports, settings = project(),
         excavation = shown()](const Progress& progress) -> BackgroundJob::Delivery {
            const auto written =
                writeExports(exports, settings, withSlopesAudited(excavation), progress);
            if (!written) {
                return nullptr;
            }
            return [this, written] { Q_EMIT exported(*written); };
        },
        [this](const Error& error) { Q_EMIT exportFailed(error.what()); });
}

} // namespace pitwright
