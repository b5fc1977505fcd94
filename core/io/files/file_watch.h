#pragma once

#include "core/model/block_model.h"

namespace pitwright {

/// Empty for a pipe, and for a file that is not there.
std::optional<FileStamp> stampOf(const std::filesystem::path& file);

/// Made before a file is read, to tell afterwards that all of it was read as of one moment.
class FileWatch {
public:
    explicit FileWatch(std::filesystem::path file)
        : file_(std::move(file)), stamp_(stampOf(file_)) {}

    /// Throws Error.
    void requireUnchanged() const;

private:
    std::filesystem::path file_;
    std::optional<FileStamp> stamp_;
};

} // namespace pitwright
