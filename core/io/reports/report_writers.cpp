#include "core/io/reports/report_writers.h"

#include "core/io/files/safe_text.h"
#include "core/support/text.h"

namespace pitwright {
namespace {

constexpr std::string_view styleSheet = R"(
body { font: 14px/1.45 system-ui, sans-serif; color: #22272e; background: #fff; max-width: 1040px; margin: 32px auto; padding: 0 20px }
h1 { font-size: 26px; margin: 0; overflow-wrap: anywhere }
h2 { font-size: 17px; margin: 30px 0 8px; padding-bottom: 4px; border-bottom: 2px solid #2e7acc; break-after: avoid }
.quiet, dt { color: #5c6670 }
dl { display: flex; flex-wrap: wrap; gap: 10px; margin: 18px 0 }
dl div { flex: 1 1 auto; padding: 10px 14px; background: #f0f4f9; border-radius: 6px }
dd { margin: 0; font-size: 18px; font-weight: 600; white-space: nowrap }
.warning { margin: 6px 0; padding: 8px 12px; background: #fdf1e0; border-left: 4px solid #e88626; overflow-wrap: anywhere }
.caveat { margin: 14px 0 6px; font-weight: 600; color: #964c00 }
.accepted { background: #f5f7fa; border-color: #9aa4ae }
svg { width: 100%; font-size: 12px; fill-rule: evenodd; stroke-linejoin: round; break-inside: avoid }
svg text { fill: #22272e; dominant-baseline: central }
.table { overflow-x: auto }
table { width: 100%; border-collapse: collapse; font-size: 12px; font-variant-numeric: tabular-nums }
th, td { padding: 3px 6px; text-align: left; vertical-align: top }
th { border-bottom: 1px solid #9aa4ae }
tbody tr:nth-child(even) { background: #f5f7fa }
.number { text-align: right }
td.number { white-space: nowrap }
.facts td:first-child { width: 24%; color: #5c6670 }
.facts td { overflow-wrap: anywhere; font-size: 13px }
.total td { font-weight: 600; border-top: 1px solid #9aa4ae }
.wide { font-size: clamp(8px, 0.95vw, 10.5px) }
.wide th, .wide td { padding: 3px }
@media print { body { margin: 0; padding: 0 } .wide { font-size: 6.5px } }
)";

std::string paintOf(const std::optional<Colour>& colour) {
    return colour ? fmt::format("#{:02x}", fmt::join(*colour, "")) : "none";
}

void writePart(ExportFile& file, const Figure& figure) {
    file.print("<svg viewBox=\"0 0 {} {:.0f}\" role=\"img\" aria-label=\"{}\">\n", figure.width,
               figure.height, escapedMarkup(figure.title));
    for (const Figure::Shape& shape : figure.shapes) {
        file.print(R"(<path fill="{}" stroke="{}" stroke-width="{}" d=")", paintOf(shape.fill),
                   paintOf(shape.stroke), shape.strokeWidth);
        for (const Figure::Path& path : shape.paths) {
            for (char command = 'M'; const auto& [x, y] : path) {
                file.print("{}{:.1f} {:.1f}", std::exchange(command, 'L'), x, y);
            }
            file.write(shape.fill ? "Z" : "");
        }
        file.write("\"/>\n");
    }
    for (const Figure::Label& label : figure.labels) {
        file.print("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"{}\">{}</text>\n", label.at[0],
                   label.at[1], std::array{"start", "middle", "end"}[label.anchor],
                   escapedMarkup(label.text));
    }
    file.write("</svg>\n");
}

void writePart(ExportFile& file, const ReportTable& table) {
    const auto writeCell = [&](const char* tag, std::size_t column, const std::string& text) {
        file.print("<{0}{1}>{2}</{0}>", tag,
                   table.columns[column].decimals ? " class=\"number\"" : "", escapedMarkup(text));
    };
    file.print("<div class=\"table\"><table{}>\n", !table.hasHeadings()        ? " class=\"facts\""
                                                   : table.columns.size() > 10 ? " class=\"wide\""
                                                                               : "");
    if (table.hasHeadings()) {
        file.write("<thead><tr>");
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            writeCell("th", column, table.columns[column].heading);
        }
        file.write("</tr></thead>\n");
    }
    file.write("<tbody>\n");
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        file.write(table.isTotal(row) ? "<tr class=\"total\">" : "<tr>");
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            writeCell("td", column, table.textAt(row, column));
        }
        file.write("</tr>\n");
    }
    file.write("</tbody></table></div>\n");
}

} // namespace

void writeReportHtml(ExportFile& file, const ReportDocument& report) {
    file.print("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
               "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
               "<title>{0}</title>\n<style>{1}</style>\n</head>\n<body>\n<h1>{0}</h1>\n"
               "<div class=\"quiet\">{2}</div>\n<dl>\n",
               escapedMarkup(report.title), styleSheet, escapedMarkup(report.subtitle));
    for (const auto& [label, figure] : report.headlines) {
        file.print("<div><dt>{}</dt><dd>{}</dd></div>\n", escapedMarkup(label),
                   escapedMarkup(figure));
    }
    file.write("</dl>\n");
    if (openCount(report.doubts) > 0) {
        file.print("<p class=\"caveat\">{}</p>\n", escapedMarkup(caveatOf(report.doubts)));
    }
    for (const Doubt& doubt : report.doubts) {
        file.print("<p class=\"warning{}\">{}</p>\n", doubt.isAccepted ? " accepted" : "",
                   escapedMarkup(reportLineOf(doubt)));
    }
    for (const std::string& warning : warningsBesides(report.doubts, report.warnings)) {
        file.print("<p class=\"warning\">{}</p>\n", escapedMarkup(warning));
    }
    for (const auto& part : report.parts) {
        std::visit(
            [&](const auto& content) {
                file.print("<h2>{}</h2>\n", escapedMarkup(content.title));
                writePart(file, content);
            },
            part);
    }
    file.write("</body>\n</html>\n");
}

void writeTableCsv(ExportFile& file, const ReportTable& table) {
    std::vector<std::string> fields;
    for (const ReportTable::Column& column : table.columns) {
        fields.push_back(csvField(column.heading));
    }
    file.write(joined(fields, ",") + "\n");
    for (const auto& row : table.rows) {
        std::ranges::transform(row, fields.begin(), [](const ReportTable::Cell& cell) {
            const double* number = std::get_if<double>(&cell);
            const std::string* text = std::get_if<std::string>(&cell);
            return number != nullptr ? fmt::format("{:.15g}", *number + 0.0)
                   : text != nullptr ? csvField(*text)
                                     : "";
        });
        file.write(joined(fields, ",") + "\n");
    }
}

} // namespace pitwright
