#include "core/model/columns/column_units.h"

#include "core/model/feet.h"
#include "core/support/text.h"
#include "core/support/word_lists.h"

#include <algorithm>
#include <array>

namespace pitwright {
namespace {

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
}

std::string_view lastWordOf(std::string_view name) {
    const std::size_t gap = name.find_last_of(" _,");
    return gap == std::string_view::npos || gap == 0 ? "" : name.substr(gap + 1);
}

constexpr std::string_view tonnageFactorNames = "tf tonnagefactor tonfactor tfactor";

} // namespace

std::string unitWordsOf(std::string_view name) {
    std::string unit = unitOfColumn(name);
    if (const std::size_t gap = name.find_first_of(" _", 1);
        unit.empty() && gap != std::string_view::npos) {
        unit = lowerCase(name.substr(gap + 1));
    }
    replaceAll(unit, "_", " ");
    unit.insert(0, " ");
    replaceAll(unit, " per ", "/");
    replaceAll(unit, " por ", "/");
    replaceAll(unit, "³", "3");
    std::erase_if(unit,
                  [](char letter) { return letter == ' ' || letter == '.' || letter == '^'; });
    for (const std::string_view cubicFoot : {"cuft", "cubicfeet", "cubicfoot"}) {
        replaceAll(unit, cubicFoot, "ft3");
    }
    for (const std::string_view cubicYard : {"cuyd", "cubicyards", "cubicyard", "bcy"}) {
        replaceAll(unit, cubicYard, "yd3");
    }
    return unit;
}

std::string lengthUnitSpelt(std::string_view spelling) {
    std::string word = lowerCase(spelling);
    std::erase_if(word, [](char letter) {
        return std::string_view(" ._-").find(letter) != std::string_view::npos;
    });
    constexpr std::array<std::string_view, 7> spellings{
        "m metre metres meter meters metro metros masl msnm mrl me mn",
        "ft feet foot usft ftus usfeet ussurveyfeet ussurveyfoot surveyfeet intlft pies pés fasl",
        "km kilometres kilometers",
        "cm centimetres centimeters",
        "mm millimetres millimeters",
        "yd yards",
        "inch inches"};
    for (const std::string_view all : spellings) {
        if (isAmongWords(word, all)) {
            return std::string(all.substr(0, all.find(' ')));
        }
    }
    return {};
}

std::string lengthUnitOfColumn(std::string_view name) {
    const std::string bracketed = unitOfColumn(name);
    return lengthUnitSpelt(bracketed.empty() ? lastWordOf(trimmed(name)) : bracketed);
}

std::string_view withoutLengthSuffix(std::string_view name) {
    name = trimmed(name);
    if (const std::string_view last = lastWordOf(name); !lengthUnitSpelt(last).empty()) {
        name =
            name.substr(0, name.substr(0, name.size() - last.size()).find_last_not_of(" _,") + 1);
    }
    return name;
}

std::string divisorOfColumn(std::string_view name) {
    std::string words = unitWordsOf(name);
    if (words.find('/') == std::string::npos) {
        words = unitWordsOf("a " + std::string(name.substr(0, name.find_first_of("([", 1))));
    }
    if (const std::size_t slash = words.rfind('/'); slash != std::string::npos) {
        return words.substr(slash + 1);
    }
    return words.ends_with("perton") ? "ton" : words.ends_with("pertonne") ? "tonne" : "";
}

std::optional<double> cubicMetresIn(std::string_view unit) {
    if (isAmongWords(unit, "m3 bcm")) {
        return 1;
    }
    if (isAmongWords(unit, "yd3 cy")) {
        return 27 * cubicMetresInACubicFoot;
    }
    return unit == "ft3" ? std::optional(cubicMetresInACubicFoot) : std::nullopt;
}

double volumesInModelsUnit(const BlockModel& model, std::string_view unit) {
    const double own = model.lengthUnit == LengthUnit::feet ? cubicMetresInACubicFoot : 1;
    return own / cubicMetresIn(unit).value_or(own);
}

std::optional<ValueBasis> valueBasisOfColumn(std::string_view name) {
    const std::string each = divisorOfColumn(name);
    if (isAmongWords(each, "t ton tons tonne tonnes st mt dmt wmt tonelada shortton")) {
        return ValueBasis::ton;
    }
    return cubicMetresIn(each) ? std::optional(ValueBasis::volume) : std::nullopt;
}

std::optional<std::size_t> findWeightColumn(const std::vector<std::string>& names,
                                            ColumnRole role) {
    if (const auto plain = findColumn(names, role)) {
        return plain;
    }
    std::vector<std::string> bare;
    bare.reserve(names.size());
    for (const std::string& name : names) {
        bare.push_back(name.substr(0, name.find_first_of("([", 1)));
    }
    const auto inAnyUnit = findColumn(bare, role);
    if (inAnyUnit || role != ColumnRole::density) {
        return inAnyUnit;
    }
    return onlyColumnCalled(names, tonnageFactorNames);
}

bool isTonnageFactor(std::string_view name) {
    return onlyColumnCalled({std::string(name)}, tonnageFactorNames).has_value();
}

std::vector<std::string> wordsOfName(std::string_view name) {
    std::string letters = lowerCase(name);
    std::ranges::replace_if(
        letters, [](char letter) { return letter < 'a' || letter > 'z'; }, ' ');
    const std::vector<std::string_view> words = split(letters, ' ');
    return {words.begin(), words.end()};
}

bool suggestsWeights(std::string_view name) {
    return std::ranges::any_of(wordsOfName(name), [](std::string_view word) {
        return word.find("dens") != std::string_view::npos ||
               word.find("tonn") != std::string_view::npos ||
               isAmongWords(word, "sg bd dbd isbd rho den gravity tf ton tons mass kt");
    });
}

bool namesCategories(const std::string& name) {
    const auto isOfCategories = [](const std::string& word) {
        return isAmongWords(word, "rock rocktype rockcode rtype lith litho lithology roca rocha "
                                  "lito litologia zone zona dom domain dominio code type tipo "
                                  "class mat material geol geology geotech weath weathering");
    };
    const std::vector<std::string> words = wordsOfName(name);
    // Not "rock density" or "Cu zone 1".
    return !words.empty() && isOfCategories(words.back()) && metalOfColumn(name).empty() &&
           !suggestsWeights(name);
}

} // namespace pitwright
