#include "core/project/settings/model_settings.h"

#include "core/io/files/code_pages.h"
#include "core/project/settings/setting_text.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace pitwright {
namespace {

using Kind = ModelSetting::Kind;

std::string settingText(const std::string& text) {
    return text;
}
std::string settingText(const std::filesystem::path& file) {
    return file.string();
}
std::string settingText(int number) {
    return std::to_string(number);
}
std::string settingText(Degrees angle) {
    return fmt::format("{}", angle.value);
}
std::string settingText(const Point& point) {
    return fmt::format("{},{},{}", point.x, point.y, point.z);
}
template <class Item>
std::string settingText(const std::array<Item, 3>& items) {
    return fmt::format("{}", fmt::join(items, ","));
}

/// `field` picks an optional out of the options.
template <class Field, class Parse>
ModelSetting bound(ModelSetting setting, Field field, Parse parse) {
    setting.set = [=](ModelOptions& options, const std::string& text) {
        field(options).reset();
        if (!text.empty()) {
            field(options) = parse(text);
        }
    };
    setting.get = [=](const ModelOptions& options) {
        return field(options) ? settingText(*field(options)) : "";
    };
    return setting;
}

/// `values` go with the choices in the setting's form.
template <class Field, class Value>
ModelSetting choice(ModelSetting setting, Field field, const std::vector<Value>& values) {
    const auto parts = split(setting.form, '|');
    const std::vector<std::string> names(parts.begin(), parts.end());
    setting.set = [=](ModelOptions& options, const std::string& text) {
        const ModelOptions usual;
        field(options) = field(usual);
        if (!text.empty()) {
            field(options) = values[choiceIn(text, names)];
        }
    };
    setting.get = [=](const ModelOptions& options) {
        const ModelOptions usual;
        const auto found = std::find(values.begin(), values.end(), field(options));
        return found == values.end() || field(options) == field(usual)
                   ? ""
                   : names[found - values.begin()];
    };
    return setting;
}

auto wholeFrom(int low, int high) {
    return
        [=](const std::string& text) { return static_cast<int>(wholeNumberIn(text, low, high)); };
}

std::vector<std::string> itemsIn(const std::string& text) {
    std::vector<std::string> items;
    for (const std::string_view item : split(text, ',')) {
        if (!trimmed(item).empty()) {
            items.emplace_back(trimmed(item));
        }
    }
    return items;
}

/// Numbers and texts are kept apart. With only texts, the usual numbers are still detected.
ModelSetting missingMarks(ModelSetting setting) {
    setting.set = [](ModelOptions& options, const std::string& text) {
        options.missingMarks.reset();
        options.dialect.missingTexts.clear();
        for (const std::string& mark : itemsIn(text)) {
            const auto number = parseNumber(mark);
            if (!number && lowerCase(mark) != "none") {
                options.dialect.missingTexts.push_back(mark);
                continue;
            }
            auto& numbers =
                options.missingMarks ? *options.missingMarks : options.missingMarks.emplace();
            if (number) {
                numbers.push_back(*number);
            }
        }
    };
    setting.get = [](const ModelOptions& options) {
        std::vector<std::string> marks;
        if (const auto& numbers = options.missingMarks) {
            marks.push_back(numbers->empty() ? "none"
                                             : fmt::format("{}", fmt::join(*numbers, ",")));
        }
        std::ranges::copy(options.dialect.missingTexts, std::back_inserter(marks));
        return joined(marks, ",");
    };
    return setting;
}

ModelSetting listOfNames(ModelSetting setting, std::vector<std::string> ModelOptions::*names) {
    setting.set = [names](ModelOptions& options, const std::string& text) {
        options.*names = itemsIn(text);
    };
    setting.get = [names](const ModelOptions& options) { return joined(options.*names, ","); };
    return setting;
}

std::vector<Encoding> allEncodings() {
    std::vector<Encoding> all;
    while (all.size() < encodingNames().size()) {
        all.push_back(static_cast<Encoding>(all.size()));
    }
    return all;
}

} // namespace

#define FIELD(member) ([](auto& options) -> auto& { return options.member; })

const std::vector<ModelSetting>& modelSettings() {
    const std::identity asGiven;
    static const std::vector<ModelSetting> all{
        bound({"value", "Value", Kind::text, "COLUMN",
               "The column of the blocks' values: a name, or a number from 1"},
              FIELD(valueColumn), asGiven),
        choice({"value-per", "Value for each", Kind::choice, "block|ton|volume",
                "What a value is of. Default: a block, unless the column's name says"},
               FIELD(valueBasis),
               std::vector{ValueBasis::block, ValueBasis::ton, ValueBasis::volume}),
        bound(
            {"centroids", "Centroids", Kind::names, "X,Y,Z", "The columns of the blocks' centres"},
            FIELD(centroidColumns), threeIn),
        bound({"sizes", "Sizes", Kind::names, "DX,DY,DZ",
               "The columns of each row's size, for sub-blocks; - for an axis that has none"},
              FIELD(sizeColumns), threeIn),
        bound({"indices", "Indices", Kind::names, "I,J,K",
               "The columns of the blocks' indices, in place of centroids"},
              FIELD(indexColumns), threeIn),
        bound({"index-base", "First index", Kind::number, "0|1", "What the indices count from"},
              FIELD(indexBase), wholeFrom(0, 1)),
        bound({"rock-share", "Share of rock", Kind::text, "COLUMN|none",
               "Fractions, percentages or volumes, for part-filled blocks. Default: a volume or "
               "TOPO column"},
              FIELD(rockShareColumn), asGiven),
        listOfNames({"per-parent", "Parents' totals", Kind::list, "COLUMN|none",
                     "Columns that repeat their parent's total on each sub-block, and are to be "
                     "shared out by volume"},
                    &ModelOptions::parentTotalColumns),
        listOfNames({"columns", "Also read", Kind::list, "NAME",
                     "Read only these columns, and those in use, to save memory"},
                    &ModelOptions::keptColumns),
        bound({"grid", "Cells", Kind::numbers, "NX,NY,NZ",
               "Cells along each axis; a bare list of values needs it"},
              FIELD(grid.counts), gridCountsIn),
        bound({"block-size", "Block size", Kind::numbers, "DX,DY,DZ",
               "Of the parent blocks. Default: inferred, or 1,1,1 with no centroids"},
              FIELD(grid.blockSize), pointIn),
        bound({"origin", "Origin", Kind::numbers, "X,Y,Z", "The grid's minimum corner"},
              FIELD(grid.origin), pointIn),
        bound({"rotation", "Rotation", Kind::number, "DEGREES",
               "Of the grid, clockwise about its origin"},
              FIELD(grid.rotation),
              [](const std::string& text) { return Degrees{std::remainder(numberIn(text), 360)}; }),
        choice({"length-unit", "Lengths in", Kind::choice, "m|ft",
                "Of coordinates and sizes. Default: m, unless the file says ft"},
               FIELD(lengthUnit), std::vector{LengthUnit::metres, LengthUnit::feet}),
        choice({"coordinates", "Coordinates of", Kind::choice, "centre|corner",
                "Each block's centre, or its lower corner. Default: centre"},
               FIELD(coordinatePlace),
               std::vector{CoordinatePlace::centre, CoordinatePlace::corner}),
        choice({"order", "Row order", Kind::choice, "x-fastest|y-fastest|z-fastest",
                "Of rows with no coordinates. Default: x-fastest, or in OMF 1 z-fastest"},
               FIELD(rowOrder),
               std::vector{RowOrder::xFastest, RowOrder::yFastest, RowOrder::zFastest}),
        choice({"z-down", "Levels count downwards", Kind::toggle, "false|true",
                "Levels or depths count from the top"},
               FIELD(zCountsDown), std::vector{false, true}),
        choice({"separator", "Separator", Kind::choice, "comma|semicolon|tab|space|bar",
                "Between fields. Default: detected"},
               FIELD(dialect.separator), std::vector{',', ';', '\t', ' ', '|'}),
        choice({"decimal", "Decimal mark", Kind::choice, "point|comma",
                "In numbers. Default: detected"},
               FIELD(dialect.decimalMark), std::vector{'.', ','}),
        choice({"encoding", "Encoding", Kind::choice, joined(encodingNames(), "|"),
                "Of the text. Default: detected"},
               FIELD(dialect.encoding), allEncodings()),
        bound({"header-line", "Header line", Kind::number, "N",
               "The line of the columns' names; 0 for none"},
              FIELD(dialect.headerLine), wholeFrom(0, 100'000)),
        bound({"first-row", "First row", Kind::number, "N", "The line of the first block"},
              FIELD(dialect.firstRowLine), wholeFrom(1, 100'000)),
        missingMarks(
            {"missing", "Missing marks", Kind::list, "A,B|none",
             "Numbers or texts that mean missing. Default: -99 and its like are detected"}),
        bound({"sheet", "Sheet", Kind::text, "NAME", "Which sheet of an Excel workbook"},
              FIELD(dialect.sheet), asGiven),
        bound({"element", "OMF element", Kind::text, "NAME", "Which block model of an OMF file"},
              FIELD(element), asGiven),
        bound({"realisation", "Realisation", Kind::number, "N", "Which of a GSLIB grid's, from 1"},
              FIELD(realisation), wholeFrom(1, 1'000'000)),
        bound({"topography", "Topography", Kind::file, "FILE",
               "The ground: a drawing, a wireframe or mesh, points, or a raster"},
              FIELD(topography), asGiven),
        listOfNames(
            {"topography-layer", "Ground layers", Kind::list, "NAME",
             "Use only these layers or surfaces of the topography. Default: all that are shown"},
            &ModelOptions::topographyLayers),
        bound({"mined-out", "Mined out", Kind::file, "FILE",
               "A survey of the workings. The rock above it is gone"},
              FIELD(minedOut), asGiven),
        listOfNames(
            {"mined-out-layer", "Survey layers", Kind::list, "NAME",
             "Use only these layers or surfaces of that survey. Default: all that are shown"},
            &ModelOptions::minedOutLayers),
        choice({"quantities", "Tonnes and values", Kind::choice, "whole|cut",
                "Whether the file's are of whole blocks, or allow for the ground already. "
                "Default: detected"},
               FIELD(isCutToGround), std::vector{false, true}),
        bound({"reblock", "Reblock to", Kind::numbers, "DX,DY,DZ",
               "Larger blocks, each a whole number of the model's"},
              FIELD(reblockTo), pointIn),
        bound({"pad", "Pad with waste", Kind::number, "N", "Cells of waste to add on each side"},
              FIELD(padding), wholeFrom(0, 2000)),
        choice({"skip-stray-rows", "Leave out stray rows", Kind::toggle, "false|true",
                "Leave out rows that are off the grid, with a warning"},
               FIELD(skipsStrayRows), std::vector{false, true}),
    };
    return all;
}

#undef FIELD

} // namespace pitwright
