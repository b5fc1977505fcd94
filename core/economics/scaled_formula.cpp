#include "core/economics/scaled_formula.h"

#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <cmath>

namespace pitwright {
namespace {

/// As in "a) + (b", which is no one term. Quotes and square brackets may hold anything.
bool closesWhatItDidNotOpen(std::string_view text) {
    int depth = 0;
    for (std::size_t at = 0; at < text.size() && depth >= 0; ++at) {
        const char letter = text[at];
        if (letter == '"' || letter == '\'' || letter == '[') {
            at = std::min(text.find(letter == '[' ? ']' : letter, at + 1), text.size());
        } else if (letter == '(') {
            ++depth;
        } else if (letter == ')') {
            --depth;
        }
    }
    return depth < 0;
}

} // namespace

double withoutNoise(double number) {
    const double brief = parseNumber(fmt::format("{:.10g}", number)).value_or(number);
    return std::abs(brief - number) <= 1e-14 * std::abs(number) ? brief : number;
}

Formula scaledBy(const Formula& formula, double factor) {
    if (const auto number = formula.constant()) {
        return withoutNoise(*number * factor);
    }
    const std::string text(trimmed(formula.text));
    const ScaledText old = splitFactorFrom(text).value_or(ScaledText{text});
    const double whole = withoutNoise(old.factor * factor);
    return whole == 1 ? old.inner : fmt::format("({}) * {}", old.inner, whole);
}

std::optional<ScaledText> splitFactorFrom(std::string_view text) {
    constexpr std::string_view joint = ") * ";
    const std::size_t end = text.rfind(joint);
    if (!text.starts_with('(') || end == std::string_view::npos) {
        return std::nullopt;
    }
    const std::string_view inner = text.substr(1, end - 1);
    const auto factor = parseNumber(text.substr(end + joint.size()));
    if (!factor || closesWhatItDidNotOpen(inner)) {
        return std::nullopt;
    }
    return ScaledText{std::string(inner), *factor};
}

} // namespace pitwright
