#pragma once

#include "core/exports/exports.h"

namespace pitwright {

/// Figures, reserves, the slope audit, and all that the pit rests on.
ReportDocument reportOn(const ExportedPit& subject);

/// By bench, destination and rock type, the total, and then the obstacles moved, in one table.
ReportTable flatReservesOf(const ExportedPit& subject);

} // namespace pitwright
