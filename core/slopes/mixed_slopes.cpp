#include "core/slopes/mixed_slopes.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace pitwright {
namespace {

bool isNowhereSteeper(const Rosette& one, const Rosette& other) {
    const auto holdsAt = [&](const Rosette::Entry& entry) {
        return one.angleAt(entry.azimuth).value <= other.angleAt(entry.azimuth).value;
    };
    return std::ranges::all_of(one.entries(), holdsAt) &&
           std::ranges::all_of(other.entries(), holdsAt);
}

} // namespace

std::vector<std::uint8_t> governingRosettes(std::vector<SlopeShare>& shares,
                                            std::span<const Rosette> rosettes) {
    constexpr double realShare = 0.05;
    std::ranges::sort(shares, {}, [&](const SlopeShare& share) {
        return std::pair(rosettes[share.rosette].flattest().value, share.rosette);
    });
    double whole = 0;
    for (const SlopeShare& share : shares) {
        whole += share.volume;
    }
    std::vector<std::uint8_t> governing;
    double passed = 0;
    for (const SlopeShare& share : shares) {
        passed += share.volume;
        const auto governsIt = [&](std::uint8_t earlier) {
            return isNowhereSteeper(rosettes[earlier], rosettes[share.rosette]);
        };
        if (passed >= realShare * whole * (1 - 1e-9) &&
            std::ranges::none_of(governing, governsIt)) {
            governing.push_back(share.rosette);
        }
    }
    return governing;
}

Rosette lowerEnvelope(const Rosette& one, const Rosette& other) {
    std::set<double> corners;
    for (const Rosette* rosette : {&one, &other}) {
        for (const Rosette::Entry& entry : rosette->entries()) {
            corners.insert(std::fmod(entry.azimuth.value, 360));
        }
    }
    const auto gapAt = [&](double azimuth) {
        return one.angleAt({azimuth}).value - other.angleAt({azimuth}).value;
    };
    std::set<double> azimuths = corners;
    double before = *corners.rbegin() - 360;
    for (const double azimuth : corners) {
        if (gapAt(before) * gapAt(azimuth) < 0) {
            const double crossing =
                std::lerp(before, azimuth, gapAt(before) / (gapAt(before) - gapAt(azimuth)));
            azimuths.insert(std::fmod(crossing + 360, 360));
        }
        before = azimuth;
    }
    std::vector<Rosette::Entry> entries;
    entries.reserve(azimuths.size());
    for (const double azimuth : azimuths) {
        entries.push_back(
            {{azimuth}, {std::min(one.angleAt({azimuth}).value, other.angleAt({azimuth}).value)}});
    }
    return Rosette(entries);
}

} // namespace pitwright
