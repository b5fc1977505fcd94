#include "core/exports/export_formats.h"

#include "core/exports/block_columns.h"
#include "core/exports/pit_report.h"
#include "core/exports/side_files.h"
#include "core/io/drawings/dxf/dxf_writer.h"
#include "core/io/drawings/plain_writers.h"
#include "core/io/drawings/surpac_writer.h"
#include "core/io/gis/gis_module.h"
#include "core/io/models/vtk_writer.h"
#include "core/io/reports/doubt_report.h"
#include "core/io/reports/report_writers.h"
#include "core/io/tables/row_writer.h"
#include "core/support/text.h"

#include <cmath>

namespace pitwright {
namespace {

const BlockModel& modelOf(const ExportJob& job) {
    return job.subject.deposit.model();
}

std::vector<PitLine> linesFor(const ExportJob& job) {
    LineChoice choice = job.exports.lines;
    choice.mayMissThePit = job.exports.inStages;
    return linesOf(modelOf(job), job.subject.deposit.ground, job.pit, choice);
}

PitShell shellFor(const ExportJob& job) {
    return {modelOf(job), job.subject.deposit.ground, job.pit, job.exports.extent};
}

/// We write doubles, but most programs that read these formats keep floats.
TriangleMesh meshForFloatReaders(const ExportJob& job) {
    const auto [low, high] = modelOf(job).grid.extent();
    const auto furthest = static_cast<float>(std::max({-low.x, -low.y, high.x, high.y}));
    if (const double shift = (std::nextafter(furthest, HUGE_VALF) - furthest) / 2; shift > 0.005) {
        job.warnings.push_back(describe(
            {job.file.target()},
            fmt::format("holds full precision, but many viewers read this format as floats, which "
                        "would move its points by up to {:.2g}. DXF and VTP are safe from that.",
                        shift)));
    }
    return shellFor(job).mesh();
}

void writeGisLines(const ExportJob& job) {
    const std::string extension = extensionOf(job.file.target());
    const std::vector<PitLine> lines = linesFor(job);
    const GisModule::Files files = withGis(job.file.target(), [&](const GisModule& gis) {
        return gis.writeLines(extension, lines, job.exports.epsg);
    });
    job.file.write(files.at(extension));
    if (extension == ".shp") {
        writeShapefileSides(job, files);
    }
    if (extension == ".geojson" && !job.exports.epsg) {
        job.warnings.push_back(describe({job.file.target()},
                                        "has no EPSG code, so a GIS will take its coordinates for "
                                        "longitude and latitude until it is told otherwise."));
    }
}

void writeGeoTiff(const ExportJob& job) {
    job.file.write(withGis(job.file.target(), [&](const GisModule& gis) {
        return gis.writeGeoTiff(shellFor(job).raster(), job.exports.epsg);
    }));
}

void writeBlockTable(const ExportJob& job) {
    writeRows(job.file, modelOf(job), job.subject.project.options.dialect,
              blockColumnsOf(job.subject), job.warnings);
    warnOfRockWithNoRow(job.subject, job.warnings);
}

template <auto write>
void writeBlockCells(const ExportJob& job) {
    write(job.file, modelOf(job), withOwnColumns(modelOf(job), blockColumnsOf(job.subject)));
    warnOfRockWithNoRow(job.subject, job.warnings);
}

void writeWorkbook(const ExportJob& job) {
    ReportDocument report = reportOn(job.subject);
    std::vector<ReportTable> sheets;
    for (auto& part : report.parts) {
        if (auto* table = std::get_if<ReportTable>(&part)) {
            sheets.push_back(std::move(*table));
        }
    }
    if (!report.doubts.empty()) {
        ReportTable doubts = doubtTable(report.doubts);
        if (openCount(report.doubts) > 0) {
            doubts.rows.push_back({"", "", caveatOf(report.doubts), "", ""});
        }
        // Open doubts are the first thing that a reader sees.
        sheets.insert(openCount(report.doubts) > 0 ? sheets.begin() : sheets.end(), doubts);
    }
    if (!report.warnings.empty()) {
        ReportTable& sheet = sheets.emplace_back(ReportTable{"Warnings", {{"Warning"}}});
        for (const std::string& warning : report.warnings) {
            sheet.rows.push_back({warning});
        }
    }
    job.file.write(withGis(job.file.target(),
                           [&](const GisModule& gis) { return gis.writeWorkbook(sheets); }));
}

} // namespace

const std::vector<ExportFormat>& exportFormats() {
    using enum ExportKind;
    using Job = const ExportJob&;
    static const std::vector<ExportFormat> formats{
        {outlines, ".dxf", "DXF",
         [](Job job) { writeLinesDxf(job.file, modelOf(job).grid, linesFor(job)); }},
        {outlines, ".str", "Surpac strings",
         [](Job job) { writeLinesSurpac(job.file, linesFor(job)); }},
        {outlines, ".gpkg", "GeoPackage", writeGisLines},
        {outlines, ".shp", "Shapefile", writeGisLines, {".shx", ".dbf", ".prj"}},
        {outlines, ".geojson", "GeoJSON", writeGisLines},
        {outlines, ".csv", "CSV", [](Job job) { writeLinesCsv(job.file, linesFor(job)); }},
        {surface, ".dxf", "DXF",
         [](Job job) { writeMeshDxf(job.file, modelOf(job).grid, shellFor(job).mesh()); }},
        {surface,
         ".dtm",
         "Surpac DTM",
         [](Job job) { writeMeshSurpac(job.file, addStringsOfSurface(job), shellFor(job).mesh()); },
         {".str"}},
        {surface, ".obj", "OBJ", [](Job job) { writeMeshObj(job.file, meshForFloatReaders(job)); }},
        {surface, ".ply", "PLY", [](Job job) { writeMeshPly(job.file, meshForFloatReaders(job)); }},
        {surface, ".vtp", "ParaView",
         [](Job job) { writeMeshVtp(job.file, shellFor(job).mesh()); }},
        {surface, ".tif", "GeoTIFF", writeGeoTiff},
        {blocks, ".csv", "CSV", writeBlockTable},
        {blocks, ".txt", "The model's own layout", writeBlockTable},
        {blocks, ".vtu", "ParaView, each row", writeBlockCells<writeRowsVtu>},
        {blocks, ".vti", "ParaView, compact", writeBlockCells<writeCellsVti>},
        {report, ".html", "Web page",
         [](Job job) { writeReportHtml(job.file, reportOn(job.subject)); }},
        {report, ".pdf", "PDF",
         [](Job job) { job.file.write(job.exports.pdfOf(reportOn(job.subject))); }},
        {report, ".xlsx", "Excel", writeWorkbook},
        {report, ".csv", "CSV",
         [](Job job) { writeTableCsv(job.file, flatReservesOf(job.subject)); }},
    };
    return formats;
}

const ExportFormat& formatOf(const Exports::File& file) {
    static const std::map<std::string, std::string> aliases{
        {".tiff", ".tif"}, {".htm", ".html"}, {".dat", ".txt"}, {".out", ".txt"}};
    // Only a table of blocks is large enough to be worth zipping.
    const std::string given = file.kind == ExportKind::blocks
                                  ? extensionOf(file.path)
                                  : lowerCase(file.path.extension().string());
    const std::string& extension = aliases.contains(given) ? aliases.at(given) : given;
    for (const ExportFormat& format : exportFormats()) {
        if (format.kind == file.kind && format.extension == extension) {
            return format;
        }
    }
    throw Error(Error::Kind::badSetting, {file.path},
                "the extension picks the format, and it must be one of " + extensionsOf(file.kind));
}

std::string extensionsOf(ExportKind kind) {
    std::vector<std::string> extensions;
    for (const ExportFormat& format : exportFormats()) {
        extensions.insert(extensions.end(), format.kind == kind ? 1 : 0, format.extension);
    }
    return joined(extensions, ", ");
}

} // namespace pitwright
