#include "core/exports/exports.h"

#include "core/exports/excavation_exports.h"
#include "core/exports/export_formats.h"
#include "core/exports/pit_figures.h"
#include "core/exports/planned_files.h"
#include "core/io/files/export_file.h"
#include "core/io/gis/gis_module.h"
#include "core/io/models/minelib.h"
#include "core/model/feet.h"
#include "core/pit/mined_shares.h"
#include "core/project/study/drawn_designs.h"
#include "core/project/study/study_files.h"
#include "core/support/interruption.h"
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

void warnOfListedAir(const Exports& exports, const Excavation& excavation,
                     std::vector<std::string>& warnings) {
    if (!exports.lines.enclosesListedAir || exports.lines.endsAtGround ||
        drawnDesignsOf(excavation) != nullptr ||
        std::ranges::count(exports.files, ExportKind::outlines, &Exports::File::kind) == 0) {
        return;
    }
    std::size_t air = 0;
    excavation.pit.forEachMinedRow(excavation.model(), [&](std::size_t, std::size_t column, int z) {
        air += z >= excavation.deposit->ground.top[column] ? 1 : 0;
    });
    if (air > 0) {
        warnings.push_back(
            "The outlines enclose " + counted(air, "block") +
            " of no value above the ground. If those are air, add ‹exports.rock_only›.");
    }
}

void warnOfSteppedDesign(const Exports& exports, const Excavation& excavation,
                         std::vector<std::string>& warnings) {
    if (drawnDesignsOf(excavation) != nullptr && (exports.extent == PitShell::Extent::stepped ||
                                                  exports.lines.style == OutlineStyle::stepped)) {
        warnings.emplace_back(
            "A design is written as it was drawn, and not stepped along the blocks.");
    }
}

std::string noteOfSpecks(std::size_t count, const LineChoice& choice, const BlockModel& model) {
    const double area = choice.leastArea;
    return fmt::format("The outlines leave out {} of less than {} {}.", counted(count, "speck"),
                       area == std::round(area) ? grouped(area) : shortDecimal(area, 3),
                       model.blockSizeIsAssumed ? "blocks" : lengthUnitOf(model) + "²");
}

/// A row for each mined block: its number, destination, period and fraction.
void writeSolution(ExportFile& file, const Excavation& excavation) {
    const BlockModel& model = excavation.model();
    std::vector<const Pit*> ends;
    std::ranges::transform(excavation.phases, std::back_inserter(ends), &Excavation::Phase::pit);
    forEachPiece(model, *ends.back(), [&](const Piece& piece) {
        if (piece.isFill()) {
            return;
        }
        const std::size_t destination =
            model.expectsPrecedence
                ? 0
                : excavation.deposit->valuation.outcomeOf(piece.row).destination;
        splitAmong(ends, model.grid, piece, [&](std::size_t period, const Piece& part) {
            file.print("{} {} {} {:.9g}\n", blockNumberOf(model, piece.row), destination, period,
                       part.share);
        });
    });
}

void requireExportable(const Exports::File& file, const Excavation& excavation) {
    if (!excavation.isProven()) {
        throw Error(Error::Kind::failedOutput, {file.path},
                    "was not written, because the pit is not proven");
    }
    if (isOfShape(file.kind) && !excavation.model().hasPositions) {
        throw Error(Error::Kind::failedOutput, {file.path},
                    "was not written: with no .blocks file, the blocks have no positions");
    }
}

std::size_t writePlanned(const PlannedFile& file, const FormatOutput& output,
                         const Exports& exports, const Project& project,
                         const SharedExcavation& excavation) {
    std::vector<NamedPit> pits;
    for (const auto& [number, pit] : file.phases) {
        pits.push_back({fmt::format("{} {}", excavation->phaseName, number), pit});
    }
    if (pits.empty()) {
        pits.push_back({"", &excavation->pit});
    }
    if (file.isCollection) {
        return writeCollection(file.kinds, output, exports, excavation, pits);
    }
    return writeExport(file.kinds.front(), output, exports, project, excavation, *pits.front().pit);
}

} // namespace

std::vector<std::filesystem::path> targetsOf(const Exports& exports,
                                             std::span<const ExportedPit::Stage> stages) {
    std::vector<Excavation::Phase> phases;
    for (const auto& [number, pit] : stages) {
        phases.push_back({number, pit});
    }
    return targetsInPhases(exports, phases);
}

std::vector<std::filesystem::path> targetsOf(const Exports& exports, const Excavation& excavation) {
    return targetsInPhases(exports, excavation.phases);
}

std::vector<std::filesystem::path> inputsOf(const Project& project, const BlockModel& model) {
    std::vector<std::filesystem::path> inputs = model.sources;
    inputs.push_back(project.file);
    std::ranges::copy(project.imported, std::back_inserter(inputs));
    std::ranges::copy(filesOfStudy(project), std::back_inserter(inputs));
    return inputs;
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
            throw Error(Error::Kind::badSetting, {file.path},
                        "this program cannot make a PDF. Write .html, which a browser can print");
        }
    }
    try {
        if (exports.epsg) {
            gisModule().coordinateSystem(*exports.epsg);
        }
    } catch (const std::runtime_error& failure) {
        throw Error::badSetting(failure.what());
    }
}

std::optional<Exported> writeExports(const Exports& exports, const Project& project,
                                     const SharedExcavation& excavation, const Progress& progress) {
    requireWritable(exports);
    const BlockModel& model = excavation->model();
    std::vector<std::filesystem::path> inputs = inputsOf(project, model);
    std::ranges::copy(exports.otherInputs, std::back_inserter(inputs));

    Exported exported;
    checkCoordinateSystem(exports, model, exported.warnings);
    warnOfListedAir(exports, *excavation, exported.warnings);
    warnOfSteppedDesign(exports, *excavation, exported.warnings);
    try {
        const ProgressScope scope(progress);
        ExportBatch batch(std::move(inputs), progress);
        if (!exports.solution.empty() &&
            std::holds_alternative<Excavation::OfSchedule>(excavation->origin)) {
            requireExportable({ExportKind::blocks, exports.solution}, *excavation);
            writeSolution(batch.add(exports.solution), *excavation);
        }
        for (const Exports::File& file : exports.files) {
            requireExportable(file, *excavation);
        }
        for (const PlannedFile& file : plannedFilesOf(exports, excavation->phases)) {
            const FormatOutput output{batch.add(file.path), batch,        model,
                                      project.options,      exports.epsg, exports.pdfOf,
                                      exported.warnings};
            exported.specksDropped += writePlanned(file, output, exports, project, excavation);
        }
        exported.files = batch.commit();
    } catch (const ExportFile::Cancelled&) {
        return std::nullopt;
    } catch (const Interrupted&) {
        return std::nullopt;
    }
    if (exported.specksDropped > 0) {
        exported.notes.push_back(noteOfSpecks(exported.specksDropped, exports.lines, model));
    }
    return exported;
}

} // namespace pitwright
