#pragma once

#include "ui/document/recovery.h"

namespace pitwright {

class ImportDialog;

/// Opening, saving and exporting, with the questions that go with them. None of them blocks.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, QWidget* window);

    /// With false, a failure to open is only signalled by the document, and nothing is remembered.
    void setAsksQuestions(bool asks) { asksQuestions_ = asks; }

    void chooseAndOpen();
    /// A model goes through the import dialog; a project opens at once.
    void open(const std::filesystem::path& file);
    /// The same, but it does not offer to save what is open.
    void open(const Project& project);
    void recover(const QString& copy);
    /// With the field in focus that has that key in the project's model section.
    void editImport(const QString& key = {});
    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});
    void exportPit();
    void savePicture(QWidget& view);

    /// Offers to save unsaved work first. `then` is not run if that is cancelled or fails.
    void whenSafe(const std::function<void()>& then);

    /// The latest first, and only those that exist.
    static QStringList recentFiles();

Q_SIGNALS:
    void announced(const QString& message);

private:
    ImportDialog& import(const Project& project, bool replacesOpenOne);
    void explainFailure(const Project& project, const Error& error);
    void saveTo(const std::filesystem::path& file, const std::function<void()>& then);
    std::filesystem::path suggestion(const std::string& ending) const;

    Document& document_;
    QWidget* window_;
    Recovery recovery_;
    bool asksQuestions_ = true;
};

/// Atomic, as PNG. Throws Error.
void writePicture(const QPixmap& picture, const std::filesystem::path& file,
                  const Document& document);

} // namespace pitwright
