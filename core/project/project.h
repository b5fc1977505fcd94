#pragma once

#include "core/io/files/fingerprint.h"
#include "core/io/models/model_options.h"
#include "core/project/scenario.h"
#include "core/support/doubt.h"

namespace pitwright {

/// A study: how its model is read, and its named scenarios. The model itself stays in its own file.
struct Project {
    static constexpr int version = 1;

    std::filesystem::path file; ///< Empty until it is saved.
    std::filesystem::path modelFile;
    ModelOptions options;
    std::optional<Fingerprint> fingerprint; ///< Of the model, as last read.
    std::optional<int> epsg;                ///< The coordinate system, for exports.
    std::vector<Scenario> scenarios = std::vector<Scenario>(1);
    std::size_t current = 0;
    std::vector<AcceptedDoubt> accepted;
    /// The files that limits, zones and tasks were copied from, so that no export replaces one.
    std::vector<std::filesystem::path> imported;
    /// How the window was looking at the study. It is only kept: no result depends on it.
    std::map<std::string, std::string> view;
    /// By path: the CRC-32 that each survey and design had when the project was saved.
    std::map<std::filesystem::path, std::string> checksums;

    Scenario& scenario() { return scenarios[current]; }
    const Scenario& scenario() const { return scenarios[current]; }
    /// Throws Error (a bad setting), listing the scenarios, if none has the name.
    void choose(const std::string& name);
    void noteImported(const std::filesystem::path& source);

    bool operator==(const Project&) const = default;
};

bool isProjectFile(const std::filesystem::path& file);

/// A project file, or a new project on any other file.
Project projectFor(const std::filesystem::path& file);

/// Looks beside the project for a model that is no longer where it was, and compares the model with
/// its fingerprint, which it renews. A topography is looked for likewise. Returns warnings.
/// Throws Error if either is lost, which for the model is of the kind missingModel.
std::vector<std::string> findModel(Project& project);

} // namespace pitwright
