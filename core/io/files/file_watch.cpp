#include "core/io/files/file_watch.h"

namespace pitwright {

std::optional<FileStamp> stampOf(const std::filesystem::path& file) {
    std::error_code failure;
    const std::uintmax_t bytes = std::filesystem::file_size(file, failure);
    if (failure) {
        return std::nullopt;
    }
    return FileStamp{bytes, std::filesystem::last_write_time(file, failure)};
}

void FileWatch::requireUnchanged() const {
    if (stampOf(file_) != stamp_) {
        throw Error({file_}, "changed while it was being read. If it is still being copied or "
                             "written, wait and try again");
    }
}

} // namespace pitwright
