#include "core/slopes/rosette.h"

#include "core/support/error.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

double azimuthOf(const Rosette::Entry& entry) {
    return entry.azimuth.value;
}

double angleOf(const Rosette::Entry& entry) {
    return entry.angle.value;
}

} // namespace

Rosette::Rosette(Degrees angle) : Rosette(std::vector<Entry>{{{0}, angle}}) {}

Rosette::Rosette(std::vector<Entry> entries) : entries_(std::move(entries)) {
    if (entries_.empty()) {
        throw Error::badSetting("a rosette needs at least one angle");
    }
    for (Entry& entry : entries_) {
        if (!(entry.angle.value > 0 && entry.angle.value <= 90)) {
            throw Error::badSetting(fmt::format("a slope of {} degrees is impossible: it must be "
                                                "above 0 and at most 90, from horizontal",
                                                entry.angle.value));
        }
        if (!(entry.azimuth.value >= 0 && entry.azimuth.value <= 360)) {
            throw Error::badSetting(
                fmt::format("an azimuth of {} degrees is not from 0 to 360", entry.azimuth.value));
        }
        entry.azimuth.value = std::fmod(entry.azimuth.value, 360);
    }
    std::ranges::sort(entries_, {}, azimuthOf);
    entries_.erase(std::unique(entries_.begin(), entries_.end()), entries_.end());
    if (const auto clash = std::ranges::adjacent_find(entries_, {}, azimuthOf);
        clash != entries_.end()) {
        throw Error::badSetting(
            fmt::format("azimuth {} is given two different slopes", clash->azimuth.value));
    }
}

Rosette Rosette::parse(std::string_view text) {
    if (const auto angle = parseNumber(text)) {
        return Rosette(Degrees{*angle});
    }
    std::vector<Entry> entries;
    for (const std::string_view pair : split(text, ',')) {
        const auto halves = split(pair, ':');
        const auto azimuth = parseNumber(halves.front());
        const auto angle = parseNumber(halves.back());
        if (halves.size() != 2 || !azimuth || !angle) {
            throw Error::badSetting(inQuotes(text) +
                                    " is not a slope: give one angle, such as 42.5, or "
                                    "azimuth:angle pairs, such as 0:45,90:50,180:40");
        }
        entries.push_back({{*azimuth}, {*angle}});
    }
    return Rosette(std::move(entries));
}

std::string Rosette::toString() const {
    if (entries_.size() == 1) {
        return fmt::format("{:.10g}", entries_.front().angle.value);
    }
    std::vector<std::string> pairs;
    pairs.reserve(entries_.size());
    for (const Entry& entry : entries_) {
        pairs.push_back(fmt::format("{:.10g}:{:.10g}", entry.azimuth.value, entry.angle.value));
    }
    return joined(pairs, ",");
}

Degrees Rosette::angleAt(Degrees azimuth) const {
    if (entries_.size() == 1) {
        return entries_.front().angle;
    }
    const auto wrapped = [](double degrees) { return degrees - 360 * std::floor(degrees / 360); };
    const double bearing = wrapped(azimuth.value);
    const auto next = std::ranges::upper_bound(entries_, bearing, {}, azimuthOf);
    const Entry& after = next == entries_.end() ? entries_.front() : *next;
    const Entry& before = next == entries_.begin() ? entries_.back() : *std::prev(next);
    const double share =
        wrapped(bearing - azimuthOf(before)) / wrapped(azimuthOf(after) - azimuthOf(before));
    return {std::lerp(before.angle.value, after.angle.value, share)};
}

Degrees Rosette::flattest() const {
    return std::ranges::min_element(entries_, {}, angleOf)->angle;
}

Degrees Rosette::steepest() const {
    return std::ranges::max_element(entries_, {}, angleOf)->angle;
}

Rosette Rosette::withFlattest(Degrees angle) const {
    const double change = std::min((angle - flattest()).value, 90 - steepest().value);
    std::vector<Entry> changed = entries_;
    for (Entry& entry : changed) {
        entry.angle.value = std::round((entry.angle.value + change) * 1e9) / 1e9;
    }
    return Rosette(std::move(changed));
}

} // namespace pitwright
