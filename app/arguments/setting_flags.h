#pragma once

#include <string>
#include <string_view>

namespace pitwright {

/// A flag that is short for --set KEY=VALUE. Its help and its checks are the setting's.
struct SettingFlag {
    std::string_view name;
    std::string_view form; ///< Of its value. Empty for a choice, which lists its own.
    std::string_view key;
};

/// Throws std::logic_error if there is none.
const SettingFlag& settingFlagNamed(std::string_view name);

/// With each setting that a message of the core mentions named by its flag, or else by --set.
std::string inFlags(std::string_view message);

} // namespace pitwright
