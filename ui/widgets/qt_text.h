#pragma once

#include <QString>
#include <QStringList>

#include <filesystem>
#include <string_view>

// Between the core's UTF-8 and Qt's strings.
namespace pitwright {

struct Project;

inline QString toQString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

inline QStringList toQStrings(const std::vector<std::string>& texts) {
    QStringList list;
    for (const std::string& text : texts) {
        list << toQString(text);
    }
    return list;
}

inline QString capitalised(const QString& text) {
    return text.left(1).toUpper() + text.mid(1);
}

/// With the settings that a message mentions put as the window labels them.
QString inWindowWords(QString message);
/// The same, and with the project's files named without their folders.
QString inWindowWords(const std::string& message, const Project& project);

inline QString nameOf(const std::filesystem::path& file) {
    return toQString(file.string());
}

inline std::filesystem::path toPath(const QString& name) {
    return name.toStdString();
}

} // namespace pitwright
