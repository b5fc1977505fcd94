#pragma once

#include "core/proof/flow_ledger.h"

namespace pitwright {

/// That the pit is the smallest best one, or the largest, given a ledger that has passed its check.
///
/// A cell is forced into every best pit by an excess of its own, or if a forced cell needs it or
/// shares a flow with it. The smallest pit holds nothing else. Mirrored, the same rules force cells
/// out of the largest. Of no use if cancelled.
Verdict checkExtreme(const FlowLedger& ledger);

} // namespace pitwright
