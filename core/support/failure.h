#pragma once

#include "core/support/error.h"

namespace pitwright {

/// Any exception, as the user is to be told of it. One that neither the input nor the system can
/// have caused is an internal fault.
Error asError(const std::exception& failure);

} // namespace pitwright
