#include "core/support/failure_text.h"

#include <new>
#include <string_view>
#include <system_error>

namespace pitwright {

std::string failureText(const std::exception& failure) {
    if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr) {
        return "there is not enough memory";
    }
    // A thread's stack is memory too. TBB reports that only in words.
    const auto* ofSystem = dynamic_cast<const std::system_error*>(&failure);
    if (std::string_view(failure.what()).starts_with("pthread_create") ||
        (ofSystem != nullptr && ofSystem->code() == std::errc::resource_unavailable_try_again)) {
        return "there is not enough memory, or no more threads are allowed";
    }
    return failure.what();
}

} // namespace pitwright
