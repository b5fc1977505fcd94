#pragma once

#include "core/project/settings/model_settings.h"
#include "core/support/setting_mentions.h"

namespace pitwright {

/// "model.length_unit", as messages and --set name it.
std::string fullKeyOf(const ModelSetting& setting);

/// Null if the key is not that of one.
const ModelSetting* findModelSetting(const std::string& key);

/// As the window labels it. Empty for a key that is not known.
std::string labelOfSetting(const std::string& key);

/// With each setting that it mentions named by its label: for the window and for reports.
std::string inLabels(std::string_view message);

} // namespace pitwright
