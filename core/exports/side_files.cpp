#include "core/exports/side_files.h"

#include "core/io/files/export_file.h"

#include <fstream>

namespace pitwright {
namespace {

std::filesystem::path sideFile(const ExportJob& job, const std::string& extension) {
    return std::filesystem::path(job.file.target()).replace_extension(extension);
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
bool prjIsANeighbours(const ExportJob& job) {
    const auto hasOwner = [&](const char* extension) { return isThere(sideFile(job, extension)); };
    constexpr std::array owners{".asc", ".ASC", ".grd", ".txt", ".flt",
                                ".bil", ".xyz", ".dem", ".dwg"};
    const auto& sources = job.subject.deposit.model().sources;
    const auto sharesTheStem = [&](const std::filesystem::path& source) {
        return placeOf(source).replace_extension() ==
                   placeOf(job.file.target()).replace_extension() &&
               source == job.subject.project.options.topography;
    };
    // The .shx shows an earlier Shapefile even where a killed export left no .shp.
    return isThere(sideFile(job, ".prj")) &&
           (!isThere(sideFile(job, ".shx")) || std::ranges::any_of(owners, hasOwner) ||
            std::ranges::any_of(sources, sharesTheStem));
}

} // namespace

void writeShapefileSides(const ExportJob& job,
                         const std::map<std::string, std::string>& bytesByExtension) {
    if (isThere(sideFile(job, ".dbf")) && !isThere(sideFile(job, ".shx"))) {
        throw Error(
            Error::Kind::failedOutput, {sideFile(job, ".dbf")},
            "would be replaced, and it is no part of a Shapefile. Give the Shapefile another name");
    }
    const std::filesystem::path prj = sideFile(job, ".prj");
    const auto ownPrj = bytesByExtension.find(".prj");
    const bool leavesPrj = prjIsANeighbours(job);
    if (leavesPrj && ownPrj != bytesByExtension.end() && startOf(prj) != ownPrj->second) {
        throw Error(
            Error::Kind::failedOutput, {prj},
            "would be replaced, and it belongs to another file. Give the Shapefile another name");
    }
    if (leavesPrj && ownPrj == bytesByExtension.end()) {
        job.warnings.push_back(
            describe({prj}, "belongs to another file, and is left as it is. A GIS will take it for "
                            "the new Shapefile's coordinate system too."));
    }
    for (const auto& [extension, bytes] : bytesByExtension) {
        if (extension != ".shp") {
            job.batch.add(sideFile(job, extension)).write(bytes);
        }
    }
    for (const std::string stale : {".prj", ".qix", ".sbn", ".sbx"}) {
        if (!bytesByExtension.contains(stale) && !(stale == ".prj" && leavesPrj)) {
            job.batch.retire(sideFile(job, stale));
        }
    }
}

ExportFile& addStringsOfSurface(const ExportJob& job) {
    const std::filesystem::path strings = sideFile(job, ".str");
    ExportFile& file = job.batch.add(strings);
    const std::string start = startOf(strings);
    const bool isOurs = start.starts_with("pit,,Pitwright,");
    if (isOurs && start.find("\n32000, ") == std::string::npos &&
        std::ranges::count(start, '\n') > 4) {
        job.warnings.push_back(describe(
            {strings},
            "held the outlines of an earlier export, and now holds the surface's points."));
    }
    if (!start.empty() && !isThere(job.file.target()) && !isOurs) {
        throw Error(Error::Kind::failedOutput, {strings},
                    "would be replaced, since a .dtm keeps its points in a .str of its own name. "
                    "Give the surface another name");
    }
    return file;
}

} // namespace pitwright
