#include "core/project/settings/economics_changes.h"

#include "core/project/settings/scenario_settings.h"
#include "core/project/settings/unit_switches.h"
#include "core/support/text.h"
#include "core/support/word_lists.h"

#include <utility>

namespace pitwright {
namespace {

void forEachTableByProduct(Economics& economics, const auto& change) {
    for (Process& process : economics.processes) {
        change(process.recovery);
        change(process.recoveryByRock);
        change(process.minGrade);
        change(process.maxGrade);
    }
}

Economics firstByColumn(const Economics& byPrices, const BlockModel& model) {
    Economics byColumn;
    copyRockSettings(byPrices, byColumn);
    // With a value column, nothing would say that this density is only a placeholder.
    if (byPrices.beganAsDraft &&
        std::ranges::count(draftFiguresIn(byPrices, model), "density") > 0) {
        byColumn.density.reset();
        byColumn.densityUnit.reset();
    }
    return byColumn;
}

Economics firstByPrices(const Economics& byColumn, const BlockModel& model) {
    const Economics draft = suggestEconomics(model);
    Economics byPrices = draft;
    convertToTon(byPrices, byColumn.ton);
    copyRockSettings(byColumn, byPrices);
    if (!byColumn.tonnes && !byColumn.density) {
        byPrices.tonnes = draft.tonnes;
        byPrices.density = draft.density;
        if (draft.density && draft.density->constant()) {
            byPrices.density = byColumn.defaultDensity.value_or(*draft.density->constant());
            byPrices.densityUnit.reset();
        }
    }
    return byPrices;
}

} // namespace

void copyRockSettings(const Economics& from, Economics& to) {
    to.tonnes = from.tonnes;
    to.density = from.density;
    to.densityUnit = from.densityUnit;
    to.defaultDensity = from.defaultDensity;
    to.ton = from.ton;
    to.rockColumn = from.rockColumn;
}

void useValueColumn(Scenario& scenario, const BlockModel& model, bool usesColumn) {
    if (scenario.economics.usesValueColumn() == usesColumn) {
        return;
    }
    std::optional<Economics>& unused = scenario.unusedEconomics;
    if (!unused || unused->usesValueColumn() != usesColumn) {
        unused = usesColumn ? firstByColumn(scenario.economics, model)
                            : firstByPrices(scenario.economics, model);
    }
    std::swap(scenario.economics, *unused);
    scenario.economics.classes = std::exchange(unused->classes, {});
}

void renameProduct(Economics& economics, std::size_t index, const std::string& name) {
    const std::string old = economics.products.at(index).name;
    if (trimmed(name).empty()) {
        throw Error::badSetting("a product needs a name");
    }
    if (name == old) {
        return;
    }
    if (std::ranges::count(economics.products, name, &Product::name) > 0) {
        throw Error::badSetting("another product has the name " + inQuotes(name));
    }
    forEachTableByProduct(economics, [&](auto& table) {
        if (const auto entry = table.extract(old)) {
            table[name] = entry.mapped();
        }
    });
    economics.products[index].name = name;
}

void removeProduct(Economics& economics, std::size_t index) {
    const std::string name = economics.products.at(index).name;
    forEachTableByProduct(economics, [&](auto& table) { table.erase(name); });
    economics.products.erase(economics.products.begin() + static_cast<std::ptrdiff_t>(index));
}

std::string changeSettingKeepingAmounts(Scenario& scenario, const std::string& key,
                                        const std::string& text) {
    Scenario changed = scenario;
    changeSetting(changed, key, text);
    const Economics& wanted = changed.economics;
    Economics& economics = scenario.economics;
    if (wanted.ton != economics.ton) {
        return switchTon(scenario, wanted.ton);
    }
    if (wanted.densityUnit != economics.densityUnit) {
        return switchDensityUnit(economics, wanted.densityUnit);
    }
    for (std::size_t index = 0; index < wanted.products.size(); ++index) {
        if (const PriceUnit unit = wanted.products[index].priceUnit;
            unit != economics.products[index].priceUnit) {
            return switchPriceUnit(economics.products[index], unit, economics.ton);
        }
    }
    scenario = std::move(changed);
    return "";
}

void chooseClassColumn(ResourceClasses& classes, const Attribute* column) {
    classes = {.earning = classes.earning};
    if (column == nullptr) {
        return;
    }
    classes.column = column->name;
    for (const std::string& value : column->categories) {
        const std::string word = lowerCase(value);
        if (isAmongWords(word, "measured meas mes medido")) {
            classes.measured.push_back(value);
        } else if (isAmongWords(word, "indicated ind indicado")) {
            classes.indicated.push_back(value);
        } else if (isAmongWords(word, "inferred inf inferido")) {
            classes.inferred.push_back(value);
        } else if (isAmongWords(word, "unclassified waste none")) {
            classes.unclassified.push_back(value);
        }
    }
}

} // namespace pitwright
