#include "core/project/study/study_files.h"

#include "core/io/file_formats.h"

namespace pitwright {
namespace {

void addWithItsPartners(const std::filesystem::path& file,
                        std::vector<std::filesystem::path>& files) {
    if (!file.empty()) {
        files.push_back(file);
        std::ranges::copy(filesReadWith(file), std::back_inserter(files));
    }
}

void addDesigns(const Project& project, std::vector<std::filesystem::path>& files) {
    for (const Scenario& scenario : project.scenarios) {
        for (const FixedPhase& phase : scenario.fixedPit.phases) {
            addWithItsPartners(phase.surface, files);
        }
    }
}

void addEarlierStudy(const std::filesystem::path& file, std::vector<std::filesystem::path>& files) {
    files.push_back(file);
    try {
        const Project earlier = projectFor(file);
        for (const auto& source : {earlier.modelFile, earlier.options.topography.value_or(""),
                                   earlier.options.minedOut.value_or("")}) {
            addWithItsPartners(source, files);
        }
        addDesigns(earlier, files);
    } catch (const Error&) {
        // The reconciliation fails alike, and says why.
        return;
    }
}

} // namespace

std::vector<std::filesystem::path> surveyAndDesignsOf(const Project& project) {
    std::vector<std::filesystem::path> files;
    addWithItsPartners(project.options.minedOut.value_or(""), files);
    addDesigns(project, files);
    return files;
}

std::vector<std::filesystem::path> filesOfStudy(const Project& project) {
    std::vector<std::filesystem::path> files;
    addDesigns(project, files);
    for (const Scenario& scenario : project.scenarios) {
        if (!scenario.earlier.file.empty()) {
            addEarlierStudy(scenario.earlier.file, files);
        }
    }
    return files;
}

} // namespace pitwright
