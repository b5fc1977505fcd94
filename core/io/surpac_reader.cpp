#include "core/io/surpac_reader.h"

#include "core/io/line_reader.h"
#include "core/support/text.h"

#include <cmath>

namespace pitwright {
namespace {

/// Every record after the axis line. A break between segments is a point at NaN.
std::vector<Point> stringRecordsIn(const std::filesystem::path& file) {
    LineReader reader(file);
    reader.next();
    reader.next();
    std::vector<Point> records;
    while (reader.nextWords(", \t")) {
        const auto& words = reader.words();
        if (lowerCase(words.back()) == "end" && (words.size() == 1 || words[0] == "0")) {
            return records;
        }
        if (words.size() < 4) {
            throw Error(reader.here(reader.line()),
                        "is not a record of string, northing, easting and elevation");
        }
        Point point{NAN, NAN, NAN};
        if (reader.integer(words[0], "a string number", 0, 1'000'000) != 0) {
            point = {reader.number(words[2], "an easting"), reader.number(words[1], "a northing"),
                     reader.number(words[3], "an elevation")};
        }
        records.push_back(point);
    }
    throw Error(reader.here(), "the file has no END record. Was it cut short?");
}

} // namespace

Drawing readSurpacStrings(const std::filesystem::path& file) {
    Drawing drawing;
    bool startsSegment = true;
    for (const Point& record : stringRecordsIn(file)) {
        if (!std::isnan(record.x)) {
            (startsSegment ? drawing.lines.emplace_back() : drawing.lines.back()).push_back(record);
        }
        startsSegment = std::isnan(record.x);
    }
    return drawing;
}

TriangleMesh readSurpacDtm(const std::filesystem::path& file,
                           std::vector<std::filesystem::path>& sources) {
    LineReader reader(file);
    const std::string_view named = reader.nextWords(",") ? trimmed(reader.words()[0]) : "";
    // A pair that was renamed still names the old file.
    auto strings = file.parent_path() / named.substr(named.find_last_of("/\\") + 1);
    if (std::error_code ignored;
        !std::filesystem::is_regular_file(strings, ignored) || extensionOf(strings) != ".str") {
        strings = std::filesystem::path(file).replace_extension(".str");
    }
    sources.push_back(strings);
    TriangleMesh mesh{stringRecordsIn(strings)};
    for (bool inObject = false; reader.nextWords(", \t");) {
        const auto& words = reader.words();
        const std::string first = lowerCase(words[0]);
        inObject = inObject || first == "object";
        if (inObject && first == "end") {
            std::ranges::replace_if(
                mesh.points, [](const Point& point) { return std::isnan(point.x); },
                mesh.triangles.empty() ? Point{} : mesh.points[mesh.triangles[0][0]]);
            return mesh;
        }
        if (!inObject || first == "object" || first == "trisolation") {
            continue;
        }
        for (std::size_t word = 1; std::uint32_t & corner : mesh.triangles.emplace_back()) {
            const std::string_view text = word < words.size() ? words[word++] : "";
            corner = std::uint32_t(
                reader.integer(text, "a point of the .str", 1, std::ssize(mesh.points)) - 1);
            if (std::isnan(mesh.points[corner].x)) {
                throw Error(reader.here(text),
                            "is a break in the .str, not a point. Was that file changed?");
            }
        }
    }
    throw Error(reader.here(), "the file has no END record. Was it cut short?");
}

} // namespace pitwright
