#pragma once

#include "core/io/models/model_options.h"

#include <functional>

namespace pitwright {

/// One of the ModelOptions as text. The flags, the project file and the import dialog are all made
/// from these, so each setting is declared once. The flag of a list may be repeated.
struct ModelSetting {
    enum class Kind { text, file, number, numbers, names, choice, toggle, list };

    std::string name; ///< The flag, less its dashes. A project has underscores for hyphens.
    std::string label;
    Kind kind = Kind::text;
    std::string form; ///< Of its value; for a choice, the choices parted by bars.
    std::string help;
    /// Empty text unsets it, and a list is parted by commas. Throws Error (a bad setting).
    std::function<void(ModelOptions&, const std::string&)> set;
    std::function<std::string(const ModelOptions&)> get;
};

const std::vector<ModelSetting>& modelSettings();

} // namespace pitwright
