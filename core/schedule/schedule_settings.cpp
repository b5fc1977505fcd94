#include "core/schedule/schedule_settings.h"

namespace pitwright {

void ScheduleSettings::check() const {
    requireRanges(*this);
}

} // namespace pitwright
