#pragma once

#include <cstdio>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>

namespace pitwright {

/// Writes beside the target, and takes its place only on commit(). Whatever goes wrong, the target
/// is the old file or the whole new one. Failures throw Error (a failed output).
class AtomicFile {
public:
    explicit AtomicFile(std::filesystem::path target);
    AtomicFile(const AtomicFile&) = delete;
    AtomicFile& operator=(const AtomicFile&) = delete;
    ~AtomicFile();

    void write(std::string_view bytes);

    /// Puts the bytes on the disk, which is the last step that is likely to fail. Several files can
    /// all be sealed before any is committed.
    void seal();
    void commit();

private:
    [[noreturn]] void fail(int cause) const;

    std::filesystem::path name_;
    std::filesystem::path target_; ///< With links followed.
    std::filesystem::path draft_;
    std::FILE* stream_ = nullptr;
};

/// Throws Error (a failed output) if `target` is one of `inputs`, by any name.
void requireNotInput(const std::filesystem::path& target,
                     std::span<const std::filesystem::path> inputs);

} // namespace pitwright
