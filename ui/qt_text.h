#pragma once

#include <QString>

#include <filesystem>
#include <string_view>

// Between the core's UTF-8 and Qt's strings.
namespace pitwright {

inline QString toQString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

inline QString nameOf(const std::filesystem::path& file) {
    return toQString(file.string());
}

inline std::filesystem::path toPath(const QString& name) {
    return name.toStdString();
}

} // namespace pitwright
