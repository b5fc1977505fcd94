#include "core/slopes/slope_field.h"

#include "core/model/column_names.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <atomic>
#include <cmath>

namespace pitwright {
namespace {

class ZoneTest {
public:
    ZoneTest(const BlockModel& model, const SlopeZone& zone) : grid_(model.grid), zone_(zone) {
        const std::string name = "slope zone " + inQuotes(zone.name);
        if (zone.column.has_value() != (!zone.values.empty() || zone.least || zone.greatest)) {
            throw Error({}, name + (zone.column ? " needs values or a range of its column"
                                                : " needs a column"));
        }
        if (zone.column) {
            const std::size_t column =
                chooseColumn(model.table.names(), *zone.column, model.table.file);
            const Attribute& attribute = model.table.requireReadable(column);
            if (attribute.isText && (zone.least || zone.greatest)) {
                throw Error({}, name + " has a range, but its column holds text");
            }
            numbers_ = attribute.numbers.get();
            for (const std::string& value : zone.values) {
                codes_.push_back(model.table.codeOf(column, value));
            }
        }
        if (!zone.polygon.empty()) {
            inside_ = columnsInside(model.grid, zone.polygon);
        }
    }

    bool holds(std::size_t column, int z, std::uint32_t row) const {
        const double elevation = grid_.origin.z + (z + 0.5) * grid_.blockSize.z;
        if (elevation < zone_.lowest.value_or(-HUGE_VAL) ||
            elevation >= zone_.highest.value_or(HUGE_VAL) ||
            (!inside_.empty() && !inside_[column])) {
            return false;
        }
        const double number = numbers_ == nullptr       ? 0
                              : row == BlockModel::none ? NAN
                                                        : (*numbers_)[row];
        return number >= zone_.least.value_or(-HUGE_VAL) &&
               number <= zone_.greatest.value_or(HUGE_VAL) &&
               (codes_.empty() || std::ranges::count(codes_, number) > 0);
    }

private:
    const Grid& grid_;
    const SlopeZone& zone_;
    const LargeArray<double>* numbers_ = nullptr;
    std::vector<double> codes_;
    std::vector<bool> inside_;
};

/// Null if there is no such column.
const LargeArray<double>* anglesOf(const BlockModel& model, const Slopes& slopes,
                                   std::vector<std::string>& warnings) {
    if (!slopes.angleColumn) {
        return nullptr;
    }
    const Table& table = model.table;
    const std::size_t column = chooseColumn(table.names(), *slopes.angleColumn, table.file);
    const LargeArray<double>& angles =
        *table.requireNumbers(column, [](std::size_t) { return false; });
    std::size_t lacking = 0;
    for (std::size_t row = 0; row < angles.size(); ++row) {
        if (angles[row] > 90 || (angles[row] != 0 && angles[row] < 5)) {
            throw Error({table.file, table.lines.lineOf(row), table.attributes[column].name,
                         fmt::format("{}", angles[row])},
                        "is not a slope of 5 to 90 degrees");
        }
        lacking += angles[row] > 0 ? 0 : 1;
    }
    if (lacking > 0) {
        warnings.push_back(
            fmt::format("Column {} has no angle in {}, where the general slope applies.",
                        inQuotes(table.attributes[column].name), counted(lacking, "row")));
    }
    return &angles;
}

/// Keeps only the rosettes that some cell has, each once.
void dropUnused(SlopeField& field,
                const std::array<std::atomic<bool>, SlopeField::maxRosettes>& used) {
    std::vector<Rosette> kept;
    std::array<std::uint8_t, SlopeField::maxRosettes> renumbered{};
    for (std::size_t index = 0; index < field.rosettes.size(); ++index) {
        const auto same = std::ranges::find(kept, field.rosettes[index]);
        renumbered[index] = static_cast<std::uint8_t>(same - kept.begin());
        if (used[index] && same == kept.end()) {
            kept.push_back(field.rosettes[index]);
        }
    }
    field.rosettes = kept;
    for (std::uint8_t& index : field.rosetteOfCell) {
        index = renumbered[index];
    }
}

} // namespace

Degrees SlopeField::flattest() const {
    return std::ranges::min(rosettes, {}, [](const Rosette& one) { return one.flattest().value; })
        .flattest();
}

Degrees SlopeField::steepest() const {
    return std::ranges::max(rosettes, {}, [](const Rosette& one) { return one.steepest().value; })
        .steepest();
}

SlopeField slopeFieldOf(const BlockModel& model, const Slopes& slopes,
                        std::vector<std::string>& warnings) {
    constexpr std::size_t mostZones = 64;
    if (slopes.zones.size() > mostZones) {
        throw Error({}, fmt::format("there are more than {} slope zones", mostZones));
    }
    const Grid& grid = model.grid;
    SlopeField field{{}, LargeArray<std::uint8_t>(grid.cellCount())};
    std::vector<ZoneTest> tests;
    for (const SlopeZone& zone : slopes.zones) {
        tests.emplace_back(model, zone);
        field.rosettes.push_back(zone.rosette);
    }
    field.rosettes.push_back(slopes.rosette.value_or(Rosette()));
    const LargeArray<double>* angles = anglesOf(model, slopes, warnings);
    for (int halves = 1; halves <= 180; ++halves) {
        field.rosettes.emplace_back(Degrees{halves / 2.0});
    }
    std::array<std::atomic<bool>, SlopeField::maxRosettes> used{};
    tbb::parallel_for(std::size_t{0}, grid.columnCount(), [&](std::size_t column) {
        std::uint32_t row = BlockModel::none;
        for (int z = 0; z < grid.nz && row == BlockModel::none; ++z) {
            row = model.rowAt(grid.cell(column, z));
        }
        for (int z = 0; z < grid.nz; ++z) {
            row = model.isListed(grid.cell(column, z)) ? model.rowAt(grid.cell(column, z)) : row;
            std::size_t index =
                std::ranges::find_if(
                    tests, [&](const ZoneTest& test) { return test.holds(column, z, row); }) -
                tests.begin();
            if (index == tests.size() && angles != nullptr && row != BlockModel::none &&
                (*angles)[row] > 0) {
                index += static_cast<std::size_t>((*angles)[row] * 2 + 1e-6);
            }
            field.rosetteOfCell[grid.cell(column, z)] = static_cast<std::uint8_t>(index);
            if (!used[index].load(std::memory_order_relaxed)) {
                used[index] = true;
            }
        }
    });
    for (std::size_t zone = 0; zone < tests.size(); ++zone) {
        if (!used[zone]) {
            warnings.push_back(
                fmt::format("Slope zone {} holds no block.", inQuotes(slopes.zones[zone].name)));
        }
    }
    dropUnused(field, used);
    return field;
}

} // namespace pitwright
