#include "core/economics/ground_cut.h"

#include "core/support/text.h"

#include <fmt/format.h>

#include <cmath>

namespace pitwright {
namespace {

/// How a quantity in the rows that are only partly rock compares with that in whole ones.
struct PartRows {
    std::size_t count = 0;
    std::size_t compared = 0;
    std::size_t likeTheirShare = 0;
    std::size_t likeWholeRows = 0;
    std::size_t light = 0;
    std::size_t first = 0;

    bool mostAre(std::size_t some) const { return compared > 0 && some * 10 >= compared * 6; }
};

// `ratio` is of a row's quantity to that of a whole row.
bool isLikeItsShare(double ratio, double share) {
    return std::abs(ratio - share) < std::min(0.05 + 0.2 * share, std::abs(ratio - 1));
}

bool isLikeAWholeRow(double ratio, double share) {
    return std::abs(ratio - 1) < std::min(0.25, std::abs(ratio - share));
}

PartRows comparePartRows(const InputReader& reader, const RowQuantity& quantity,
                         const std::function<double(std::size_t)>& shareOf) {
    const double usualRatio = reader.typical([&](std::size_t row) {
        return shareOf(row) == 1 ? quantity.of(row) / quantity.wholeOf(row) : 0;
    });
    PartRows rows;
    for (std::size_t row = 0; row < reader.model().table.rowCount; ++row) {
        stopIfCancelledAt(row);
        const double share = shareOf(row);
        if (!(share > 0.02 && share < 0.9) || !reader.isRock(row)) {
            continue;
        }
        if (rows.count == 0) {
            rows.first = row;
        }
        ++rows.count;
        const double ratio = quantity.of(row) / quantity.wholeOf(row) / usualRatio;
        if (ratio > 0 && std::isfinite(ratio)) {
            ++rows.compared;
            rows.likeTheirShare += isLikeItsShare(ratio, share) ? 1 : 0;
            rows.likeWholeRows += isLikeAWholeRow(ratio, share) ? 1 : 0;
            rows.light += ratio < 0.55 ? 1 : 0;
        }
    }
    return rows;
}

PartRows compareStatedShares(const InputReader& reader, const RowQuantity& quantity) {
    return comparePartRows(reader, quantity,
                           [&](std::size_t row) { return reader.model().statedShares[row]; });
}

void doubtAllowance(InputReader& reader, const RowQuantity& quantity, std::size_t firstRow,
                    std::size_t rows, const std::string& cause) {
    const Table& table = reader.model().table;
    reader.raise({Doubt::Kind::partFilledBlocks, table.locate(firstRow, quantity.column), cause,
                  Doubt::Size::rows(rows), "model.quantities"});
}

/// Tonnes and values that are in doubt alike have one cause.
bool isInDoubtAlready(const InputReader& reader) {
    return std::ranges::count(reader.doubts(), "model.quantities", &Doubt::setting) > 0;
}

/// One setting serves all the columns, and they may differ.
void doubtContradiction(InputReader& reader, const RowQuantity& quantity, const PartRows& rows,
                        bool isSaidToBeCut) {
    if (rows.mostAre(isSaidToBeCut ? rows.likeWholeRows : rows.likeTheirShare)) {
        doubtAllowance(
            reader, quantity, rows.first, rows.compared,
            fmt::format(
                "it is taken as {}, as ‹model.quantities› says, but it seems {} in {}. If the "
                "columns differ "
                "in this, leave the setting out, so that each is judged by itself.",
                isSaidToBeCut ? "cut" : "whole", isSaidToBeCut ? "whole" : "cut",
                counted(rows.compared, "part-filled block")));
    }
}

bool allowsForStatedShare(InputReader& reader, const RowQuantity& quantity) {
    const BlockModel& model = reader.model();
    if (model.statedShares.empty()) {
        return true;
    }
    const PartRows rows = compareStatedShares(reader, quantity);
    // Beside a topography, "whole" may speak of that alone.
    if (model.isCutToGround && (*model.isCutToGround || model.groundLevels.empty())) {
        doubtContradiction(reader, quantity, rows, *model.isCutToGround);
        return *model.isCutToGround;
    }
    if (rows.count == 0 || rows.mostAre(rows.likeTheirShare)) {
        return true;
    }
    if (model.isCutToGround == false) {
        return false;
    }
    const bool isWhole = rows.mostAre(rows.likeWholeRows);
    if (!isInDoubtAlready(reader)) {
        const std::string blocks = counted(rows.count, "part-filled block");
        doubtAllowance(
            reader, quantity, rows.first, rows.count,
            isWhole
                ? fmt::format("it is as great in {} as in whole ones, so it is reduced by their "
                              "share of rock. "
                              "Confirm that with ‹model.quantities=whole›, or give cut.",
                              blocks)
                : fmt::format(
                      "it is taken to allow already for the share of rock in {}. Confirm that with "
                      "‹model.quantities=cut›, or give whole.",
                      blocks));
    }
    return !isWhole;
}

bool allowsForGround(InputReader& reader, const RowQuantity& quantity, bool tonnesDo) {
    const BlockModel& model = reader.model();
    if (model.groundLevels.empty()) {
        return model.isCutToGround.value_or(false);
    }
    const PartRows rows = comparePartRows(
        reader, quantity, [&](std::size_t row) { return model.shareLeftByGround(row); });
    if (model.isCutToGround) {
        doubtContradiction(reader, quantity, rows, *model.isCutToGround);
        return *model.isCutToGround;
    }
    if (tonnesDo) {
        return !rows.mostAre(rows.likeWholeRows);
    }
    const std::string blocks = counted(rows.compared, "block");
    if (rows.mostAre(rows.likeTheirShare)) {
        doubtAllowance(reader, quantity, rows.first, rows.compared,
                       fmt::format("it seems to allow for the ground already, in the {} that the "
                                   "topography cuts, so it is not reduced again. Confirm that with "
                                   "‹model.quantities=cut›, or give whole.",
                                   blocks));
        return true;
    }
    if (rows.compared > 0 && rows.light * 4 >= rows.compared && !isInDoubtAlready(reader)) {
        doubtAllowance(
            reader, quantity, rows.first, rows.compared,
            fmt::format("it is small in many of the {} that the topography cuts, and is "
                        "reduced again by their share below ground. If it allows for the "
                        "ground already, give ‹model.quantities=cut›; if not, whole.",
                        blocks));
    }
    return false;
}

/// A model may have been depleted to this survey, or to an earlier one, in some rows and not in
/// others. So where any sign of that shows, each row is judged by how light it is.
SharedNumbers whatSurveyLeaves(InputReader& reader, const RowQuantity& quantity) {
    const BlockModel& model = reader.model();
    const auto shareOf = [&](std::size_t row) { return model.shareUnmined(row); };
    const PartRows rows = comparePartRows(reader, quantity, shareOf);
    const bool seemsCut = rows.compared > 0 && rows.likeTheirShare * 4 >= rows.compared;
    if (!seemsCut || model.isCutToGround == false) {
        if (seemsCut) {
            doubtContradiction(reader, quantity, rows, false);
        }
        return nullptr;
    }
    if (!model.isCutToGround) {
        doubtAllowance(reader, quantity, rows.first, rows.compared,
                       fmt::format("it seems to allow for the mining already, in {} of the {} that "
                                   "the survey cuts, so those are not reduced again. Confirm that "
                                   "with ‹model.quantities=cut›, or give whole.",
                                   grouped(double(rows.likeTheirShare)),
                                   counted(rows.compared, "block")));
    }
    const auto ratioOf = [&](std::size_t row) { return quantity.of(row) / quantity.wholeOf(row); };
    const double usual =
        reader.typical([&](std::size_t row) { return shareOf(row) == 1 ? ratioOf(row) : 0; });
    LargeArray<double> left(model.table.rowCount);
    for (std::size_t row = 0; row < left.size(); ++row) {
        const double share = shareOf(row);
        const double held = ratioOf(row) / usual;
        if (share == 1 || !(held > 0 && std::isfinite(held))) {
            left[row] = rows.mostAre(rows.likeTheirShare) ? 1 : share;
        } else if (isLikeItsShare(held, share)) {
            left[row] = 1;
        } else {
            left[row] =
                isLikeAWholeRow(held, share) ? share : std::min(share / std::min(held, 1.0), 1.0);
        }
    }
    return shared(std::move(left));
}

} // namespace

double Allowance::factorFor(const BlockModel& model, std::size_t row) const {
    return (forStatedShare ? 1 : model.statedShares[row]) *
           (forGround ? 1 : model.shareLeftByGround(row)) *
           (leftBySurvey ? (*leftBySurvey)[row] : model.shareUnmined(row));
}

Allowance allowanceOf(InputReader& reader, const RowQuantity& quantity, bool tonnesAllowForGround) {
    const BlockModel& model = reader.model();
    const bool forStatedShare = allowsForStatedShare(reader, quantity);
    RowQuantity ofStatedRock = quantity;
    if (forStatedShare && !model.statedShares.empty()) {
        ofStatedRock.wholeOf = [&](std::size_t row) {
            return quantity.wholeOf(row) * model.statedShares[row];
        };
    }
    Allowance allowance{forStatedShare,
                        allowsForGround(reader, ofStatedRock, tonnesAllowForGround)};
    if (!model.sharesUnmined.empty()) {
        RowQuantity beforeMining = ofStatedRock;
        beforeMining.wholeOf = [&](std::size_t row) {
            return ofStatedRock.wholeOf(row) *
                   (allowance.forGround ? model.shareLeftByGround(row) : 1);
        };
        allowance.leftBySurvey = whatSurveyLeaves(reader, beforeMining);
    }
    return allowance;
}

bool densityIsThinned(InputReader& reader, const std::string& column, const RowNumbers& density) {
    const BlockModel& model = reader.model();
    if (model.sharesBelowGround.empty() || density.isConstant() || model.isCutToGround == false) {
        return false;
    }
    const RowQuantity quantity{column, [&](std::size_t row) { return density[row]; },
                               [](std::size_t) { return 1; }};
    const PartRows rows = comparePartRows(
        reader, quantity, [&](std::size_t row) { return model.shareBeforeMining(row); });
    const bool shrinks = rows.mostAre(rows.likeTheirShare);
    // Weathered rock at the top is light too, so this is never assumed.
    if (shrinks && !model.isCutToGround) {
        doubtAllowance(
            reader, quantity, rows.first, rows.compared,
            fmt::format(
                "it shrinks with the share of rock in {}, and their tonnes are reduced by "
                "that share again. "
                "If it allows for the air already, give ‹model.quantities=cut›; if not, whole.",
                counted(rows.compared, "part-filled block")));
    }
    return shrinks && model.isCutToGround == true;
}

} // namespace pitwright
