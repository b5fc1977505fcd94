#include "core/exports/export_formats.h"

#include "core/exports/excavation_exports.h"
#include "core/exports/flat_plan.h"
#include "core/io/files/text_input.h"
#include "core/project/study/drawn_designs.h"
#include "core/support/text.h"

namespace pitwright {

namespace {

ChosenLines linesToExport(const FormatOutput& output, const Exports& exports,
                          const Excavation& excavation, const Pit& pit) {
    LineChoice choice = exports.lines;
    choice.mayMissThePit = exports.inStages;
    if (const PitDesign* design = designOf(excavation, pit)) {
        return chosenLinesAmong(design->lines, choice);
    }
    if (std::ranges::all_of(choice.kinds,
                            [](PitLine::Kind kind) { return kind > PitLine::Kind::rim; })) {
        output.warnings.push_back(
            describe({output.file.target()}, "has no lines, because only a design has ramps."));
    }
    ChosenLines chosen = chosenLinesOf(output.model, excavation.deposit->ground, pit, choice);
    if (choice.endsAtGround && chosen.lines.empty() && chosen.specksDropped == 0 &&
        !exports.inStages && excavation.survey.blocks > 0) {
        output.warnings.push_back(
            describe({output.file.target()},
                     "has no lines, because they end at the ground and none runs along a wall "
                     "in rock. If the model lists only ore, give ‹model.topography›."));
    }
    return chosen;
}

PitShell shellToExport(const Exports& exports, const Excavation& excavation, const Pit& pit) {
    const Ground& ground = excavation.deposit->ground;
    if (const PitDesign* design = designOf(excavation, pit)) {
        return {excavation.model(), ground, design->surface, exports.extent};
    }
    return {excavation.model(), ground, pit, exports.extent};
}

void writeReportOn(const SharedExcavation& excavation, const Project& project,
                   const Exports& exports, const FileFormat& format, const FormatOutput& output) {
    Stages fresh(excavation->deposit->valuation.sharedModel());
    Stages& stages = exports.stages ? *exports.stages : fresh;
    const auto flatTable = [&] {
        ReportTable flat = flatReservesOf(project, *excavation);
        addFlatStudy(project, excavation, stages, flat);
        return flat;
    };
    format.writeReport(output, {[&] { return reportOn(project, excavation, stages); }, flatTable});
}

} // namespace

const FileFormat& fileFormatOf(const Exports::File& file) {
    return formatWithExtension(formatOf(file).extension);
}

std::size_t writeCollection(std::span<const ExportKind> kinds, const FormatOutput& output,
                            const Exports& exports, const SharedExcavation& excavation,
                            std::span<const NamedPit> pits) {
    const auto has = [&](ExportKind kind) { return std::ranges::count(kinds, kind) > 0; };
    PitCollection collection;
    std::size_t specksDropped = 0;
    if (has(ExportKind::blocks)) {
        collection.blocks = blockColumnsOf(excavation);
        warnOfRockWithNoRow(*excavation, output.warnings);
    }
    for (const auto& [stage, pit] : pits) {
        if (has(ExportKind::surface)) {
            collection.surfaces.push_back(
                {stage, shellToExport(exports, *excavation, *pit).mesh()});
        }
        if (has(ExportKind::outlines)) {
            ChosenLines chosen = linesToExport(output, exports, *excavation, *pit);
            specksDropped += chosen.specksDropped;
            collection.outlines.push_back({stage, std::move(chosen.lines)});
        }
    }
    fileFormatOf({kinds.front(), output.file.target()}).writeCollection(output, collection);
    return specksDropped;
}

bool canWrite(const FileFormat& format, ExportKind kind) {
    if (format.writeCollection != nullptr) {
        return kind != ExportKind::report;
    }
    switch (kind) {
    case ExportKind::outlines:
        return format.writeLines != nullptr;
    case ExportKind::surface:
        return format.writeSurface != nullptr;
    case ExportKind::blocks:
        return format.writeBlocks != nullptr;
    case ExportKind::report:
        return format.writeReport != nullptr;
    }
    return false;
}

std::size_t writeExport(ExportKind kind, const FormatOutput& output, const Exports& exports,
                        const Project& project, const SharedExcavation& excavation,
                        const Pit& pit) {
    const Exports::File wanted{kind, output.file.target()};
    const FileFormat& format = fileFormatOf(wanted);
    if (format.writeCollection != nullptr) {
        return writeCollection(std::array{kind}, output, exports, excavation,
                               std::array{NamedPit{"", &pit}});
    }
    switch (kind) {
    case ExportKind::outlines: {
        const ChosenLines chosen = linesToExport(output, exports, *excavation, pit);
        format.writeLines(output, chosen.lines);
        return chosen.specksDropped;
    }
    case ExportKind::surface:
        format.writeSurface(output, shellToExport(exports, *excavation, pit));
        break;
    case ExportKind::blocks:
        format.writeBlocks(output, blockColumnsOf(excavation));
        warnOfRockWithNoRow(*excavation, output.warnings);
        break;
    case ExportKind::report:
        writeReportOn(excavation, project, exports, format, output);
        break;
    }
    return 0;
}

const ExportFormat& formatOf(const Exports::File& file) {
    // Only a table of blocks is large enough to be worth zipping.
    const std::string given = file.kind == ExportKind::blocks
                                  ? extensionOf(file.path)
                                  : lowerCase(file.path.extension().string());
    const std::vector<std::string>& extensions = formatWithExtension(given).extensions;
    for (const ExportFormat& format : exportFormats()) {
        if (format.kind == file.kind && std::ranges::count(extensions, format.extension) > 0) {
            return format;
        }
    }
    throw Error(Error::Kind::badSetting, {file.path},
                "the extension picks the format, and it must be one of " + extensionsOf(file.kind));
}

std::string extensionsOf(ExportKind kind) {
    std::vector<std::string> extensions;
    for (const ExportFormat& format : exportFormats()) {
        if (format.kind == kind) {
            extensions.push_back(format.extension);
        }
    }
    return joined(extensions, ", ");
}

} // namespace pitwright
