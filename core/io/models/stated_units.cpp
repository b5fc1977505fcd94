#include "core/io/models/stated_units.h"

#include "core/io/models/missing_marks.h"
#include "core/io/tables/fields.h"
#include "core/model/columns/column_units.h"
#include "core/support/text.h"
#include "core/support/word_lists.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

/// From a row of units under the header, or a line such as "# units: feet".
std::string unitAboveTheRows(const BlockModel& model, const TableLayout& layout) {
    std::size_t number = 0;
    for (const std::string_view text : split(layout.preamble, '\n')) {
        const std::string line = std::string(text) + '\n';
        const auto fields = splitFields(line, layout.separator);
        std::string unit;
        if (const std::size_t mark = line.find_first_of(":=");
            mark != std::string::npos &&
            lowerCase(line.substr(0, mark)).find("unit") != std::string::npos) {
            const std::string_view rest = std::string_view(line).substr(mark + 1);
            unit = trimmed(rest.substr(0, rest.find_first_of(",;\"")));
        }
        if (++number > layout.headerLine && unit.empty() && model.coordinateAttributes &&
            model.coordinateAttributes->front() < fields.size()) {
            unit = fields[model.coordinateAttributes->front()];
            std::erase_if(unit, [](char letter) {
                return std::string_view("()[]").find(letter) != std::string_view::npos;
            });
        }
        if (!lengthUnitSpelt(unit).empty()) {
            return unit;
        }
    }
    return {};
}

bool showsALineOfUnits(const std::string& field) {
    const std::string word = lowerCase(field);
    return !lengthUnitSpelt(word).empty() ||
           (word.find('/') != std::string::npos && word != "n/a") ||
           isAmongWords(word, "% pct ppm ppb gpt opt cpht pcf kt");
}

} // namespace

void adoptLengthUnit(BlockModel& model, const ModelOptions& options, const std::string& stated,
                     const Location& place) {
    const std::string unit = lengthUnitSpelt(stated);
    model.lengthUnit =
        options.lengthUnit.value_or(unit == "ft" ? LengthUnit::feet : LengthUnit::metres);
    model.lengthUnitIsStated = options.lengthUnit || !unit.empty();
    const bool inFeet = model.lengthUnit == LengthUnit::feet;
    if (!stated.empty() && unit != (inFeet ? "ft" : "m") && !(unit.empty() && options.lengthUnit)) {
        model.raise({Doubt::Kind::units, place,
                     fmt::format("the file gives its lengths in {}, and they are taken as {}. "
                                 "Check ‹model.length_unit›, which may be m or ft.",
                                 inQuotes(stated), inFeet ? "feet" : "metres"),
                     Doubt::Size::rows(model.table.rowCount), "model.length_unit"});
    }
}

void adoptLengthUnit(BlockModel& model, const ModelOptions& options, const TableLayout& layout) {
    const Table& table = model.table;
    std::string unit;
    Location place{table.file};
    for (const auto& triple : {model.coordinateAttributes, model.sizeAttributes}) {
        if (triple) {
            for (std::size_t axis = 0; axis < 3; ++axis) {
                const std::string& name = table.attributes[(*triple)[axis]].name;
                const std::string own = lengthUnitOfColumn(name);
                if (!own.empty() && !unit.empty() && own != unit) {
                    throw Error({table.file, layout.headerLine},
                                fmt::format("the column {} is in {}, and {} is in {}. Export all "
                                            "lengths in one unit",
                                            inQuotes(place.column), unit, inQuotes(name), own));
                }
                if (!own.empty() && unit.empty()) {
                    unit = own;
                    place = {table.file, layout.headerLine, name};
                }
            }
        }
    }
    adoptLengthUnit(model, options, unit.empty() ? unitAboveTheRows(model, layout) : unit, place);
}

void adoptColumnUnits(Table& table, const TableLayout& layout) {
    for (std::size_t number = 0; const std::string_view line : split(layout.preamble, '\n')) {
        if (++number <= layout.headerLine || layout.isGslib) {
            continue;
        }
        const std::string ended = std::string(line) + '\n';
        std::vector<std::string> fields;
        for (const std::string_view given : splitFields(ended, layout.separator)) {
            std::string field(given);
            std::erase_if(field, [](char letter) {
                return std::string_view("()[]#").find(letter) != std::string_view::npos;
            });
            fields.push_back(asUtf8(trimmed(field)));
        }
        // Blanks cannot show which columns have no unit.
        const bool isInStep = layout.separator != ' ' || fields.size() == table.attributes.size();
        if (isInStep && std::ranges::any_of(fields, showsALineOfUnits)) {
            for (std::size_t column = 0; column < std::min(fields.size(), table.attributes.size());
                 ++column) {
                table.attributes[column].unit = isMissingMark(fields[column]) ? "" : fields[column];
            }
        }
    }
}

} // namespace pitwright
