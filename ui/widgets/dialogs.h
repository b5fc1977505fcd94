#pragma once

#include <QString>

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

class QWidget;

namespace pitwright {

/// For a file dialog: "Drawings (*.dxf *.str)".
QString fileFilter(const QString& title, const std::vector<std::string>& extensions);

// These return at once, and answer later.
using FileHandler = std::function<void(const std::filesystem::path&)>;
void askForFile(QWidget* parent, const QString& title, const QString& filter,
                const FileHandler& chosen, const std::filesystem::path& folder = {});
void askWhereToSave(QWidget* parent, const QString& title, const QString& filter,
                    const std::filesystem::path& suggestion, const FileHandler& chosen);
void showError(QWidget* parent, const QString& title, const QString& message);

} // namespace pitwright
