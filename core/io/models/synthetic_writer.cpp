#include "core/io/models/synthetic_writer.h"

#include "core/io/files/text_input.h"
#include "core/io/files/text_output.h"
#include "core/support/error.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <algorithm>

namespace pitwright {
namespace {

std::string linesOfRow(const SyntheticDeposit& deposit, int y, int z, bool asTable) {
    const auto [first, second] = deposit.grades();
    std::string lines;
    for (int x = 0; x < deposit.grid().nx; ++x) {
        const auto block = deposit.blockAt({x, y, z});
        const auto value = static_cast<std::int64_t>(block ? block->value : 0);
        if (!asTable) {
            fmt::format_to(std::back_inserter(lines), "{}\n", value);
        } else if (block) {
            const Point centre = deposit.grid().centre({x, y, z});
            fmt::format_to(std::back_inserter(lines), "{},{},{},{:.{}f},{:.{}f},{:.2f},{},{}\n",
                           centre.x, centre.y, centre.z, block->grades[0], first.decimals,
                           block->grades[1], second.decimals, block->density, block->rock, value);
        }
    }
    return lines;
}

} // namespace

std::optional<std::size_t> writeSyntheticDeposit(const SyntheticDeposit& deposit,
                                                 const std::filesystem::path& file,
                                                 const Progress& progress) {
    const bool asTable = extensionOf(file) == ".csv";
    if (!asTable && extensionOf(file) != ".dat") {
        throw Error(Error::Kind::badSetting, {file},
                    "a deposit is written as .csv or .dat, with .gz after it if wanted");
    }
    TextOutput output(file);
    if (asTable) {
        output.write(fmt::format("x,y,z,{},{},density,rock,value\n", deposit.grades()[0].name,
                                 deposit.grades()[1].name));
    }
    const Grid& grid = deposit.grid();
    std::size_t rowCount = 0;
    std::vector<std::string> bench(grid.ny);
    for (int z = 0; z < grid.nz; ++z) {
        if (progress.cancelled()) {
            return std::nullopt;
        }
        progress.report("Generating", static_cast<double>(z) / grid.nz);
        tbb::parallel_for(0, grid.ny,
                          [&](int y) { bench[y] = linesOfRow(deposit, y, z, asTable); });
        for (const std::string& lines : bench) {
            output.write(lines);
            rowCount += std::ranges::count(lines, '\n');
        }
    }
    output.commit();
    return rowCount;
}

} // namespace pitwright
