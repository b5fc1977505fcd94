#include "core/support/setting_mentions.h"

#include <optional>

namespace pitwright {
namespace {

constexpr std::string_view opening = "‹";
constexpr std::string_view closing = "›";

struct AroundMention {
    std::string_view before;
    std::string_view inside;
    std::string_view after;
};

std::optional<AroundMention> firstMentionIn(std::string_view message) {
    const std::size_t close = message.find(closing, message.find(opening));
    if (close == std::string_view::npos) {
        return std::nullopt;
    }
    const std::size_t open = message.rfind(opening, close);
    const std::size_t start = open + opening.size();
    return AroundMention{message.substr(0, open), message.substr(start, close - start),
                         message.substr(close + closing.size())};
}

} // namespace

std::string rewordMentions(std::string_view message,
                           const std::function<std::string(const SettingMention&)>& wordsFor) {
    std::string reworded;
    while (const auto found = firstMentionIn(message)) {
        const std::size_t equals = found->inside.find('=');
        SettingMention mention{std::string(found->inside.substr(0, equals))};
        if (equals != std::string_view::npos) {
            mention.value = found->inside.substr(equals + 1);
        }
        if (const std::string words = wordsFor(mention); words.empty()) {
            reworded += message.substr(0, message.size() - found->after.size());
        } else {
            reworded += found->before;
            reworded += words;
        }
        message = found->after;
    }
    reworded += message;
    return reworded;
}

bool isRewordingOf(std::string_view message, std::string_view copy) {
    const auto first = firstMentionIn(message);
    if (!first) {
        return copy == message;
    }
    if (!copy.starts_with(first->before)) {
        return false;
    }
    copy.remove_prefix(first->before.size());
    message = first->after;
    while (const auto next = firstMentionIn(message)) {
        const std::size_t place = copy.find(next->before);
        if (place == std::string_view::npos) {
            return false;
        }
        copy.remove_prefix(place + next->before.size());
        message = next->after;
    }
    return copy.ends_with(message);
}

} // namespace pitwright
