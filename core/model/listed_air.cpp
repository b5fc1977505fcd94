#include "core/model/listed_air.h"

#include "core/model/columns/column_units.h"
#include "core/support/letters.h"
#include "core/support/word_lists.h"

#include <cmath>

namespace pitwright {

std::vector<bool> rowsNamedAir(const Table& table, std::optional<std::size_t> rockAttribute) {
    if (!rockAttribute || !table.attributes[*rockAttribute].numbers) {
        return {};
    }
    const Attribute& rock = table.attributes[*rockAttribute];

    std::vector<bool> isAir;
    for (std::size_t code = 0; code < rock.categories.size(); ++code) {
        if (!meansAir(rock.categories[code])) {
            continue;
        }
        isAir.resize(table.rowCount);
        for (std::size_t row = 0; row < table.rowCount; ++row) {
            if ((*rock.numbers)[row] == static_cast<double>(code)) {
                isAir[row] = true;
            }
        }
    }
    return isAir;
}

std::vector<bool> listedAirOf(const BlockModel& model) {
    const Table& table = model.table;
    const auto numbersOf = [&](std::optional<std::size_t> column) {
        const bool has = column && !table.attributes[*column].isText;
        return has ? table.attributes[*column].numbers : nullptr;
    };
    std::vector<bool> isAir = rowsNamedAir(table, findColumn(table.names(), ColumnRole::rock));
    SharedNumbers weights = numbersOf(findWeightColumn(table.names(), ColumnRole::tonnes));
    if (!weights) {
        weights = numbersOf(findWeightColumn(table.names(), ColumnRole::density));
    }
    const SharedNumbers values = numbersOf(model.valueAttribute);
    if (!weights) {
        return isAir;
    }
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        const double weight = (*weights)[row];
        const bool isWorthless = values && !(std::abs((*values)[row]) > 0);
        if (weight == 0 ? !values || isWorthless : std::isnan(weight) && isWorthless) {
            isAir.resize(table.rowCount);
            isAir[row] = true;
        }
    }
    return isAir;
}

bool mayNameAir(const std::string& column) {
    return onlyColumnCalled({column}, "material mat mattype domain dom zone type class code "
                                      "geology geol unit dominio tipo weath weathering oxidation")
        .has_value();
}

bool meansAir(const std::string& category) {
    return isAmongWords(foldedCase(category), "air aire воздух");
}

bool mayMeanAir(const std::string& category) {
    return meansAir(category) ||
           isAmongWords(foldedCase(category), "ar luft hava void vacio vacío vazio mined");
}

} // namespace pitwright
