#pragma once

#include "app/arguments/command_line.h"
#include "core/project/limit_drawings.h"
#include "core/project/project.h"

namespace pitwright {

/// A model or project that is named on the command line, with the flags that override it.
class StudyArguments {
public:
    void declareInput(const Arguments& arguments, Arguments::Need need);
    void declareSlopes(const Arguments& arguments);
    void declareLimits(const Arguments& arguments);
    /// --largest and --no-audit.
    void declareSolving(const Arguments& arguments);
    void declareShells(const Arguments& arguments);
    void declareStrict(const Arguments& arguments);
    void changeScenario(std::function<void(Scenario&)> change) {
        changes_.push_back(std::move(change));
    }

    bool hasInput() const { return !input_.empty(); }
    bool isStrict() const { return isStrict_; }
    std::vector<std::filesystem::path> limitFiles() const;

    /// Throws Error where projectFor and readLimitDrawings do. Adds those drawings' to `accounts`.
    Project project(std::vector<FileAccount>* accounts = nullptr) const;

private:
    std::filesystem::path input_;
    std::vector<LimitDrawing> limitDrawings_;
    std::vector<std::string> limitLayers_;
    bool isStrict_ = false;
    std::optional<std::string> scenario_;
    std::vector<std::function<void(ModelOptions&)>> options_;
    std::vector<std::function<void(Scenario&)>> changes_;
};

} // namespace pitwright
