#pragma once

#include "core/economics/valuation.h"
#include "core/model/ground.h"

namespace pitwright {

/// As findGround, but a row's own weight or rock type, where it has one, tells air from rock.
Ground groundOf(const Valuation& valuation, const BlockValues& values);

} // namespace pitwright
