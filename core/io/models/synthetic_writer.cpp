#include "core/io/models/synthetic_writer.h"

#include "core/io/files/text_input.h"
#include "core/io/files/text_output.h"
#include "core/support/error.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

/// As if the drilling were closest over the middle, and thinned with depth and towards the east.
const char* syntheticClassAt(const Grid& grid, CellIndex cell) {
    const double east = (cell.x + 0.5) / grid.nx - 0.46;
    const double north = (cell.y + 0.5) / grid.ny - 0.5;
    const double down = 0.75 - (cell.z + 0.5) / grid.nz;
    const double distance = std::hypot(east, north, 0.42 * down);
    if (distance < 0.14) {
        return "Measured";
    }
    if (distance < 0.25) {
        return "Indicated";
    }
    return distance < 0.42 ? "Inferred" : "Unclassified";
}

std::string linesOfRow(const SyntheticDeposit& deposit, int y, int z, bool asTable,
                       bool hasClasses) {
    const auto [first, second] = deposit.grades();
    std::string lines;
    for (int x = 0; x < deposit.grid().nx; ++x) {
        const auto block = deposit.blockAt({x, y, z});
        const auto value = static_cast<std::int64_t>(block ? block->value : 0);
        if (!asTable) {
            fmt::format_to(std::back_inserter(lines), "{}\n", value);
        } else if (block) {
            const Point centre = deposit.grid().centre({x, y, z});
            fmt::format_to(std::back_inserter(lines), "{},{},{},{:.{}f},{:.{}f},{:.2f},{},{}",
                           centre.x, centre.y, centre.z, block->grades[0], first.decimals,
                           block->grades[1], second.decimals, block->density, block->rock, value);
            lines += hasClasses ? fmt::format(",{}\n", syntheticClassAt(deposit.grid(), {x, y, z}))
                                : "\n";
        }
    }
    return lines;
}

std::optional<std::size_t> writeDeposit(const SyntheticDeposit& deposit,
                                        const std::filesystem::path& file, bool hasClasses,
                                        const Progress& progress) {
    const bool asTable = extensionOf(file) == ".csv";
    if (!asTable && extensionOf(file) != ".dat") {
        throw Error(Error::Kind::badSetting, {file},
                    "a deposit is written as .csv or .dat, with .gz after it if wanted");
    }
    if (hasClasses && !asTable) {
        throw Error(Error::Kind::badSetting, {file},
                    "a bare list has no room for classes: write a .csv");
    }
    TextOutput output(file);
    if (asTable) {
        output.write(fmt::format("x,y,z,{},{},density,rock,value{}\n", deposit.grades()[0].name,
                                 deposit.grades()[1].name, hasClasses ? ",class" : ""));
    }
    const Grid& grid = deposit.grid();
    std::size_t rowCount = 0;
    std::vector<std::string> bench(grid.ny);
    for (int z = 0; z < grid.nz; ++z) {
        if (progress.cancelled()) {
            return std::nullopt;
        }
        progress.report("Generating", static_cast<double>(z) / grid.nz);
        tbb::parallel_for(
            0, grid.ny, [&](int y) { bench[y] = linesOfRow(deposit, y, z, asTable, hasClasses); });
        for (const std::string& lines : bench) {
            output.write(lines);
            rowCount += std::ranges::count(lines, '\n');
        }
    }
    output.commit();
    return rowCount;
}

} // namespace

std::optional<std::size_t> writeSyntheticDeposit(const SyntheticDeposit& deposit,
                                                 const std::filesystem::path& file,
                                                 const Progress& progress) {
    return writeDeposit(deposit, file, false, progress);
}

std::optional<std::size_t> writeClassedDeposit(const SyntheticDeposit& deposit,
                                               const std::filesystem::path& file,
                                               const Progress& progress) {
    return writeDeposit(deposit, file, true, progress);
}

} // namespace pitwright
