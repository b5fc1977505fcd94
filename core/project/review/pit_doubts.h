#pragma once

#include "core/project/pipeline.h"

namespace pitwright {

/// Those of the model that bear on these economics, then those of the values, of the air and of
/// draft prices.
std::vector<Doubt> doubtsOfDeposit(const Deposit& deposit);

/// The deposit's, those in the result already, and those that the pit itself raises.
std::vector<Doubt> doubtsAbout(const Deposit& deposit, const PitResult& result);

/// Sets the result's doubts and warnings to all that there are.
void completeNotes(const Deposit& deposit, PitResult& result);

} // namespace pitwright
