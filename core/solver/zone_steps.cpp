#include "core/solver/zone_steps.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <bit>
#include <map>
#include <numeric>

namespace pitwright {
namespace {

double meanAngleOf(const Rosette& rosette) {
    constexpr int directions = 12;
    double sum = 0;
    for (int direction = 0; direction < directions; ++direction) {
        sum += rosette.angleAt(Degrees{360.0 * direction / directions}).value;
    }
    return sum / directions;
}

auto shortestFirst(const Step& step) {
    return std::tuple(step.dz, step.dx * step.dx + step.dy * step.dy, step.dy, step.dx);
}

} // namespace

ZoneSteps::ZoneSteps(const ZoneRule& rule)
    : rule_(rule), tiles_{(rule.grid().nx + tileSide - 1) / tileSide,
                          (rule.grid().ny + tileSide - 1) / tileSide,
                          (rule.grid().nz + tileBenches - 1) / tileBenches} {
    const int commonBenches = std::clamp(rule.longest().dz, 1, 4);
    common_ = buildPattern(rule.grid(), Rosette(rule.field().steepest()), commonBenches).steps;
    sortIntoKinds();
    const std::vector<std::uint8_t> kinds = kindsOfTiles();
    std::map<Surroundings, std::uint16_t> numbers;
    for (const Direction direction : {Direction::up, Direction::down}) {
        std::vector<std::uint16_t>& listOfTile = listOfTile_[static_cast<int>(direction)];
        auto last = numbers.end();
        for (std::size_t stack = 0; stack < kinds.size(); stack += tiles_.z) {
            for (int z = 0; z < tiles_.z; ++z) {
                const Surroundings here = surroundingsOf(&kinds[stack], z, direction);
                if (last == numbers.end() || last->first != here) {
                    last = numbers.emplace(here, static_cast<std::uint16_t>(numbers.size())).first;
                }
                listOfTile.push_back(last->second);
            }
        }
    }
    lists_.resize(numbers.size());
    for (const auto& [surroundings, number] : numbers) {
        lists_[number] = stepsFor(surroundings);
    }
}

void ZoneSteps::sortIntoKinds() {
    constexpr std::size_t mostKinds = 8;
    const std::vector<Rosette>& rosettes = rule_.field().rosettes;
    std::vector<std::size_t> flattestFirst(rosettes.size());
    std::iota(flattestFirst.begin(), flattestFirst.end(), 0);
    std::ranges::sort(flattestFirst, {},
                      [&](std::size_t rosette) { return meanAngleOf(rosettes[rosette]); });
    kinds_.resize(std::min(rosettes.size(), mostKinds));
    for (std::size_t rank = 0; rank < rosettes.size(); ++rank) {
        kinds_[rank * kinds_.size() / rosettes.size()].rosettes.push_back(flattestFirst[rank]);
    }
    // Lines that a list lacks cost rounds, which are dearer than a longer list, up to a point.
    constexpr int mostBenches = 16;
    constexpr std::size_t mostLongSteps = 160;
    const int benches = std::clamp(rule_.longest().dz, 1, mostBenches);
    for (Kind& kind : kinds_) {
        kind.steps = buildPattern(rule_.grid(), rosettes[kind.rosettes.back()], benches).steps;
        if (kind.steps.size() > mostLongSteps) {
            const int firstLeftOut = std::max(kind.steps[mostLongSteps].dz, lengths.back() + 1);
            std::erase_if(kind.steps, [&](const Step& step) { return step.dz >= firstLeftOut; });
        }
    }
}

std::vector<std::uint8_t> ZoneSteps::kindsOfTiles() const {
    std::array<std::uint8_t, SlopeField::maxRosettes> bitOfRosette{};
    for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
        for (const std::size_t rosette : kinds_[kind].rosettes) {
            bitOfRosette[rosette] = static_cast<std::uint8_t>(1 << kind);
        }
    }
    const Grid& grid = rule_.grid();
    std::vector<std::uint8_t> kinds(tileAt(0, tiles_.y, 0));
    // Every other row and column is sample enough.
    for (int z = 0; z < grid.nz; ++z) {
        for (int y = z % 2; y < grid.ny + 1; y += 2) {
            const int row = std::min(y, grid.ny - 1);
            const std::uint8_t* rosettes = &rule_.field().rosetteOfCell[grid.cell(0, row, z)];
            for (int x = 0; x < grid.nx; x += 2) {
                kinds[tileAt(x / tileSide, row / tileSide, z / tileBenches)] |=
                    bitOfRosette[rosettes[x]];
            }
        }
    }
    return kinds;
}

ZoneSteps::Surroundings ZoneSteps::surroundingsOf(const std::uint8_t* kindsOfStack, int z,
                                                  Direction direction) const {
    Surroundings surroundings;
    unsigned met = kindsOfStack[z];
    int passed = 0;
    for (std::size_t index = 0; index < lengths.size(); ++index) {
        for (; passed * tileBenches < lengths[index]; ++passed) {
            z = direction == Direction::up ? std::min(z + 1, tiles_.z - 1) : std::max(z - 1, 0);
            met |= kindsOfStack[z];
        }
        if (index == 0) {
            surroundings.flattestKind = std::countr_zero(met);
        }
        surroundings.steepestKinds[index] = static_cast<int>(std::bit_width(met)) - 1;
    }
    return surroundings;
}

std::vector<Step> ZoneSteps::stepsFor(const Surroundings& surroundings) const {
    std::vector<Step> steps =
        linesBetween(surroundings.flattestKind, surroundings.steepestKinds.front());
    std::ranges::copy(common_, std::back_inserter(steps));
    for (std::size_t index = 0; index < lengths.size(); ++index) {
        const bool isLast = index + 1 == lengths.size();
        std::ranges::copy_if(kinds_[surroundings.steepestKinds[index]].steps,
                             std::back_inserter(steps),
                             [&](const Step& step) { return isLast || step.dz <= lengths[index]; });
    }
    std::ranges::sort(steps, {}, shortestFirst);
    steps.erase(std::unique(steps.begin(), steps.end()), steps.end());
    return steps;
}

/// Those that the flatter rock allows and the steeper does not: whole benches of them, while few.
std::vector<Step> ZoneSteps::linesBetween(int flatKind, int steepKind) const {
    constexpr std::size_t mostLines = 160;
    constexpr int mostBenches = 8;
    const std::size_t flat = kinds_[flatKind].rosettes.front();
    const std::size_t steep = kinds_[steepKind].rosettes.back();
    const Step longest = rule_.longest();
    std::vector<Step> lines;
    if (flat == steep) {
        return lines;
    }
    for (int dz = 1; dz <= std::min(longest.dz, mostBenches); ++dz) {
        const std::size_t before = lines.size();
        const int reachX = std::min(longest.dx, (longest.dx + 1) * dz / longest.dz);
        const int reachY = std::min(longest.dy, (longest.dy + 1) * dz / longest.dz);
        for (int dy = -reachY; dy <= reachY; ++dy) {
            for (int dx = -reachX; dx <= reachX; ++dx) {
                const double run = rule_.run({dx, dy});
                const double* halfRuns = rule_.halfRuns(dx, dy);
                if (ZoneRule::isWithin(run, 2 * dz * halfRuns[flat]) &&
                    !ZoneRule::isWithin(run, 2 * dz * halfRuns[steep])) {
                    lines.push_back({dx, dy, dz});
                }
            }
        }
        if (lines.size() > mostLines && dz > 1) {
            lines.resize(before);
            break;
        }
    }
    return lines;
}

} // namespace pitwright
