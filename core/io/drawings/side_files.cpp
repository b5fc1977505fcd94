#include "core/io/drawings/side_files.h"

#include "core/io/files/export_file.h"

#include <fstream>

namespace pitwright {
namespace {

std::filesystem::path sideFile(const FormatOutput& output, const std::string& extension) {
    return std::filesystem::path(output.file.target()).replace_extension(extension);
}

bool isThere(const std::filesystem::path& file) {
    std::error_code ignored;
    return std::filesystem::exists(file, ignored);
}

std::string startOf(const std::filesystem::path& file) {
    std::string bytes(1 << 14, '\0');
    bytes.resize(
        std::ifstream(file, std::ios::binary).read(bytes.data(), std::ssize(bytes)).gcount());
    return bytes;
}

/// These formats keep their coordinate system in a .prj too.
bool prjIsANeighbours(const FormatOutput& output) {
    const auto hasOwner = [&](const char* extension) {
        return isThere(sideFile(output, extension));
    };
    constexpr std::array owners{".asc", ".ASC", ".grd", ".txt", ".flt",
                                ".bil", ".xyz", ".dem", ".dwg"};
    const auto& sources = output.model.sources;
    const auto sharesTheStem = [&](const std::filesystem::path& source) {
        return placeOf(source).replace_extension() ==
                   placeOf(output.file.target()).replace_extension() &&
               source == output.options.topography;
    };
    // The .shx shows an earlier Shapefile even where a killed export left no .shp.
    return isThere(sideFile(output, ".prj")) &&
           (!isThere(sideFile(output, ".shx")) || std::ranges::any_of(owners, hasOwner) ||
            std::ranges::any_of(sources, sharesTheStem));
}

} // namespace

void writeShapefileSides(const FormatOutput& output,
                         const std::map<std::string, std::string>& bytesByExtension) {
    if (isThere(sideFile(output, ".dbf")) && !isThere(sideFile(output, ".shx"))) {
        throw Error(
            Error::Kind::failedOutput, {sideFile(output, ".dbf")},
            "would be replaced, and it is no part of a Shapefile. Give the Shapefile another name");
    }
    const std::filesystem::path prj = sideFile(output, ".prj");
    const auto ownPrj = bytesByExtension.find(".prj");
    const bool leavesPrj = prjIsANeighbours(output);
    if (leavesPrj && ownPrj != bytesByExtension.end() && startOf(prj) != ownPrj->second) {
        throw Error(
            Error::Kind::failedOutput, {prj},
            "would be replaced, and it belongs to another file. Give the Shapefile another name");
    }
    if (leavesPrj && ownPrj == bytesByExtension.end()) {
        output.warnings.push_back(
            describe({prj}, "belongs to another file, and is left as it is. A GIS will take it for "
                            "the new Shapefile's coordinate system too."));
    }
    for (const auto& [extension, bytes] : bytesByExtension) {
        if (extension != ".shp") {
            output.batch.add(sideFile(output, extension)).write(bytes);
        }
    }
    for (const std::string stale : {".prj", ".qix", ".sbn", ".sbx"}) {
        if (!bytesByExtension.contains(stale) && !(stale == ".prj" && leavesPrj)) {
            output.batch.retire(sideFile(output, stale));
        }
    }
}

ExportFile& addStringsOfSurface(const FormatOutput& output) {
    const std::filesystem::path strings = sideFile(output, ".str");
    ExportFile& file = output.batch.add(strings);
    const std::string start = startOf(strings);
    const bool isOurs = start.starts_with("pit,,Pitwright,");
    if (isOurs && start.find("\n32000, ") == std::string::npos &&
        std::ranges::count(start, '\n') > 4) {
        output.warnings.push_back(describe(
            {strings},
            "held the outlines of an earlier export, and now holds the surface's points."));
    }
    if (!start.empty() && !isThere(output.file.target()) && !isOurs) {
        throw Error(Error::Kind::failedOutput, {strings},
                    "would be replaced, since a .dtm keeps its points in a .str of its own name. "
                    "Give the surface another name");
    }
    return file;
}

} // namespace pitwright
