#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/stages/pit_stages.h"

namespace pitwright {

struct DrawnDesigns;

/// The parts of a report that go beyond one pit's own figures. Some need another solve, and throw
/// Interrupted if this thread's Progress is cancelled. One that cannot be made leaves a warning.
class StudyParts {
public:
    StudyParts(const Project& project, SharedExcavation excavation, Stages& stages,
               ReportDocument& report)
        : project_(project), scenario_(project.scenario()), excavation_(std::move(excavation)),
          stages_(stages), report_(report) {}

    /// Where the study is about another pit.
    void mentionChosenPit();
    void addStatement();
    void addCashFlow();
    void addPhases();
    void addReconciliation();
    void addSensitivity();
    void addGradeTonnage();

private:
    template <class Key>
    ValueOf<Key> valueOf(const Key& key);
    void addDesign(const DrawnDesigns& drawn);
    void attempt(const char* what, const std::function<void()>& add);
    void warn(const std::vector<std::string>& warnings);

    const Project& project_;
    const Scenario& scenario_;
    SharedExcavation excavation_;
    Stages& stages_;
    ReportDocument& report_;
};

} // namespace pitwright
