#include "core/support/large_array.h"

#include <cstdlib>
#include <cstring>
#include <new>

// The sanitizers can only watch memory that comes from malloc.
#if defined(__linux__) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
#define PITWRIGHT_MAP_PAGES
#include <sys/mman.h>
#endif

namespace pitwright {

#ifdef PITWRIGHT_MAP_PAGES
namespace {

constexpr std::size_t hugePage = std::size_t{2} << 20;

bool isMapped(std::size_t bytes) {
    return bytes >= hugePage / 2;
}

void* mapPages(void* old, std::size_t oldBytes, std::size_t bytes) {
    void* pages = isMapped(oldBytes) ? mremap(old, oldBytes, bytes, MREMAP_MAYMOVE)
                                     : mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
                                            MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED) {
        throw std::bad_alloc();
    }
    madvise(pages, bytes, MADV_HUGEPAGE);
    if (!isMapped(oldBytes) && old != nullptr) {
        std::memcpy(pages, old, oldBytes);
        std::free(old);
    }
    return pages;
}

} // namespace
#endif

ZeroedMemory::~ZeroedMemory() {
#ifdef PITWRIGHT_MAP_PAGES
    if (isMapped(size_)) {
        munmap(data_, size_);
        return;
    }
#endif
    std::free(data_);
}

void ZeroedMemory::growTo(std::size_t bytes) {
    if (bytes <= size_) {
        return;
    }
#ifdef PITWRIGHT_MAP_PAGES
    if (isMapped(bytes)) {
        bytes = (bytes + hugePage - 1) / hugePage * hugePage;
        data_ = mapPages(data_, size_, bytes);
        size_ = bytes;
        return;
    }
#endif
    void* grown = std::calloc(bytes, 1);
    if (grown == nullptr) {
        throw std::bad_alloc();
    }
    if (data_ != nullptr) {
        std::memcpy(grown, data_, size_);
        std::free(data_);
    }
    data_ = grown;
    size_ = bytes;
}

} // namespace pitwright
