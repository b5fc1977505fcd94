#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/excavation.h"

namespace pitwright {

/// What each phase adds, and the total.
ReportTable phaseTable(const FixedPhases& fixed);

/// A pit's rock beside the optimum's, under the same settings.
struct AgainstOptimum {
    AgainstOptimum(const Excavation& pit, const Excavation& optimum);

    Tally added; ///< In the pit alone.
    Tally left;  ///< In the optimum alone.
};

/// From the optimum, by what is left and added, to the pit.
ReportTable comparisonTable(const Excavation& pit, const Excavation& optimum);
/// The same, where the `rock` is in hand.
ReportTable comparisonTable(const Excavation& pit, const Excavation& optimum,
                            const AgainstOptimum& rock);

} // namespace pitwright
