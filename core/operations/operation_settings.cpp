#include "core/operations/operation_settings.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace pitwright {

void HaulageSettings::check() const {
    requireRanges(*this);
    if (dumps.size() > maxDumps) {
        throw Error::badSetting("there may be at most " + counted(maxDumps, "dump"));
    }
    for (const Dump& dump : dumps) {
        if (dump.name.empty()) {
            throw Error::badSetting("a dump needs a name");
        }
        if (std::ranges::count(dumps, dump.name, &Dump::name) > 1) {
            throw Error::badSetting("two dumps are named " + inQuotes(dump.name));
        }
        requireRanges(dump, dump.name);
    }
}

} // namespace pitwright
