#include "core/operations/operation_settings.h"

#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

void requireBetween(std::optional<double> number, double least, double most,
                    const std::string& what) {
    if (number && !(*number >= least && *number <= most)) {
        throw Error::badSetting(
            fmt::format("{} must be from {:g} to {:g}, and is {:g}", what, least, most, *number));
    }
}

} // namespace

void HaulageSettings::check() const {
    requireBetween(double(dumps.size()), 0, maxDumps, "the number of dumps");
    requireBetween(distanceCost, 0, 1e6, "the cost of distance");
    requireBetween(liftCost, 0, 1e6, "the cost of lift");
    for (const Dump& dump : dumps) {
        if (dump.name.empty() || std::ranges::count(dumps, dump.name, &Dump::name) > 1) {
            throw Error::badSetting(dump.name.empty()
                                        ? "a dump needs a name"
                                        : "two dumps are named " + inQuotes(dump.name));
        }
        requireBetween(dump.capacity, 0, 1e15, "the capacity of " + inQuotes(dump.name));
        for (const double coordinate : {dump.place.x, dump.place.y, dump.place.z}) {
            requireBetween(coordinate, -1e9, 1e9, "each coordinate of " + inQuotes(dump.name));
        }
    }
}

} // namespace pitwright
