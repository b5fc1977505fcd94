#include "core/economics/quantity_units.h"

#include "core/model/columns/column_units.h"
#include "core/model/feet.h"
#include "core/support/text.h"
#include "core/support/word_lists.h"

#include <array>

namespace pitwright {
namespace {

constexpr double tonnesInAPound = 453.59237e-6;
constexpr double tonnesInAShortTon = 2000 * tonnesInAPound;

/// The index of the list that has the word among its own, which are parted by spaces.
std::optional<std::size_t> listWith(const std::string& word,
                                    std::span<const std::string_view> lists) {
    for (std::size_t index = 0; index < lists.size(); ++index) {
        if (isAmongWords(word, lists[index])) {
            return index;
        }
    }
    return std::nullopt;
}

bool isVolumeOfATon(DensityUnit unit) {
    return unit >= DensityUnit::cubicFeetPerShortTon;
}

} // namespace

std::optional<GradeUnit> gradeUnitOfColumn(const std::string& name) {
    // In the order of the enumeration.
    constexpr std::array<std::string_view, 8> spellings{"% pct percent perc wt%",
                                                        "g/t gpt gt g/tonne g/mt",
                                                        "ppm",
                                                        "oz/t opt ozt oz/st oz/ton oz/tonne",
                                                        "cpht ct/100t cts/100t",
                                                        "ct/t cpt",
                                                        "ppb",
                                                        "lb/t lb/st lb/ton"};
    const std::string lower = lowerCase(name);
    // The unit may follow a metal's symbol at once, or stand last of several words.
    const std::string afterSymbol = metalOfColumn(name).empty() ? lower : lower.substr(2);
    for (const std::string& word :
         {unitWordsOf(name), afterSymbol, lower.substr(lower.find_last_of(" _") + 1)}) {
        if (const auto unit = listWith(word, spellings)) {
            return static_cast<GradeUnit>(*unit);
        }
    }
    return std::nullopt;
}

std::optional<DensityUnit> densityUnitOfColumn(const std::string& name) {
    // In the order of the enumeration.
    constexpr std::array<std::string_view, 9> spellings{
        "t/m3 tm3 tonnes/m3 tonne/m3 g/cm3 g/cc gcm3 kg/l kg/dm3",
        "kg/m3 kgm3",
        "lb/ft3 lbs/ft3 lbft3 pcf",
        "st/ft3 ton/ft3 tons/ft3 stft3",
        "st/yd3 ton/yd3 tons/yd3 st/cy ton/cy tons/cy tpcy",
        "tonne/ft3 tonnes/ft3",
        "ft3/st ft3/ton",
        "ft3/tonne",
        "m3/t m3/tonne"};
    const auto unit = listWith(unitWordsOf(name), spellings);
    return unit ? std::optional(static_cast<DensityUnit>(*unit)) : std::nullopt;
}

std::optional<double> tonsInUnitOfColumn(const std::string& name, Ton ton) {
    constexpr std::array<std::string_view, 6> spellings{"t ton tons",
                                                        "kt ktonnes ktons 000t '000t",
                                                        "tonne tonnes dmt",
                                                        "st dst ston stons shortton shorttons",
                                                        "kg",
                                                        "lb lbs"};
    const double own = metricTonnesIn(ton);
    const std::array tons{
        1.0, 1000.0, 1 / own, tonnesInAShortTon / own, 1e-3 / own, tonnesInAPound / own};
    const bool isKilotonnes = onlyColumnCalled({name}, spellings[1]).has_value();
    const auto unit = isKilotonnes ? 1 : listWith(unitWordsOf(name), spellings);
    return unit ? std::optional(tons[*unit]) : std::nullopt;
}

bool isImperial(DensityUnit unit) {
    using enum DensityUnit;
    return unit != tonnesPerCubicMetre && unit != kilogramsPerCubicMetre &&
           unit != cubicMetresPerTonne;
}

double metricDensity(double number, DensityUnit unit) {
    constexpr double cubicFoot = cubicMetresInACubicFoot;
    constexpr std::array scales{1.0,
                                1e-3,
                                tonnesInAPound / cubicFoot,
                                tonnesInAShortTon / cubicFoot,
                                tonnesInAShortTon / (27 * cubicFoot),
                                1 / cubicFoot,
                                tonnesInAShortTon / cubicFoot,
                                1 / cubicFoot,
                                1.0};
    const double scale = scales[static_cast<std::size_t>(unit)];
    return isVolumeOfATon(unit) && number != 0 ? scale / number : scale * number;
}

double densityIn(DensityUnit unit, double metric) {
    return isVolumeOfATon(unit) ? metricDensity(metric, unit) : metric / metricDensity(1, unit);
}

double gramsIn(PriceUnit unit, Ton ton) {
    return unitsInATon({.priceUnit = PriceUnit::gram}, ton) / unitsInATon({.priceUnit = unit}, ton);
}

bool isForEachTonInUse(GradeUnit unit) {
    const Product product{.gradeUnit = unit, .priceUnit = PriceUnit::gram};
    return unitsInATon(product, Ton::metric) == unitsInATon(product, Ton::shortTon);
}

std::optional<DensityUnit> likelyDensityUnit(double typical, bool inFeet, Ton ton) {
    using enum DensityUnit;
    std::vector units{tonnesPerCubicMetre, kilogramsPerCubicMetre, poundsPerCubicFoot};
    if (inFeet) {
        units.push_back(ton == Ton::shortTon ? shortTonsPerCubicFoot : tonnesPerCubicFoot);
        units.push_back(ton == Ton::shortTon ? cubicFeetPerShortTon : cubicFeetPerTonne);
    }
    const auto likely = std::ranges::find_if(
        units, [&](DensityUnit unit) { return isDensityOfRock(metricDensity(typical, unit)); });
    return likely != units.end() ? std::optional(*likely) : std::nullopt;
}

} // namespace pitwright
