#include "core/support/runtime.h"
#include "tests/fuzz/readers.h"

#include <cstdint>
#include <cstdlib>
#include <random>

namespace {

struct FuzzFolder {
    FuzzFolder() { std::filesystem::create_directory(path); }
    FuzzFolder(const FuzzFolder&) = delete;
    FuzzFolder& operator=(const FuzzFolder&) = delete;
    ~FuzzFolder() {
        std::error_code ignored;
        std::filesystem::remove_all(path, ignored);
    }

    std::filesystem::path path = std::filesystem::temp_directory_path() /
                                 ("pitwright-fuzz-" + std::to_string(std::random_device()()));
};

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    static const FuzzFolder folder;
    static const pitwright::ThreadLimit limit(1);
    static const char* const reader =
        std::getenv("PITWRIGHT_READER"); // NOLINT(concurrency-mt-unsafe)
    pitwright::feedReader(reader != nullptr ? reader : "csv",
                          {reinterpret_cast<const char*>(bytes), size}, folder.path);
    return 0;
}
