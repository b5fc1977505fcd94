#include "core/exports/exports.h"

#include "core/exports/export_formats.h"
#include "core/io/export_file.h"
#include "core/io/gis_module.h"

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
    if (std::abs(system.metresInUnit - (inFeet ? 0.3048 : 1)) > 0.001) {
        warnings.push_back(fmt::format("The model is in {}, and EPSG:{} ({}) is not. Coordinates "
                                       "are written as they are.",
                                       inFeet ? "feet" : "metres", *exports.epsg, system.name));
    }
}

void requireExportable(const Exports::File& file, const ExportedPit& subject) {
    const bool needsPositions =
        file.kind == ExportKind::outlines || file.kind == ExportKind::surface;
    if (!subject.result.pit.verdict.proven()) {
        throw Error(Error::Kind::failedOutput, {file.path},
                    "was not written, because the pit is not proven");
    }
    if (needsPositions && !subject.deposit.model().hasPositions) {
        throw Error(Error::Kind::failedOutput, {file.path},
                    "was not written: with no .blocks file, the blocks have no positions");
    }
}

} // namespace

std::vector<std::filesystem::path> targetsOf(const Exports& exports) {
    std::vector<std::filesystem::path> targets;
    for (const Exports::File& file : exports.files) {
        targets.push_back(file.path);
        for (const std::string& extension : formatOf(file).sideFiles) {
            targets.push_back(std::filesystem::path(file.path).replace_extension(extension));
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
    Exported exported;
    checkCoordinateSystem(exports, subject.deposit.model(), exported.warnings);
    try {
        ExportBatch batch(std::move(inputs), progress);
        for (const Exports::File& file : exports.files) {
            requireExportable(file, subject);
            formatOf(file).write(
                {exports, subject, batch, batch.add(file.path), exported.warnings});
        }
        exported.files = batch.commit();
    } catch (const ExportFile::Cancelled&) {
        return std::nullopt;
    }
    return exported;
}

} // namespace pitwright
