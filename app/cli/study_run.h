#pragma once

#include "app/arguments/study_arguments.h"
#include "app/cli/export_steps.h"
#include "core/project/stages/fixed_stages.h"
#include "core/support/interruption.h"
#include "core/support/stopwatch.h"

namespace pitwright {

/// What the commands about a study's own pit all take.
struct StudyRequest {
    /// The input, slopes, limits, designs and exports.
    void declare(const Arguments& arguments);

    StudyArguments study;
    Exports exports;
};

/// What they all do before and after their own work. Throws Interrupted if cancelled.
class StudyRun {
public:
    /// Reads the model.
    StudyRun(const StudyRequest& request, Project chosenProject, const Progress& progress);

    template <class Key>
    ValueOf<Key> get(const Key& key) {
        return resultOrStop(stages_->get(key, progress_));
    }

    /// Writes the exports of `pit`, and any project to save, and adds its warnings, its doubts and
    /// the time. The report's own warnings follow those.
    void finish(const SharedExcavation& pit, Report& report,
                const std::filesystem::path& projectToSave = {});

    const Project& project() const { return project_; }
    const Scenario& scenario() const { return project_.scenario(); }

private:
    Stopwatch stopwatch_;
    const StudyArguments& study_;
    const Progress& progress_;
    Project project_;
    Exports exports_;
    std::shared_ptr<Stages> stages_;
    double readSeconds_ = 0;
};

} // namespace pitwright
