#include "app/arguments/pit_arguments.h"
#include "app/cli/command.h"
#include "core/io/models/synthetic_writer.h"
#include "core/project/settings/setting_text.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

struct GenerateRequest {
    std::string kind;
    std::array<int, 3> counts{};
    std::uint64_t seed = 1;
    std::filesystem::path output;
    bool hasClasses = false;
};

std::optional<Report> run(const GenerateRequest& request, const Progress& progress) {
    const auto deposit = SyntheticDeposit::make(request.kind, request.counts, request.seed);
    const auto rows = request.hasClasses
                          ? writeClassedDeposit(*deposit, request.output, progress)
                          : writeSyntheticDeposit(*deposit, request.output, progress);
    if (!rows) {
        return std::nullopt;
    }
    const Grid& grid = deposit->grid();
    const Point size = grid.blockSize;
    Report report;
    report.json = {{"output", request.output.string()},
                   {"rows", *rows},
                   {"grid", request.counts},
                   {"block_size", {size.x, size.y, size.z}},
                   {"origin", {grid.origin.x, grid.origin.y, grid.origin.z}}};
    report.line("Wrote", request.output.string());
    report.line("Deposit", fmt::format("synthetic {}, {} of {} x {} x {} m", request.kind,
                                       counted(*rows, "block"), size.x, size.y, size.z));
    return report;
}

Command::Run declareGenerate(const Arguments& arguments) {
    const auto request = std::make_shared<GenerateRequest>();
    constexpr auto required = Arguments::Need::required;
    arguments.choice(
        "KIND", SyntheticDeposit::kinds(), "Copper-gold, dipping gold, or layered iron",
        [=](std::size_t chosen) { request->kind = SyntheticDeposit::kinds()[chosen]; }, required);
    arguments.option(
        "--grid", "NX,NY,NZ", "Cells along each axis",
        [=](const std::string& text) { request->counts = gridCountsIn(text); }, required);
    arguments.option("--seed", "N", "Default: 1", [=](const std::string& text) {
        request->seed = wholeNumberIn(text, 0, std::numeric_limits<std::int64_t>::max());
    });
    arguments.flag("--classes", "Add a column of invented resource classes",
                   [=] { request->hasClasses = true; });
    arguments.option(
        "--output", "FILE", "A table (.csv) or a bare list of values (.dat); add .gz to zip it",
        [=](const std::string& text) { request->output = text; }, required);
    return [=](const Progress& progress) { return run(*request, progress); };
}

} // namespace

Command generateCommand() {
    return {"generate", "Write a seeded synthetic deposit",
            "pitwright-cli generate porphyry --grid 120,120,50 --seed 7 --output porphyry.csv",
            declareGenerate};
}

} // namespace pitwright
