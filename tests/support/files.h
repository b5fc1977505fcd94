#pragma once

#include <QTemporaryDir>

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace pitwright {

/// A folder that is removed with all that it holds. Its name has a space and an accent.
class Scratch {
public:
    Scratch();

    std::filesystem::path operator/(const std::string& name) const;
    /// Gzipped if the name ends in ".gz".
    std::filesystem::path write(const std::string& name, std::string_view bytes) const;
    /// Sorted, hidden files included.
    std::vector<std::string> names() const;

private:
    QTemporaryDir folder_;
};

std::string bytesOf(const std::filesystem::path& file);

std::filesystem::path inSource(const std::string& name);
std::filesystem::path inPublicData(const std::string& name);

/// Ends the program with the status that CTest shows as skipped, unless the public data is there.
void requirePublicData();

} // namespace pitwright
