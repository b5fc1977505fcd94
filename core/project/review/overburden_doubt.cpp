#include "core/project/review/overburden_doubt.h"

#include <cmath>
#include <numeric>

namespace pitwright {
namespace {

/// Fewer are more likely a check by hand than a deposit.
constexpr std::size_t fewBlocks = 50;

/// The shape of the listed blocks that have a value, with an entry for each column that has any.
struct ListedBody {
    std::vector<int> floors;
    std::vector<int> roofs;
    std::size_t roofsOfOre = 0;

    double shareOfColumns(std::size_t count) const { return double(count) / double(floors.size()); }
};

ListedBody listedBodyOf(const Deposit& deposit) {
    const BlockModel& model = deposit.model();
    const std::span<const double> money = deposit.values.money();
    ListedBody body;
    for (std::size_t column = 0; column < model.grid.columnCount(); ++column) {
        const auto isBlank = [&](int z) {
            const std::size_t cell = model.grid.cell(column, z);
            return !model.isListed(cell) || money[cell] == 0;
        };
        int floor = deposit.ground.base[column];
        int roof = deposit.ground.top[column] - 1;
        while (floor <= roof && isBlank(floor)) {
            ++floor;
        }
        while (roof > floor && isBlank(roof)) {
            --roof;
        }
        if (floor <= roof) {
            body.floors.push_back(floor);
            body.roofs.push_back(roof);
            body.roofsOfOre += money[model.grid.cell(column, roof)] > 0 ? 1 : 0;
        }
    }
    return body;
}

/// The mean distance of the levels from their mean.
double reliefOf(const std::vector<int>& levels) {
    const auto count = double(levels.size());
    const double mean = std::accumulate(levels.begin(), levels.end(), 0.0) / count;
    double sum = 0;
    for (const int level : levels) {
        sum += std::abs(level - mean);
    }
    return sum / count;
}

/// Of the listed cells that have a value.
double shareOfOre(const Deposit& deposit) {
    const std::span<const double> money = deposit.values.money();
    double gains = 0;
    double all = 0;
    for (std::size_t cell = 0; cell < money.size(); ++cell) {
        gains += money[cell] > 0 ? 1 : 0;
        all += money[cell] != 0 && deposit.model().isListed(cell) ? 1 : 0;
    }
    return gains / all;
}

/// A whole model has a level floor and is roofed mostly by waste. An envelope follows the ore.
bool isAnEnvelope(const Deposit& deposit) {
    const ListedBody body = listedBodyOf(deposit);
    if (body.floors.empty()) {
        return false;
    }
    const double outcrop = body.shareOfColumns(body.roofsOfOre);
    const auto lowest = std::ranges::count(body.floors, std::ranges::min(body.floors));
    if (body.shareOfColumns(lowest) > 0.5) {
        return outcrop > 2.0 / 3 && shareOfOre(deposit) > 2.0 / 3;
    }
    if (outcrop > 0.25) {
        return true;
    }
    // Its skin may be all below the cut-off. But a model that was cut down to a pit's limit is a
    // bowl under a flatter roof, and one that is draped under the ground is wide and mostly waste.
    const bool isABowl = reliefOf(body.roofs) < reliefOf(body.floors) / 2;
    const bool fillsThePlan =
        double(body.floors.size()) > 0.9 * double(deposit.model().grid.columnCount());
    return !isABowl && (!fillsThePlan || shareOfOre(deposit) > 0.25);
}

bool isAllGain(const Deposit& deposit) {
    const auto isWaste = [](float share) { return share > 0; };
    return deposit.values.least() >= 0 && std::ranges::none_of(deposit.model().fill, isWaste);
}

} // namespace

std::optional<Doubt> doubtOfOreAlone(const Deposit& deposit) {
    const BlockModel& model = deposit.model();
    const std::size_t rows = model.table.rowCount;
    const auto doubt = [&](const std::string& sign) {
        return Doubt{Doubt::Kind::absentCells,
                     {model.table.file},
                     sign + " If only the ore is listed, give the topography, and ‹model.pad› to "
                            "make room for the walls.",
                     Doubt::Size::rows(rows),
                     "model.topography"};
    };
    const bool isATrial = rows < fewBlocks && rows >= model.grid.cellCount();
    if (!deposit.valuation.economics().usesValueColumn() && !isATrial && isAllGain(deposit)) {
        return doubt(
            "every block pays for itself, and cells with no row are air, so nothing is stripped.");
    }
    // A file that states its own precedence lists all that must be stripped.
    const bool mayLackCover =
        model.groundLevels.empty() && model.hasPositions && !model.expectsPrecedence;
    if (mayLackCover && rows >= fewBlocks && deposit.values.greatest() > 0 &&
        isAnEnvelope(deposit)) {
        return doubt("its blocks seem to be an ore body with no rock listed above or round it, so "
                     "the pit has no overburden.");
    }
    return std::nullopt;
}

} // namespace pitwright
