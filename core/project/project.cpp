#include "core/project/project.h"

#include "core/io/files/export_file.h"
#include "core/io/files/text_input.h"
#include "core/project/project_file.h"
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

/// They are likely to have moved with the model.
void followImportedFiles(Project& project, const fs::path& newModelFile) {
    const fs::path oldFolder = placeOf(project.modelFile).parent_path();
    for (fs::path& source : project.imported) {
        const fs::path moved =
            newModelFile.parent_path() / placeOf(source).lexically_relative(oldFolder);
        std::error_code ignored;
        if (!fs::exists(source, ignored) && fs::exists(moved, ignored)) {
            source = moved;
        }
    }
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
    const fs::path place = placeOf(source);
    if (std::ranges::find(imported, place, placeOf) == imported.end()) {
        imported.push_back(place);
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
    const Fingerprint now = fingerprintOf(project.modelFile);
    if (std::exchange(project.fingerprint, now).value_or(now) != now) {
        warnings.push_back(fmt::format("The model {} has changed since the project was saved.",
                                       project.modelFile.string()));
    }
    return warnings;
}

} // namespace pitwright
