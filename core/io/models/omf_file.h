#pragma once

#include "core/io/files/json_input.h"
#include "core/support/large_array.h"

#include <fstream>

namespace pitwright {

/// The container of OMF 1: a header of 60 bytes, zlib arrays, and at the end a JSON index of
/// objects by their ids. All of it throws Error.
class OmfFile {
public:
    explicit OmfFile(const std::filesystem::path& file);

    const std::filesystem::path& file() const { return file_; }
    JsonInput object(const JsonInput& id) const { return index_[id.text()]; }
    std::vector<JsonInput> objectsOfClass(const std::string& name) const;

    /// At most `most` of them; NaN for any that is not finite.
    LargeArray<double> numbers(const JsonInput& array, std::size_t most);

private:
    std::string bytesAt(std::uint64_t start, std::uint64_t length);
    JsonInput readIndex();

    std::filesystem::path file_;
    std::ifstream stream_;
    std::uint64_t size_ = 0;
    JsonInput index_;
};

inline constexpr const char* damagedOmfArray =
    "an array is damaged, or does not have a number for each block";

} // namespace pitwright
