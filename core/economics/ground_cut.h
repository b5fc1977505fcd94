#pragma once

#include "core/economics/input_reader.h"

namespace pitwright {

/// What a quantity in the file, such as tonnes, allows for already.
struct Allowance {
    bool forStatedShare = true;
    bool forGround = false;
    /// By row, or null: what a survey leaves of a quantity that allows for some mining already.
    SharedNumbers leftBySurvey;

    /// What the row's quantity must still be multiplied by.
    double factorFor(const BlockModel& model, std::size_t row) const;
    bool leavesAllAsItIs(const BlockModel& model) const {
        return forStatedShare && (forGround || model.groundLevels.empty()) &&
               model.sharesUnmined.empty();
    }
};

/// A quantity that is not positive tells nothing.
struct RowQuantity {
    std::string column;
    std::function<double(std::size_t row)> of;
    std::function<double(std::size_t row)> wholeOf; ///< In proportion to it in a whole row.
};

/// As the user says, or else as the part-filled blocks show, with a doubt.
Allowance allowanceOf(InputReader& reader, const RowQuantity& quantity,
                      bool tonnesAllowForGround = false);

/// Some programs thin a part-filled block's density by its share of rock. True if it seems so, and
/// the user says that quantities are cut; a doubt if nothing is said.
bool densityIsThinned(InputReader& reader, const std::string& column, const RowNumbers& density);

} // namespace pitwright
