#include "core/slopes/slope_field.h"

#include "core/model/listed_air.h"
#include "core/slopes/slope_rules.h"
#include "core/slopes/zone_map.h"

#include <algorithm>
#include <map>

namespace pitwright {
namespace {

/// As the vectors' own order, on which GCC gives a false warning.
struct MixtureOrder {
    bool operator()(const std::vector<std::uint8_t>& one,
                    const std::vector<std::uint8_t>& other) const {
        return std::lexicographical_compare(one.begin(), one.end(), other.begin(), other.end(),
                                            std::less());
    }
};

using RosetteSet = std::bitset<SlopeField::maxRosettes>;

/// Returns each mixed cell's rosette. Where there is no room for another, the flattest angle serves
/// all round.
std::vector<std::uint8_t> settleMixedCells(const ZoneMap& map, const Slopes& slopes,
                                           std::vector<Rosette>& rosettes) {
    std::vector<std::uint8_t> settled(map.mixedCells.size());
    std::map<std::vector<std::uint8_t>, std::vector<std::size_t>, MixtureOrder> cellsOfMixture;
    std::vector<SlopeShare> shares;
    for (std::size_t index = 0; index < settled.size(); ++index) {
        shares = map.mixedCells[index].shares;
        const std::vector<std::uint8_t> governing = governingRosettes(shares, rosettes);
        settled[index] = governing.front();
        if (governing.size() > 1) {
            cellsOfMixture[governing].push_back(index);
        }
    }
    for (const auto& [mixture, cells] : cellsOfMixture) {
        Rosette envelope = rosettes[mixture.front()];
        for (const std::uint8_t index : mixture) {
            envelope = lowerEnvelope(envelope, rosettes[index]);
        }
        std::size_t rosette = rosettes.size();
        if (rosette < SlopeField::maxRosettes) {
            rosettes.push_back(envelope);
        } else {
            rosette = rosetteOfAngle(slopes, envelope.flattest().value);
        }
        for (const std::size_t index : cells) {
            settled[index] = static_cast<std::uint8_t>(rosette);
        }
    }
    return settled;
}

} // namespace

Degrees SlopeField::flattest() const {
    return std::ranges::min(rosettes, {}, [](const Rosette& one) { return one.flattest().value; })
        .flattest();
}

Degrees SlopeField::steepest() const {
    return std::ranges::max(rosettes, {}, [](const Rosette& one) { return one.steepest().value; })
        .steepest();
}

SlopeField slopeFieldOf(const BlockModel& model, const Slopes& slopes,
                        std::vector<std::string>& warnings) {
    return slopeFieldOf(model, listedAirOf(model), slopes, warnings);
}

SlopeField slopeFieldOf(const BlockModel& model, const std::vector<bool>& airRows,
                        const Slopes& slopes, std::vector<std::string>& warnings) {
    return slopeFieldOf(zoneMapOf(model, airRows, slopes), slopes, warnings);
}

SlopeField slopeFieldOf(const ZoneMap& map, const Slopes& slopes,
                        std::vector<std::string>& warnings) {
    std::vector<Rosette> rosettes = rosettesOf(slopes);
    const std::vector<std::uint8_t> ofMixedCells = settleMixedCells(map, slopes, rosettes);
    RosetteSet isUsed = map.isUsed;
    for (const std::uint8_t rosette : ofMixedCells) {
        isUsed[rosette] = true;
    }

    // Only the rosettes that some cell has are kept, each once.
    SlopeField field{{}, LargeArray<std::uint8_t>(map.rosetteOfCell.size())};
    std::array<std::uint8_t, SlopeField::maxRosettes> renumbered{};
    for (std::size_t index = 0; index < rosettes.size(); ++index) {
        const auto same = std::ranges::find(field.rosettes, rosettes[index]);
        renumbered[index] = static_cast<std::uint8_t>(same - field.rosettes.begin());
        if (isUsed[index] && same == field.rosettes.end()) {
            field.rosettes.push_back(rosettes[index]);
        }
    }
    std::ranges::transform(map.rosetteOfCell, field.rosetteOfCell.begin(),
                           [&renumbered](std::uint8_t rosette) { return renumbered[rosette]; });
    for (std::size_t index = 0; index < ofMixedCells.size(); ++index) {
        field.rosetteOfCell[map.mixedCells[index].cell] = renumbered[ofMixedCells[index]];
    }
    for (const Doubt& doubt : map.doubts) {
        raiseDoubt(doubt, field.doubts, warnings);
    }
    return field;
}

} // namespace pitwright
