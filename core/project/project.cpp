#include "core/project/project.h"

#include "core/io/file_formats.h"
#include "core/io/files/export_file.h"
#include "core/io/files/text_input.h"
#include "core/project/project_file.h"
#include "core/project/study/study_files.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

namespace fs = std::filesystem;

/// One with the same content if that is known, and otherwise one with the same name.
std::optional<fs::path> lookBeside(const Project& project) {
    constexpr int mostEntries = 5000;
    std::optional<fs::path> namesake;
    std::error_code failure;
    fs::recursive_directory_iterator entry(fs::absolute(project.file).parent_path(),
                                           fs::directory_options::skip_permission_denied, failure);
    for (int seen = 0; !failure && entry != fs::end(entry) && seen < mostEntries;
         entry.increment(failure), ++seen) {
        if (entry.depth() >= 2) {
            entry.disable_recursion_pending();
        }
        std::error_code ignored;
        if (project.fingerprint &&
            std::int64_t(entry->file_size(ignored)) == project.fingerprint->bytes &&
            fingerprintOf(*entry) == project.fingerprint) {
            return *entry;
        }
        if (entry.depth() == 0 && entry->path().filename() == project.modelFile.filename()) {
            namesake = *entry;
        }
    }
    return namesake;
}

/// Where a file would be if it had moved along with the model.
fs::path movedAlong(const fs::path& source, const fs::path& oldModelFile,
                    const fs::path& newModelFile) {
    return newModelFile.parent_path() /
           placeOf(source).lexically_relative(placeOf(oldModelFile).parent_path());
}

/// They are likely to have moved with the model.
void followImportedFiles(Project& project, const fs::path& newModelFile) {
    for (fs::path& source : project.imported) {
        const fs::path moved = movedAlong(source, project.modelFile, newModelFile);
        std::error_code ignored;
        if (!fs::exists(source, ignored) && fs::exists(moved, ignored)) {
            source = moved;
        }
    }
}

/// The likeliest first. Where the user pointed to the model, its old place is no longer known, so
/// the topography is tried in its own folder too, below and beside the model's.
std::vector<fs::path> placesForTopography(const Project& project, const fs::path& topography,
                                          const fs::path& oldModelFile) {
    const fs::path folder = placeOf(project.modelFile).parent_path();
    const fs::path inItsFolder =
        placeOf(topography).parent_path().filename() / topography.filename();
    return {movedAlong(topography, oldModelFile, project.modelFile), folder / topography.filename(),
            folder / inItsFolder, folder.parent_path() / inItsFolder,
            project.file.parent_path() / topography.filename()};
}

/// Returns a warning if it has moved.
std::optional<std::string> findSurface(std::optional<fs::path>& surface, const char* noun,
                                       const char* setting, const Project& project,
                                       const fs::path& oldModelFile) {
    std::error_code failure;
    // One that cannot be looked up is left to its reader, which says why.
    if (!surface || project.file.empty() || fs::exists(*surface, failure) || failure) {
        return std::nullopt;
    }
    const fs::path old = *surface;
    for (const fs::path& place : placesForTopography(project, old, oldModelFile)) {
        if (fs::exists(place, failure) && !fs::equivalent(place, project.modelFile, failure)) {
            surface = placeOf(place);
            return fmt::format("The {} has moved from {} to {}.", noun, old.string(),
                               surface->string());
        }
    }
    throw Error({project.file}, fmt::format("its {} {} is missing. Put it back, or correct ‹{}›",
                                            noun, old.string(), setting));
}

} // namespace

void Project::choose(const std::string& name) {
    std::vector<std::string> names;
    for (const Scenario& candidate : scenarios) {
        if (candidate.name == name) {
            current = names.size();
            return;
        }
        names.push_back(candidate.name);
    }
    throw Error::badSetting("there is no scenario " + inQuotes(name) + ". " +
                            suggestionFor(name, names));
}

void Project::noteImported(const fs::path& source) {
    std::vector<fs::path> files = filesReadWith(source);
    files.insert(files.begin(), source);
    for (const fs::path& one : files) {
        const fs::path place = placeOf(one);
        if (std::ranges::find(imported, place, placeOf) == imported.end()) {
            imported.push_back(place);
        }
    }
}

bool isProjectFile(const fs::path& file) {
    return extensionOf(file) == ".pitwright";
}

Project projectFor(const fs::path& file) {
    return isProjectFile(file) ? readProject(file) : Project{.modelFile = file};
}

std::vector<std::string> findModel(Project& project) {
    std::vector<std::string> warnings;
    const fs::path oldModelFile = project.modelFile;
    std::error_code ignored;
    if (!fs::is_regular_file(project.modelFile, ignored)) {
        if (project.file.empty()) {
            return warnings;
        }
        const auto found = lookBeside(project);
        if (!found) {
            throw Error(Error::Kind::missingModel, {project.file},
                        fmt::format("its model {} is missing. Put it back, or correct model.path",
                                    project.modelFile.string()));
        }
        warnings.push_back(fmt::format("The model has moved from {} to {}.",
                                       project.modelFile.string(), found->string()));
        followImportedFiles(project, *found);
        project.modelFile = *found;
    }
    for (const auto& warning : {findSurface(project.options.topography, "topography",
                                            "model.topography", project, oldModelFile),
                                findSurface(project.options.minedOut, "survey", "model.mined_out",
                                            project, oldModelFile)}) {
        if (warning) {
            warnings.push_back(*warning);
        }
    }
    const std::vector<fs::path> surfaces = surveyAndDesignsOf(project);
    for (const auto& [file, crc32] : std::exchange(project.checksums, {})) {
        const bool isInUse = std::ranges::count(surfaces, placeOf(file), placeOf) > 0;
        if (isInUse && fs::is_regular_file(file, ignored) && fingerprintOf(file).crc32 != crc32) {
            warnings.push_back(fmt::format(
                "The surface {} has changed since the project was saved.", file.string()));
        }
    }
    const Fingerprint now = fingerprintOf(project.modelFile);
    if (std::exchange(project.fingerprint, now).value_or(now) != now) {
        warnings.push_back(fmt::format("The model {} has changed since the project was saved.",
                                       project.modelFile.string()));
    }
    return warnings;
}

} // namespace pitwright
