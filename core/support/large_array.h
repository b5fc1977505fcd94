#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <span>
#include <type_traits>
#include <utility>

namespace pitwright {

/// Zeroed memory that can grow. Big blocks come straight from the system, in huge pages where it
/// has them: on millions of cells, page faults and copying on growth cost more than the arithmetic.
class ZeroedMemory {
public:
    ZeroedMemory() = default;
    ZeroedMemory(const ZeroedMemory&) = delete;
    ZeroedMemory& operator=(const ZeroedMemory&) = delete;
    ZeroedMemory(ZeroedMemory&& other) noexcept { swap(other); }
    ZeroedMemory& operator=(ZeroedMemory&& other) noexcept {
        ZeroedMemory(std::move(other)).swap(*this);
        return *this;
    }
    ~ZeroedMemory();

    /// Keeps the contents. Throws std::bad_alloc.
    void growTo(std::size_t bytes);

    void* data() const { return data_; }
    std::size_t size() const { return size_; }

private:
    void swap(ZeroedMemory& other) noexcept {
        std::swap(data_, other.data_);
        std::swap(size_, other.size_);
    }

    void* data_ = nullptr;
    std::size_t size_ = 0;
};

/// A vector for per-block data. New elements are all-zero bytes. It cannot be copied by accident.
template <class T>
class LargeArray {
    static_assert(std::is_trivially_copyable_v<T>);

public:
    LargeArray() = default;
    explicit LargeArray(std::size_t size) : size_(size) { memory_.growTo(size * sizeof(T)); }
    explicit LargeArray(std::span<const T> elements) { append(elements); }
    LargeArray(LargeArray&& other) noexcept
        : memory_(std::move(other.memory_)), size_(std::exchange(other.size_, 0)) {}
    LargeArray& operator=(LargeArray&& other) noexcept {
        memory_ = std::move(other.memory_);
        size_ = std::exchange(other.size_, 0);
        return *this;
    }

    /// Room that is never written costs address space only.
    void reserve(std::size_t capacity) { memory_.growTo(capacity * sizeof(T)); }

    void append(std::span<const T> elements) {
        makeRoomFor(elements.size());
        std::copy(elements.begin(), elements.end(), end());
        size_ += elements.size();
    }
    void append(const T& element) {
        makeRoomFor(1);
        data()[size_++] = element;
    }

    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    T* data() { return static_cast<T*>(memory_.data()); }
    const T* data() const { return static_cast<const T*>(memory_.data()); }
    // The address sanitizer cannot see past the end of mapped memory.
    T& operator[](std::size_t index) {
        assert(index < size_);
        return data()[index];
    }
    const T& operator[](std::size_t index) const {
        assert(index < size_);
        return data()[index];
    }
    T* begin() { return data(); }
    T* end() { return data() + size_; }
    const T* begin() const { return data(); }
    const T* end() const { return data() + size_; }

private:
    void makeRoomFor(std::size_t more) {
        if ((size_ + more) * sizeof(T) > memory_.size()) {
            reserve(std::max(size_ + more, 2 * size_));
        }
    }

    ZeroedMemory memory_;
    std::size_t size_ = 0;
};

} // namespace pitwright
