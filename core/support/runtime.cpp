#include "core/support/runtime.h"

#include <tbb/global_control.h>
#include <tbb/task_arena.h>

#include <fstream>
#include <new>

#ifdef __linux__
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace pitwright {
namespace {

/// oneTBB 2022 waits for ever on a lock of its own if memory is denied while its scheduler starts.
void requireRoomForTheScheduler() {
#ifdef __linux__
    constexpr std::size_t bytes = 8 << 20;
    void* room = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (room == MAP_FAILED) {
        throw std::bad_alloc();
    }
    munmap(room, bytes);
#endif
}

} // namespace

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

void startHeapInHugePages() {
#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
    constexpr int bytes = 16 << 20;
    // NOLINTBEGIN(concurrency-mt-unsafe): no other thread has started.
    mallopt(M_MMAP_THRESHOLD, 1 << 20);
    mallopt(M_TOP_PAD, bytes);
    // NOLINTEND(concurrency-mt-unsafe)
    char* start = static_cast<char*>(sbrk(0));
    void* volatile growth = std::malloc(1 << 19);
    std::free(growth);
    madvise(start, static_cast<char*>(sbrk(0)) - start, MADV_HUGEPAGE);
#endif
}

ThreadLimit::ThreadLimit(int threads) {
    requireRoomForTheScheduler();
    if (threads > 0) {
        control_ = std::make_shared<tbb::global_control>(
            tbb::global_control::max_allowed_parallelism, static_cast<std::size_t>(threads));
    }
    // This starts the scheduler while the room is known to be there, but no thread.
    tbb::this_task_arena::isolate([] {});
}

} // namespace pitwright
