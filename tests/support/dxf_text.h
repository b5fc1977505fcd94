#pragma once

#include "core/model/grid.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <string>
#include <vector>

namespace pitwright {

// Small drawings, written as codes and values parted by spaces.

inline std::string dxfOf(const std::string& entities, const std::string& sectionsBefore = {}) {
    const std::string words =
        sectionsBefore + " 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF";
    std::string text;
    for (const std::string_view word : split(words, ' ')) {
        if (!word.empty()) {
            text.append(word).push_back('\n');
        }
    }
    return text;
}

inline std::string dxfFace(const std::vector<Point>& corners, const std::string& layer = "0") {
    std::string text = " 0 3DFACE 8 " + layer;
    for (int index = 0; const Point& corner : corners) {
        text += fmt::format(" 1{0} {1} 2{0} {2} 3{0} {3}", index++, corner.x, corner.y, corner.z);
    }
    return text;
}

inline std::string dxfPolyline(const std::vector<Point>& corners, bool isClosed,
                               const std::string& layer = "0") {
    std::string text = fmt::format(" 0 POLYLINE 8 {} 66 1 70 {}", layer, isClosed ? 9 : 8);
    for (const Point& corner : corners) {
        text += fmt::format(" 0 VERTEX 10 {} 20 {} 30 {} 70 32", corner.x, corner.y, corner.z);
    }
    return text + " 0 SEQEND";
}

inline std::vector<Point> levelRectangle(double west, double south, double east, double north,
                                         double elevation = 0) {
    return {{west, south, elevation},
            {east, south, elevation},
            {east, north, elevation},
            {west, north, elevation}};
}

/// A table of one layer, which is frozen.
inline std::string dxfFrozen(const std::string& layer) {
    return " 0 SECTION 2 TABLES 0 TABLE 2 LAYER 0 LAYER 2 " + layer + " 70 1 0 ENDTAB 0 ENDSEC";
}

} // namespace pitwright
