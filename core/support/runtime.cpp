#include "core/support/runtime.h"

#include <tbb/global_control.h>

namespace pitwright {

std::string_view version() {
    return PITWRIGHT_VERSION;
}

ThreadLimit::ThreadLimit(int threads) {
    if (threads > 0) {
        control_ = std::make_shared<tbb::global_control>(
            tbb::global_control::max_allowed_parallelism, static_cast<std::size_t>(threads));
    }
}

} // namespace pitwright
