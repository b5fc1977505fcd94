#include "core/exports/exports.h"

#include "core/exports/export_formats.h"
#include "core/io/files/export_file.h"
#include "core/io/gis/gis_module.h"
#include "core/io/models/minelib.h"
#include "core/model/feet.h"
#include "core/support/text.h"

#include <set>

namespace pitwright {
namespace {

void checkCoordinateSystem(const Exports& exports, const BlockModel& model,
                           std::vector<std::string>& warnings) {
    if (!exports.epsg) {
        return;
    }
    const auto system =
        withGis({}, [&](const GisModule& gis) { return gis.coordinateSystem(*exports.epsg); });
    const bool inFeet = model.lengthUnit == LengthUnit::feet;
    if (std::abs(system.metresInUnit - (inFeet ? metresInAFoot : 1)) > 0.001) {
        warnings.push_back(fmt::format("The model is in {}, and EPSG:{} ({}) is not. Coordinates "
                                       "are written as they are.",
                                       inFeet ? "feet" : "metres", *exports.epsg, system.name));
    }
}

void warnOfListedAir(const Exports& exports, const ExportedPit& subject,
                     std::vector<std::string>& warnings) {
    if (!exports.lines.enclosesListedAir ||
        std::ranges::count(exports.files, ExportKind::outlines, &Exports::File::kind) == 0) {
        return;
    }
    std::size_t air = 0;
    subject.result.pit.forEachMinedRow(subject.deposit.model(),
                                       [&](std::size_t, std::size_t column, int z) {
                                           air += z >= subject.deposit.ground.top[column] ? 1 : 0;
                                       });
    if (air > 0) {
        warnings.push_back(
            "The outlines enclose " + counted(air, "block") +
            " of no value above the ground. If those are air, add ‹exports.rock_only›.");
    }
}

bool isOfShape(const Exports::File& file) {
    return file.kind == ExportKind::outlines || file.kind == ExportKind::surface;
}

/// One, or one for each stage.
std::vector<std::filesystem::path> pathsOf(const Exports& exports, const Exports::File& file,
                                           std::span<const ExportedPit::Stage> stages) {
    if (!exports.inStages || !isOfShape(file) || stages.empty()) {
        return {file.path};
    }
    std::vector paths(stages.size(), file.path);
    for (std::size_t index = 0; index < stages.size(); ++index) {
        paths[index].replace_filename(fmt::format("{}-{}{}", file.path.stem().string(),
                                                  stages[index].number,
                                                  file.path.extension().string()));
    }
    return paths;
}

/// A row for each mined block: its number, destination, period and fraction.
void writeSolution(ExportFile& file, const ExportedPit& subject) {
    const BlockModel& model = subject.deposit.model();
    const Shells& growth = subject.plan->of(subject.result.period.value().kind).growth;
    growth.list.back().pit.forEachMinedRow(model, [&](std::size_t row, std::size_t column, int z) {
        file.print("{} {} {} 1\n", blockNumberOf(model, row),
                   model.expectsPrecedence ? 0
                                           : subject.deposit.valuation.outcomeOf(row).destination,
                   growth.numberOfCell[model.grid.cell(column, z)] - 1);
    });
}

void requireExportable(const Exports::File& file, const ExportedPit& subject) {
    const auto isProven = [](const Shell& shell) { return shell.pit.verdict.proven(); };
    if (!subject.result.pit.verdict.proven() ||
        (subject.shells != nullptr &&
         !std::ranges::all_of(subject.shells->shells().list, isProven))) {
        throw Error(Error::Kind::failedOutput, {file.path},
                    "was not written, because the pit is not proven");
    }
    if (isOfShape(file) && !subject.deposit.model().hasPositions) {
        throw Error(Error::Kind::failedOutput, {file.path},
                    "was not written: with no .blocks file, the blocks have no positions");
    }
}

} // namespace

std::vector<ExportedPit::Stage> ExportedPit::stages() const {
    std::vector<Stage> all;
    if (shells != nullptr) {
        for (const std::size_t shell : shells->pitByPit.pushbacks) {
            all.push_back({all.size() + 1, &shells->shells().list[shell].pit});
        }
    } else if (plan != nullptr) {
        for (const Shell& end : plan->of(result.period.value().kind).growth.list) {
            all.push_back({all.size(), &end.pit});
        }
    }
    return all;
}

std::vector<std::filesystem::path> targetsOf(const Exports& exports,
                                             std::span<const ExportedPit::Stage> stages) {
    std::vector<std::filesystem::path> targets(exports.solution.empty() ? 0 : 1, exports.solution);
    for (const Exports::File& file : exports.files) {
        for (std::filesystem::path path : pathsOf(exports, file, stages)) {
            targets.push_back(path);
            for (const std::string& extension : formatOf(file).sideFiles) {
                targets.push_back(path.replace_extension(extension));
            }
        }
    }
    return targets;
}

void requireWritable(const Exports& exports) {
    std::set<std::filesystem::path> places;
    for (const auto& target : targetsOf(exports)) {
        const AtomicFile trial(target);
        if (!places.insert(placeOf(target)).second) {
            throw Error(
                Error::Kind::badSetting, {target},
                target.extension() == ".str"
                    ? "is named for two exports: a .dtm keeps its points in a .str of its own name"
                    : "is named for two exports");
        }
    }
    for (const Exports::File& file : exports.files) {
        if (formatOf(file).extension == ".pdf" && !exports.pdfOf) {
            throw Error(
                Error::Kind::badSetting, {file.path},
                "a PDF is made from the window. Here, write .html, which a browser can print");
        }
    }
    try {
        exports.epsg ? void(gisModule().coordinateSystem(*exports.epsg)) : void();
    } catch (const std::runtime_error& failure) {
        throw Error::badSetting(failure.what());
    }
}

std::optional<Exported> writeExports(const Exports& exports, const ExportedPit& subject,
                                     const Progress& progress) {
    requireWritable(exports);
    std::vector<std::filesystem::path> inputs = subject.deposit.model().sources;
    inputs.push_back(subject.project.file);
    std::ranges::copy(exports.otherInputs, std::back_inserter(inputs));
    Exported exported;
    checkCoordinateSystem(exports, subject.deposit.model(), exported.warnings);
    warnOfListedAir(exports, subject, exported.warnings);
    try {
        ExportBatch batch(std::move(inputs), progress);
        const std::vector<ExportedPit::Stage> stages = subject.stages();
        if (!exports.solution.empty() && subject.plan != nullptr) {
            requireExportable({ExportKind::blocks, exports.solution}, subject);
            writeSolution(batch.add(exports.solution), subject);
        }
        for (const Exports::File& file : exports.files) {
            requireExportable(file, subject);
            const bool isSplit = exports.inStages && isOfShape(file) && !stages.empty();
            const auto paths = pathsOf(exports, file, stages);
            for (std::size_t index = 0; index < paths.size(); ++index) {
                const Pit& pit = isSplit ? *stages[index].pit : subject.result.pit;
                formatOf(file).write(
                    {exports, subject, pit, batch, batch.add(paths[index]), exported.warnings});
            }
        }
        exported.files = batch.commit();
    } catch (const ExportFile::Cancelled&) {
        return std::nullopt;
    }
    return exported;
}

} // namespace pitwright
