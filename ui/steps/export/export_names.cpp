#include "ui/steps/export/export_names.h"

#include "ui/widgets/qt_text.h"

#include <QRegularExpression>

namespace pitwright {
namespace {

QString asPartOfAName(const std::string& text) {
    static const QRegularExpression unsafe(R"((?:[^\p{L}\p{N}\p{M}+\-%.]|\.(?!\d))+)");
    return toQString(text).left(40).replace(unsafe, " ").trimmed().replace(' ', '_');
}

std::string nameOfScenario(const Project& project) {
    const QString own = asPartOfAName(project.scenario().name);
    // Some file systems ignore case.
    const auto isAlike = [&](const Scenario& scenario) {
        return asPartOfAName(scenario.name).compare(own, Qt::CaseInsensitive) == 0;
    };
    const bool clashes = own.isEmpty() || std::ranges::count_if(project.scenarios, isAlike) > 1;
    return own.toStdString() + (clashes ? "(" + std::to_string(project.current + 1) + ")" : "");
}

} // namespace

std::string distinguishingName(const Project& project, const Excavation& excavation) {
    std::string name = project.scenarios.size() > 1 ? "-" + nameOfScenario(project) : "";
    if (const auto* shell = std::get_if<Excavation::OfShells>(&excavation.origin)) {
        name += "-shell-" + std::to_string(shell->index + 1);
    } else if (const auto* end = std::get_if<Excavation::OfSchedule>(&excavation.origin)) {
        name += end->period.kind == ScheduleKind::blocks ? "-block-period-" : "-period-";
        name += std::to_string(end->period.index);
    } else if (excavation.fixed) {
        name += excavation.fixed->isDesigned ? "-design" : "-frozen";
    }
    return name;
}

} // namespace pitwright
