#pragma once

#include <memory>
#include <string_view>

namespace pitwright {

std::string_view version();

/// In bytes: the least of the machine's memory and any limit on this process or its container.
std::size_t memoryLimit();

/// Page faults are a tenth of a short run. For a program to call first, before it has threads.
void startHeapInHugePages();

/// Caps the threads that the library uses, for as long as it lives. Results do not depend on it.
class ThreadLimit {
public:
    /// 0 leaves all cores in use. Throws std::bad_alloc if there is no memory to run any.
    explicit ThreadLimit(int threads);

private:
    std::shared_ptr<void> control_;
};

} // namespace pitwright
