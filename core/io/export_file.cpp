#include "core/io/export_file.h"

#include "core/support/error.h"

namespace pitwright {

void ExportFile::write(std::string_view bytes) {
    pending_ += bytes;
    if (pending_.size() >= std::size_t{1} << 18) {
        flush();
    }
}

void ExportFile::flush() {
    if (progress_.cancelled()) {
        throw Cancelled{};
    }
    output_.write(pending_);
    pending_.clear();
}

ExportFile& ExportBatch::add(const std::filesystem::path& target) {
    requireNotInput(target, inputs_);
    for (const ExportFile& earlier : files_) {
        if (placeOf(earlier.target()) == placeOf(target)) {
            throw Error(Error::Kind::badSetting, {target}, "is named for two exports");
        }
    }
    progress_.report("Writing " + target.filename().string(), 0);
    return files_.emplace_back(target, progress_);
}

void ExportBatch::retire(const std::filesystem::path& target) {
    requireNotInput(target, inputs_);
    retired_.push_back(target);
}

std::vector<std::filesystem::path> ExportBatch::commit() {
    for (ExportFile& file : files_) {
        file.flush();
        file.output_.seal();
    }
    if (progress_.cancelled()) {
        throw ExportFile::Cancelled{};
    }
    std::vector<std::filesystem::path> written;
    for (ExportFile& file : files_) {
        file.output_.commit();
        written.push_back(file.target());
    }
    for (const std::filesystem::path& stale : retired_) {
        std::error_code ignored;
        std::filesystem::remove(stale, ignored);
    }
    return written;
}

std::filesystem::path placeOf(const std::filesystem::path& file) {
    std::error_code ignored;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(file), ignored);
}

} // namespace pitwright
