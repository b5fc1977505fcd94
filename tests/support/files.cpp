#include "tests/support/files.h"

#include "core/io/files/text_output.h"

#include <QDir>

#include <algorithm>
#include <fstream>
#include <sstream>

namespace pitwright {

Scratch::Scratch() : folder_(QDir::tempPath() + "/pitwright é XXXXXX") {}

std::filesystem::path Scratch::operator/(const std::string& name) const {
    return std::filesystem::path(folder_.path().toStdString()) / name;
}

std::filesystem::path Scratch::write(const std::string& name, std::string_view bytes) const {
    TextOutput output(*this / name);
    output.write(bytes);
    output.commit();
    return *this / name;
}

std::vector<std::string> Scratch::names() const {
    std::vector<std::string> found;
    for (const auto& entry : std::filesystem::directory_iterator(*this / "")) {
        found.push_back(entry.path().filename().string());
    }
    std::ranges::sort(found);
    return found;
}

std::string bytesOf(const std::filesystem::path& file) {
    std::ostringstream bytes;
    bytes << std::ifstream(file, std::ios::binary).rdbuf();
    return bytes.str();
}

std::filesystem::path inSource(const std::string& name) {
    return std::filesystem::path(PITWRIGHT_SOURCE) / name;
}

std::filesystem::path inPublicData(const std::string& name) {
    return std::filesystem::path(PITWRIGHT_PUBLIC_DATA) / name;
}

void requirePublicData() {
    if (!std::filesystem::is_directory(PITWRIGHT_PUBLIC_DATA)) {
        std::fputs("Skipped: there is no " PITWRIGHT_PUBLIC_DATA "\n", stderr);
        std::_Exit(77);
    }
}

} // namespace pitwright
