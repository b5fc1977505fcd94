#include "core/io/drawings/surpac_reader.h"

#include "core/io/drawings/surpac_records.h"

namespace pitwright {

Drawing readSurpacStrings(const std::filesystem::path& file) {
    Drawing drawing;
    int last = 0;
    for (const auto& [string, place] : readSurpacRecords(file)) {
        if (string != 0) {
            if (string != last) {
                drawing.lines.emplace_back();
            }
            drawing.lines.back().push_back(place);
        }
        last = string;
    }
    return drawing;
}

TriangleMesh readSurpacDtm(const std::filesystem::path& file,
                           std::vector<std::filesystem::path>& sources) {
    LayeredDrawing drawing = readSurpacSurface(file);
    sources.push_back(drawing.sideFiles.front());
    return std::move(drawing.layers.front().faces);
}

} // namespace pitwright
