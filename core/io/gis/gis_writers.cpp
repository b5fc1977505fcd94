#include "core/io/gis/gis_writers.h"

#include "core/io/drawings/side_files.h"
#include "core/io/files/text_input.h"
#include "core/io/gis/gis_module.h"
#include "core/io/reports/doubt_report.h"

namespace pitwright {

void writeGisLines(const FormatOutput& output, const std::vector<PitLine>& lines) {
    const std::string extension = extensionOf(output.file.target());
    const GisModule::Files files = withGis(output.file.target(), [&](const GisModule& gis) {
        return gis.writeLines(extension, lines, output.epsg);
    });
    output.file.write(files.at(extension));
    if (extension == ".shp") {
        writeShapefileSides(output, files);
    }
    if (extension == ".geojson" && !output.epsg) {
        output.warnings.push_back(describe(
            {output.file.target()}, "has no EPSG code, so a GIS will take its coordinates for "
                                    "longitude and latitude until it is told otherwise."));
    }
}

void writeGeoTiff(const FormatOutput& output, const PitShell& shell) {
    output.file.write(withGis(output.file.target(), [&](const GisModule& gis) {
        return gis.writeGeoTiff(shell.raster(), output.epsg);
    }));
}

void writeWorkbook(const FormatOutput& output, const ReportContent& content) {
    ReportDocument report = content.document();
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
    output.file.write(withGis(output.file.target(),
                              [&](const GisModule& gis) { return gis.writeWorkbook(sheets); }));
}

} // namespace pitwright
