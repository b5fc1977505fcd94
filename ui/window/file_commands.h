#pragma once

#include "ui/document/recovery.h"

namespace pitwright {

class ImportDialog;
class Viewport;

/// Opening and saving, with the questions that go with them. None of them blocks.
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
    // Each asks for a file, and then shows how it is read. The study keeps all else.
    void chooseTopography();
    void chooseSurvey();
    void chooseNewerModel();
    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});
    void savePicture(const Viewport& view);

    /// Offers to save unsaved work first. `then` is not run if that is cancelled or fails.
    void whenSafe(const std::function<void()>& then);

    /// The latest first, and only those that exist.
    static QStringList recentFiles();

private:
    ImportDialog& import(const Project& project, bool replacesOpenOne);
    void explainFailure(const Project& project, const Error& error);
    void saveTo(const std::filesystem::path& file, const std::function<void()>& then);

    Document& document_;
    QWidget* window_;
    Recovery recovery_;
    bool asksQuestions_ = true;
};

/// Atomic, as PNG. Throws Error.
void writePicture(const QImage& picture, const std::filesystem::path& file,
                  const Document& document);

} // namespace pitwright
