#include "ui/steps/step.h"

namespace pitwright {

StepStatus statusOf(const Results& results, Results::Subject subject,
                    const std::function<QString()>& whenCurrent) {
    using Kind = StepStatus::Kind;
    switch (results.standingOf(subject)) {
    case Results::Standing::notRun:
        return {Kind::notRun, "Not run"};
    case Results::Standing::working:
        return {Kind::working, "Solving…"};
    case Results::Standing::stale:
        return {Kind::stale, "Out of date"};
    case Results::Standing::failed:
        return {Kind::failed, "No result"};
    default:
        if (!results.excavationOf(subject)->isProven()) {
            return {Kind::failed, "Not proven"};
        }
        return {Kind::done, whenCurrent()};
    }
}

} // namespace pitwright
