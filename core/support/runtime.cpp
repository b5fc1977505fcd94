#include "core/support/runtime.h"

#include <tbb/global_control.h>

#include <fstream>

#ifdef __linux__
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace pitwright {

std::string_view version() {
    return PITWRIGHT_VERSION;
}

std::size_t memoryLimit() {
    static const std::size_t limit = [] {
        std::size_t least = std::size_t{8} << 30;
#ifdef __linux__
        least = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGE_SIZE));
        if (rlimit process{}; getrlimit(RLIMIT_AS, &process) == 0) {
            least = std::min<std::size_t>(least, process.rlim_cur);
        }
        if (std::size_t container = 0; std::ifstream("/sys/fs/cgroup/memory.max") >> container) {
            least = std::min(least, container);
        }
#endif
        return least;
    }();
    return limit;
}

ThreadLimit::ThreadLimit(int threads) {
    if (threads > 0) {
        control_ = std::make_shared<tbb::global_control>(
            tbb::global_control::max_allowed_parallelism, static_cast<std::size_t>(threads));
    }
}

} // namespace pitwright
