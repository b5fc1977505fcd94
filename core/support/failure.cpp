#include "core/support/failure.h"

#include <system_error>

namespace pitwright {

Error asError(const std::exception& failure) {
    if (const auto* error = dynamic_cast<const Error*>(&failure)) {
        return *error;
    }
    if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr) {
        return {{}, "there is not enough memory"};
    }
    // A thread's stack is memory too. TBB reports that only in words.
    const auto* ofSystem = dynamic_cast<const std::system_error*>(&failure);
    if (std::string_view(failure.what()).starts_with("pthread_create") ||
        (ofSystem != nullptr && ofSystem->code() == std::errc::resource_unavailable_try_again)) {
        return {{}, "there is not enough memory, or no more threads are allowed"};
    }
    if (dynamic_cast<const std::runtime_error*>(&failure) != nullptr) {
        return {{}, failure.what()};
    }
    return {Error::Kind::internalFault,
            {},
            std::string(failure.what()) +
                ". This is a fault in Pitwright, and not in the input; please report it"};
}

} // namespace pitwright
