#include "core/project/settings/study_fields.h"

#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

Point pointOfList(const JsonInput& json) {
    const std::vector<JsonInput> items = json.items(3, 3);
    return {items[0].number(), items[1].number(), items[2].number()};
}

void appendRowOfFloors(const JsonInput& row, const Grid& grid, std::vector<Bench>& floors) {
    const std::size_t end = floors.size() + grid.nx;
    const std::string text = row.text();
    for (const std::string_view run : split(text, ' ')) {
        const std::vector<std::string_view> parts = split(run, '*');
        const std::int64_t floor = parseInteger(parts.front()).value_or(-1);
        const std::int64_t count = parts.size() == 1 ? 1 : parseInteger(parts.back()).value_or(0);
        if (parts.size() > 2 || floor < 0 || floor > grid.nz || count < 1) {
            row.refuse(fmt::format("{} is not a bench from 0 to {}, or BENCH*COUNT", inQuotes(run),
                                   grid.nz));
        }
        if (static_cast<std::size_t>(count) > end - floors.size()) {
            row.refuse("this row has more than the grid's " + counted(grid.nx, "column"));
        }
        floors.insert(floors.end(), count, static_cast<Bench>(floor));
    }
    if (floors.size() < end) {
        row.refuse("this row has fewer than the grid's " + counted(grid.nx, "column"));
    }
}

std::string textOfFloors(std::span<const Bench> floors) {
    std::vector<std::string> runs;
    while (!floors.empty()) {
        const auto count =
            std::ranges::find_if(floors, [&](Bench floor) { return floor != floors.front(); }) -
            floors.begin();
        runs.push_back(count == 1 ? std::to_string(floors.front())
                                  : fmt::format("{}*{}", floors.front(), count));
        floors = floors.subspan(count);
    }
    return joined(runs, " ");
}

} // namespace

void FrozenField::readFrom(const JsonInput& json) const {
    json.allowOnly({"grid", "block_size", "origin", "rotation", "floors"});
    const std::vector<JsonInput> counts = json["grid"].items(3, 3);
    Grid grid;
    grid.nx = static_cast<int>(counts[0].integer(1, Grid::maxCellsAlongSide));
    grid.ny = static_cast<int>(counts[1].integer(1, Grid::maxCellsAlongSide));
    grid.nz = static_cast<int>(counts[2].integer(1, Grid::maxBenches));
    grid.blockSize = pointOfList(json["block_size"]);
    grid.origin = pointOfList(json["origin"]);
    grid.rotation.value = json["rotation"].number();
    json.blameFor([&] { grid.requireValid(); });
    // A few lines of runs could otherwise ask for gigabytes.
    if (constexpr std::size_t mostColumns = 50'000'000; grid.columnCount() > mostColumns) {
        json["grid"].refuse("a frozen pit may have at most " + counted(mostColumns, "column"));
    }
    std::vector<Bench> floors;
    for (const JsonInput& row : json["floors"].items(grid.ny, grid.ny)) {
        appendRowOfFloors(row, grid, floors);
    }
    frozen = {grid, std::make_shared<const std::vector<Bench>>(std::move(floors))};
}

WrittenJson FrozenField::json() const {
    if (!frozen) {
        return {};
    }
    const Grid& grid = frozen->grid;
    const auto listOf = [](Point point) {
        return FieldWriter::jsonOf(std::vector{point.x, point.y, point.z});
    };
    WrittenJson rows = WrittenJson::array();
    for (int y = 0; y < grid.ny; ++y) {
        rows.push_back(
            textOfFloors(std::span(*frozen->floors).subspan(grid.column(0, y), grid.nx)));
    }
    return {{"grid", {grid.nx, grid.ny, grid.nz}},
            {"block_size", listOf(grid.blockSize)},
            {"origin", listOf(grid.origin)},
            {"rotation", FieldWriter::jsonOf(grid.rotation)},
            {"floors", std::move(rows)}};
}

} // namespace pitwright
