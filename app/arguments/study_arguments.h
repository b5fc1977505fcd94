#pragma once

#include "app/arguments/command_line.h"
#include "core/project/limit_drawings.h"
#include "core/project/project.h"
#include "core/project/settings/model_settings.h"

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
    /// --discount, and the limits of a period.
    void declareRates(const Arguments& arguments);
    void declareFinance(const Arguments& arguments);
    void declareDesigns(const Arguments& arguments);
    void declareStrict(const Arguments& arguments);
    /// --scenario and --set, which declareInput includes.
    void declareScenario(const Arguments& arguments);
    /// One of those in setting_flags.cpp. `remark` is added to its help.
    void declareSettingFlag(const Arguments& arguments, std::string_view name,
                            const std::string& remark = {});

    void setInput(std::filesystem::path file) { input_ = std::move(file); }
    void changeScenario(std::function<void(Scenario&)> change) {
        changes_.push_back(std::move(change));
    }

    bool hasInput() const { return !input_.empty(); }
    const std::filesystem::path& input() const { return input_; }
    bool isStrict() const { return isStrict_; }
    bool hasOverrides() const { return !overrides_.empty(); }

    /// Throws Error where projectFor and readLimitDrawings do. Adds those drawings' to `accounts`.
    Project project(std::vector<FileAccount>* accounts = nullptr) const;

private:
    void setModelSetting(const ModelSetting& setting, const std::string& text);
    void addOverride(const std::string& assignment);

    std::filesystem::path input_;
    std::vector<LimitDrawing> limitDrawings_;
    std::vector<std::string> limitLayers_;
    std::vector<FixedPhase> designs_;
    bool isStrict_ = false;
    std::optional<std::string> scenario_;
    std::vector<std::pair<const ModelSetting*, std::string>> modelFlags_;
    std::vector<std::function<void(Scenario&)>> changes_;
    std::vector<std::pair<std::string, std::string>> overrides_; ///< Keys and values, from --set.
};

} // namespace pitwright
