#include "core/io/files/atomic_file.h"

#include "core/support/error.h"

#include <fmt/format.h>

#include <cerrno>
#include <random>
#include <utility>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace pitwright {
namespace {

namespace fs = std::filesystem;

bool syncToDisk(std::FILE* stream) {
#ifdef _WIN32
    return _commit(_fileno(stream)) == 0;
#else
    return fsync(fileno(stream)) == 0 || errno == EINVAL;
#endif
}

[[noreturn]] void refuse(const fs::path& file, const std::string& cause) {
    throw Error(Error::Kind::failedOutput, {file}, "cannot be written: " + cause);
}

} // namespace

AtomicFile::AtomicFile(fs::path target) : name_(std::move(target)), target_(name_) {
    std::error_code ignored;
    const fs::file_status existing = fs::status(name_, ignored);
    if (fs::exists(existing)) {
        if (!fs::is_regular_file(existing)) {
            refuse(name_, fs::is_directory(existing) ? "it is a folder" : "it is not a plain file");
        }
        if ((existing.permissions() & fs::perms::owner_write) == fs::perms::none) {
            refuse(name_, "it is read-only");
        }
        target_ = fs::canonical(name_, ignored);
    }
    const fs::path draft =
        target_.parent_path() / fmt::format(".pitwright-{:08x}.tmp", std::random_device()());
    stream_ = std::fopen(draft.string().c_str(), "wbx");
    if (stream_ == nullptr) {
        if (errno == ENOENT) {
            refuse(name_, "its folder does not exist");
        }
        fail(errno);
    }
    draft_ = draft;
    if (fs::exists(existing)) {
        fs::permissions(draft_, existing.permissions(), ignored);
    }
}

AtomicFile::~AtomicFile() {
    if (stream_ != nullptr) {
        std::fclose(stream_);
    }
    std::error_code ignored;
    fs::remove(draft_, ignored);
}

void AtomicFile::fail(int cause) const {
    refuse(name_, std::generic_category().message(cause));
}

void AtomicFile::write(std::string_view bytes) {
    if (!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), stream_) != bytes.size()) {
        fail(errno);
    }
}

void AtomicFile::seal() {
    if (stream_ != nullptr && (std::fflush(stream_) != 0 || !syncToDisk(stream_) ||
                               std::fclose(std::exchange(stream_, nullptr)) != 0)) {
        fail(errno);
    }
}

void AtomicFile::commit() {
    seal();
    std::error_code failure;
    fs::rename(draft_, target_, failure);
    if (failure) {
        refuse(name_, failure.message());
    }
    draft_.clear();
}

void requireNotInput(const fs::path& target, std::span<const fs::path> inputs) {
    for (const fs::path& input : inputs) {
        if (std::error_code ignored; fs::equivalent(target, input, ignored)) {
            refuse(target, "it is one of the input files");
        }
    }
}

} // namespace pitwright
