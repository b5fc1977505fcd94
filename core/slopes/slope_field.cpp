#include "core/slopes/slope_field.h"

#include "core/model/column_names.h"
#include "core/model/listed_air.h"
#include "core/model/rows_of_cells.h"
#include "core/slopes/mixed_slopes.h"
#include "core/slopes/slope_rules.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <map>
#include <mutex>

namespace pitwright {
namespace {

using RosetteFlags = std::array<std::atomic<bool>, SlopeField::maxRosettes>;

void setFlag(std::atomic<bool>& flag) {
    if (!flag.load(std::memory_order_relaxed)) {
        flag = true;
    }
}

/// As the vectors' own order, on which GCC gives a false warning.
struct MixtureOrder {
    bool operator()(const std::vector<std::uint8_t>& one,
                    const std::vector<std::uint8_t>& other) const {
        return std::lexicographical_compare(one.begin(), one.end(), other.begin(), other.end(),
                                            std::less());
    }
};

class FieldMaker {
public:
    FieldMaker(const BlockModel& model, const std::vector<bool>& airRows, const Slopes& slopes)
        : model_(model), grid_(model.grid), slopes_(slopes), rules_(model, slopes),
          isAir_(airRows), field_{rules_.rosettes(), LargeArray<std::uint8_t>(grid_.cellCount())} {
        if (!model.boxes.empty()) {
            rowsOfCells_.emplace(model);
        }
    }

    SlopeField make(std::vector<std::string>& warnings) {
        const std::vector<std::size_t> likeColumns = nearestColumnsWithRock();
        tbb::parallel_for(std::size_t{0}, grid_.columnCount(),
                          [&](std::size_t column) { fillColumn(column, likeColumns[column]); });
        doubtUnknownSlopes(warnings);
        doubtEmptyZones(warnings);
        for (const Doubt& doubt : rules_.doubtsOfNames(model_.table)) {
            raiseDoubt(doubt, field_.doubts, warnings);
        }
        addEnvelopes();
        dropUnused();
        return std::move(field_);
    }

private:
    /// Leaves `rows` as they are if the cell has no rock.
    bool listRock(std::size_t cell, std::vector<std::uint32_t>& rows) const {
        if (!model_.isListed(cell)) {
            return false;
        }
        const auto isAir = [&](std::uint32_t row) { return !isAir_.empty() && isAir_[row]; };
        if (!rowsOfCells_) {
            if (isAir(model_.rowAt(cell))) {
                return false;
            }
            rows.assign(1, model_.rowAt(cell));
            return true;
        }
        thread_local std::vector<std::uint32_t> all;
        rowsOfCells_->list(cell, all);
        std::erase_if(all, isAir);
        if (!all.empty()) {
            rows = all;
        }
        return !all.empty();
    }

    bool listLowestRock(std::size_t column, std::vector<std::uint32_t>& rows) const {
        for (int z = 0; z < grid_.nz; ++z) {
            if (listRock(grid_.cell(column, z), rows)) {
                return true;
            }
        }
        return false;
    }

    std::vector<std::size_t> nearestColumnsWithRock() const {
        constexpr std::size_t unknown = SIZE_MAX;
        std::vector<std::size_t> nearest(grid_.columnCount(), unknown);
        std::vector<std::size_t> front;
        std::vector<std::uint32_t> rows;
        for (std::size_t column = 0; column < nearest.size(); ++column) {
            if (listLowestRock(column, rows)) {
                front.push_back(nearest[column] = column);
            }
        }
        for (std::size_t next = 0; next < front.size(); ++next) {
            const CellIndex at = grid_.indexOf(front[next]);
            for (const auto& [dx, dy] : {std::pair{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
                const std::size_t column = grid_.column(at.x + dx, at.y + dy);
                if (grid_.hasColumn(at.x + dx, at.y + dy) && nearest[column] == unknown) {
                    nearest[column] = nearest[front[next]];
                    front.push_back(column);
                }
            }
        }
        std::ranges::replace(nearest, unknown, 0);
        return nearest;
    }

    struct Unknowns {
        std::size_t rows = 0;
        std::uint32_t firstRow = BlockModel::none;
    };

    void fillColumn(std::size_t column, std::size_t likeColumn) {
        std::vector<std::uint32_t> rows{BlockModel::none};
        std::vector<SlopeShare> shares;
        std::map<const Attribute*, Unknowns> unknowns;
        listLowestRock(likeColumn, rows);
        for (int z = 0; z < grid_.nz; ++z) {
            const bool isOwn = listRock(grid_.cell(likeColumn, z), rows) && likeColumn == column;
            shares.clear();
            for (const std::uint32_t row : rows) {
                const auto [rosette, lacking] = rules_.rulingAt({column, likeColumn, z}, row);
                setFlag(isHeld_[rosette]);
                if (isOwn && lacking != nullptr) {
                    Unknowns& tally = unknowns[lacking];
                    tally = {tally.rows + 1, std::min(tally.firstRow, row)};
                }
                auto share = std::ranges::find(shares, rosette, &SlopeShare::rosette);
                share = share != shares.end() ? share : shares.insert(share, {rosette});
                share->volume +=
                    rows.size() > 1 ? model_.volumeOf(row) * model_.shareBelowGround(row) : 1;
            }
            setCell(grid_.cell(column, z), shares);
        }
        for (const auto& [attribute, own] : unknowns) {
            const std::scoped_lock lock(mutex_);
            Unknowns& all = unknowns_[attribute];
            all = {all.rows + own.rows, std::min(all.firstRow, own.firstRow)};
        }
    }

    void setCell(std::size_t cell, std::vector<SlopeShare>& shares) {
        std::uint8_t rosette = shares.front().rosette;
        if (shares.size() > 1) {
            const std::vector<std::uint8_t> governing = governingRosettes(shares, field_.rosettes);
            if (governing.size() > 1) {
                const std::scoped_lock lock(mutex_);
                cellsOfMixture_[governing].push_back(cell);
                return;
            }
            rosette = governing.front();
        }
        field_.rosetteOfCell[cell] = rosette;
        setFlag(isUsed_[rosette]);
    }

    /// Where there is no room for another rosette, the flattest angle serves all round.
    void addEnvelopes() {
        for (const auto& [mixture, cells] : cellsOfMixture_) {
            Rosette envelope = field_.rosettes[mixture.front()];
            for (const std::uint8_t index : mixture) {
                envelope = lowerEnvelope(envelope, field_.rosettes[index]);
            }
            std::size_t index = field_.rosettes.size();
            if (index < SlopeField::maxRosettes) {
                field_.rosettes.push_back(envelope);
            } else {
                index = rules_.rosetteOfAngle(envelope.flattest().value);
            }
            isUsed_[index] = true;
            for (const std::size_t cell : cells) {
                field_.rosetteOfCell[cell] = static_cast<std::uint8_t>(index);
            }
        }
    }

    /// Keeps only the rosettes that some cell has, each once.
    void dropUnused() {
        std::vector<Rosette> kept;
        std::array<std::uint8_t, SlopeField::maxRosettes> renumbered{};
        for (std::size_t index = 0; index < field_.rosettes.size(); ++index) {
            const auto same = std::ranges::find(kept, field_.rosettes[index]);
            renumbered[index] = static_cast<std::uint8_t>(same - kept.begin());
            if (isUsed_[index] && same == kept.end()) {
                kept.push_back(field_.rosettes[index]);
            }
        }
        field_.rosettes = kept;
        for (std::uint8_t& index : field_.rosetteOfCell) {
            index = renumbered[index];
        }
    }

    void doubtUnknownSlopes(std::vector<std::string>& warnings) {
        const Table& table = model_.table;
        for (const auto& [attribute, unknowns] : unknowns_) {
            const bool givesAngles =
                slopes_.angleColumn &&
                attribute ==
                    &table
                         .attributes[chooseColumn(table.names(), *slopes_.angleColumn, table.file)];
            const std::string rows = counted(unknowns.rows, "row");
            raiseDoubt({Doubt::Kind::unknownSlope,
                        {table.file, table.lines.lineOf(unknowns.firstRow), attribute->name},
                        givesAngles
                            ? "it has no angle in " + rows + ", where the general slope applies."
                            : "it is missing in " + rows +
                                  ", which no slope zone on it can hold. They take a later zone or "
                                  "the general slope, which is too steep if they are weak.",
                        Doubt::Size::rows(unknowns.rows),
                        givesAngles ? "slopes.angle_column" : "slopes.zones"},
                       field_.doubts, warnings);
        }
    }

    void doubtEmptyZones(std::vector<std::string>& warnings) {
        std::vector<std::string> names;
        for (std::size_t zone = 0; zone < slopes_.zones.size(); ++zone) {
            if (!isHeld_[zone]) {
                names.push_back(inQuotes(slopes_.zones[zone].name));
            }
        }
        if (!names.empty()) {
            const std::string subject = names.size() == 1
                                            ? "Slope zone " + names.front() + " holds"
                                            : "Slope zones " + joined(names, ", ") + " hold";
            raiseDoubt({Doubt::Kind::emptyZone,
                        {},
                        subject + " no block.",
                        Doubt::Size::of(names.size(), Doubt::Unit::settings),
                        "slopes.zones"},
                       field_.doubts, warnings);
        }
    }

    const BlockModel& model_;
    const Grid& grid_;
    const Slopes& slopes_;
    SlopeRules rules_;
    const std::vector<bool>& isAir_;
    std::optional<RowsOfCells> rowsOfCells_;
    SlopeField field_;
    RosetteFlags isHeld_{}; ///< By some row, however small.
    RosetteFlags isUsed_{};
    std::mutex mutex_;
    std::map<std::vector<std::uint8_t>, std::vector<std::size_t>, MixtureOrder> cellsOfMixture_;
    std::map<const Attribute*, Unknowns> unknowns_;
};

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
    return slopeFieldOf(model, listedAirOf(model), slopes, warnings);
}

SlopeField slopeFieldOf(const BlockModel& model, const std::vector<bool>& airRows,
                        const Slopes& slopes, std::vector<std::string>& warnings) {
    return FieldMaker(model, airRows, slopes).make(warnings);
}

} // namespace pitwright
