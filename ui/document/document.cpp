#include "ui/document/document.h"

#include "core/project/project_file.h"

#include <QDir>
#include <QRegularExpression>

namespace pitwright {
namespace {

std::string unusedScenarioName(const Project& project, const std::string& wanted) {
    const std::string stem = toQString(wanted).remove(QRegularExpression(" \\d$")).toStdString();
    std::string name = wanted;
    for (int number = 2; std::ranges::count(project.scenarios, name, &Scenario::name) > 0;
         ++number) {
        name = stem + " " + std::to_string(number);
    }
    return name;
}

} // namespace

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
    const auto model = loadModel(project, KeptColumns::affordable, progress);
    if (!model) {
        return std::nullopt;
    }
    if (Economics& economics = project.scenario().economics;
        !model->valueAttribute && economics == Economics{.classes = economics.classes}) {
        const ResourceClasses classes = economics.classes;
        economics = suggestEconomics(*model);
        economics.classes = classes;
        if (std::string& currency = project.scenario().finance.currency; currency.empty()) {
            currency = "USD"; // As the draft's prices are.
        }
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
    connect(&results_, &Results::shownChanged, this, &Document::noteDoubts);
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
    comparedNames_.clear();
    doubts_.clear();
    results_.forgetShellsAndSchedule();
    undo_.clear();
    view_ = std::exchange(study.project.view, {});
    swapIn(study);
    Q_EMIT opened();
    if (isUnsaved) {
        undo_.resetClean();
    }
}

void Document::swapIn(Study& study) {
    std::swap(study, study_);
    if (study.model != model()) {
        stages_ = model() ? std::make_shared<Stages>(model()) : nullptr;
    }
    followStudy();
    if (study.model != model()) {
        Q_EMIT modelChanged();
    }
    Q_EMIT projectChanged();
}

void Document::save(const std::filesystem::path& file) {
    writeProject(projectToSave(), file);
    study_.project.file = file;
    undo_.setClean();
    Q_EMIT projectChanged();
}

Project Document::projectToSave() const {
    Project whole = project();
    whole.view = view_;
    return whole;
}

std::filesystem::path Document::suggestedFile(const std::string& ending) const {
    const std::filesystem::path base =
        std::filesystem::absolute(project().file.empty() ? project().modelFile : project().file);
    const bool isWritable = QFileInfo(nameOf(base.parent_path())).isWritable();
    const std::filesystem::path name = base.extension() == ".gz" ? base.stem().stem() : base.stem();
    return (isWritable ? base.parent_path() : toPath(QDir::homePath())) / (name.string() + ending);
}

void Document::awaitSideWork(const BackgroundJob& job) {
    sideJobs_.emplace_back(&job);
    connect(&job, &BackgroundJob::busyChanged, this, &Document::sideWorkChanged);
}

bool Document::hasSideWork() const {
    return std::ranges::any_of(sideJobs_, [](const auto& job) { return job && job->isBusy(); });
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

void Document::duplicateScenario() {
    changeStudy("Duplicate Scenario", [](Study& study) {
        Project& project = study.project;
        Scenario copy = project.scenario();
        copy.name = unusedScenarioName(project, copy.name);
        project.current = project.scenarios.size();
        project.scenarios.push_back(copy);
    });
}

void Document::renameScenario(const std::string& name) {
    if (!name.empty() && name != scenario().name) {
        change("Rename Scenario",
               [&](Scenario& renamed) { renamed.name = unusedScenarioName(project(), name); });
    }
}

void Document::noteDoubts() {
    if (!shown()) {
        doubts_.clear();
    } else if (!shown()->isPreview()) {
        doubts_ = shown()->doubts;
    }
}

std::vector<Doubt> Document::doubts() const {
    return markAccepted(doubts_, project().accepted);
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

void Document::compareWith(std::vector<std::string> names) {
    if (names != comparedNames_) {
        comparedNames_ = std::move(names);
        followStudy();
    }
}

void Document::followStudy() {
    std::vector<Scenario> compared;
    for (const Scenario& other : project().scenarios) {
        if (model() && &other != &scenario() &&
            std::ranges::count(comparedNames_, other.name) > 0) {
            compared.push_back(other);
        }
    }
    results_.follow(stages_, scenario(), std::move(compared));
}

bool Document::canExport() const {
    return !canCancel() && results_.isShownCurrent() && shown()->isProven();
}

void Document::exportPit(Exports exports) {
    exports.stages = stages_;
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
