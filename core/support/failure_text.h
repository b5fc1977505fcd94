#pragma once

#include <exception>
#include <string>

namespace pitwright {

/// For the user, of an exception that is not an Error.
std::string failureText(const std::exception& failure);

} // namespace pitwright
