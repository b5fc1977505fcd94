#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace pitwright {

// A message names a setting by its key, as in "give ‹model.block_size›", or with a value, as in
// "give ‹model.length_unit=ft›". Each front end puts its own flag or label in that place.

struct SettingMention {
    std::string key;
    std::string value; ///< Empty if it has none.
};

/// With each mention replaced by its words. One whose words are empty is left as it is.
std::string rewordMentions(std::string_view message,
                           const std::function<std::string(const SettingMention&)>& wordsFor);

/// True if `copy` is `message`, with any words at all in place of its mentions.
bool isRewordingOf(std::string_view message, std::string_view copy);

} // namespace pitwright
