#include "ui/window/file_commands.h"

#include "core/io/file_formats.h"
#include "core/io/files/atomic_file.h"
#include "core/support/text.h"
#include "ui/steps/export/picture_dialog.h"
#include "ui/steps/model/import_dialog.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/qt_text.h"

#include <QBuffer>
#include <QFileInfo>
#include <QMessageBox>
#include <QSettings>

namespace pitwright {
namespace {

std::vector<std::string> modelExtensions() {
    std::vector<std::string> extensions = extensionsFor(FileUse::model);
    extensions.emplace_back(".gz");
    return extensions;
}

void noteRecent(const Project& project) {
    const QString file = QFileInfo(nameOf(project.file.empty() ? project.modelFile : project.file))
                             .absoluteFilePath();
    QStringList files = FileCommands::recentFiles();
    files.removeAll(file);
    QSettings().setValue("recentFiles", QStringList{file} + files.mid(0, 9));
}

} // namespace

FileCommands::FileCommands(Document& document, QWidget* window)
    : document_(document), window_(window), recovery_(document) {
    connect(&document, &Document::openFailed, this, &FileCommands::explainFailure);
    connect(&document, &Document::modelChanged, this, [this] {
        if (document_.model() && asksQuestions_) {
            noteRecent(document_.project());
        }
    });
    connect(&document, &Document::exportFailed, this, [this](const QString& message) {
        showError(window_, "Nothing was exported", message);
    });
    connect(&document, &Document::exported, this, [this](const Exported& written) {
        const std::filesystem::path& first = written.files.front();
        Q_EMIT document_.announced("Wrote " +
                                   (written.files.size() == 1
                                        ? nameOf(first)
                                        : toQString(counted(written.files.size(), "file")) +
                                              " to " + nameOf(first.parent_path())));
        if (!written.warnings.empty()) {
            showError(window_, "Exported, with warnings",
                      toQStrings(written.warnings).join("\n\n"));
        }
    });
}

QStringList FileCommands::recentFiles() {
    QStringList files = QSettings().value("recentFiles").toStringList();
    files.removeIf([](const QString& file) { return !QFileInfo::exists(file); });
    return files;
}

void FileCommands::whenSafe(const std::function<void()>& then) {
    if (!document_.isUnsaved()) {
        then();
        return;
    }
    auto* box =
        new QMessageBox(QMessageBox::Question, "Unsaved Work", "Save the changes to this project?",
                        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    box->setAttribute(Qt::WA_DeleteOnClose);
    connect(
        box, &QDialog::finished, this,
        [=, this](int answer) {
            if (answer == QMessageBox::Save) {
                save(then);
            } else if (answer == QMessageBox::Discard) {
                then();
            }
        },
        Qt::QueuedConnection);
    box->open();
}

void FileCommands::chooseAndOpen() {
    std::vector<std::string> extensions = modelExtensions();
    extensions.insert(extensions.begin(), ".pitwright");
    askForFile(window_, "Open", fileFilter("Projects and block models", extensions),
               [this](const std::filesystem::path& file) { open(file); });
}

void FileCommands::open(const std::filesystem::path& file) {
    whenSafe([=, this] {
        try {
            open(projectFor(file));
        } catch (const Error& error) {
            showError(window_, "The project was not opened", error.what());
        }
    });
}

void FileCommands::open(const Project& project) {
    if (project.file.empty() && asksQuestions_) {
        import(project, true);
    } else {
        document_.open(project);
    }
}

void FileCommands::recover(const QString& copy) {
    try {
        recovery_.recover(copy);
    } catch (const Error& error) {
        showError(window_, "The work was not recovered", error.what());
    }
}

void FileCommands::explainFailure(const Project& project, const Error& error) {
    if (!asksQuestions_) {
        return;
    }
    if (error.kind() == Error::Kind::internalFault) {
        showError(window_, "The project was not opened", error.what());
        return;
    }
    if (error.kind() != Error::Kind::missingModel) {
        import(project, true);
        return;
    }
    askForFile(window_, "The model has moved: find " + nameOf(project.modelFile.filename()),
               "Block models (*" + nameOf(project.modelFile.extension()) + ")",
               [this, project](const std::filesystem::path& file) {
                   Project found = project;
                   found.modelFile = file;
                   document_.open(found, true);
               });
}

void FileCommands::editImport(const QString& key) {
    import(document_.project(), false).focusOn(key);
}

void FileCommands::chooseTopography() {
    askForTopography(window_, document_.project(), [this](const std::filesystem::path& file) {
        Project changed = document_.project();
        changed.options.topography = file;
        changed.options.topographyLayers.clear();
        import(changed, false);
    });
}

void FileCommands::chooseSurvey() {
    askForFile(
        window_, "Open a Survey of the Workings",
        fileFilter("Surfaces", extensionsFor(FileUse::ground)),
        [this](const std::filesystem::path& file) {
            Project changed = document_.project();
            changed.options.minedOut = file;
            changed.options.minedOutLayers.clear();
            import(changed, false);
        },
        document_.project().modelFile.parent_path());
}

void FileCommands::chooseNewerModel() {
    askForFile(
        window_, "Use a Newer Model", fileFilter("Block models", modelExtensions()),
        [this](const std::filesystem::path& file) {
            Project changed = document_.project();
            changed.modelFile = file;
            changed.fingerprint.reset();
            import(changed, false);
        },
        document_.project().modelFile.parent_path());
}

ImportDialog& FileCommands::import(const Project& project, bool replacesOpenOne) {
    auto* dialog = new ImportDialog(project, window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [=, this] {
        const Study& read = dialog->study().value();
        if (replacesOpenOne) {
            document_.adopt(read, read.project.options != project.options);
        } else if (read.project != document_.project()) {
            document_.changeStudy("Change of Model", [&](Study& study) { study = read; });
        }
    });
    dialog->open();
    return *dialog;
}

void FileCommands::save(const std::function<void()>& then) {
    const std::filesystem::path file = document_.project().file;
    if (file.empty() || !QFileInfo(nameOf(file)).isWritable()) {
        saveAs(then);
    } else {
        saveTo(file, then);
    }
}

void FileCommands::saveAs(const std::function<void()>& then) {
    askWhereToSave(
        window_, "Save the Project", "Projects (*.pitwright)",
        document_.suggestedFile(".pitwright"), [=, this](const std::filesystem::path& file) {
            saveTo(isProjectFile(file) ? file : std::filesystem::path(file.string() + ".pitwright"),
                   then);
        });
}

void FileCommands::saveTo(const std::filesystem::path& file, const std::function<void()>& then) {
    try {
        document_.save(file);
    } catch (const std::exception& error) {
        showError(window_, "The project was not saved", error.what());
        return;
    }
    noteRecent(document_.project());
    Q_EMIT document_.announced("Saved " + nameOf(file));
    if (then) {
        then();
    }
}

void FileCommands::savePicture(const Viewport& view) {
    auto* dialog = new PictureDialog(view.size(), window_);
    connect(dialog, &QDialog::accepted, this, [this, dialog, &view] {
        askWhereToSave(window_, "Save a Picture", "PNG (*.png)", document_.suggestedFile(".png"),
                       [this, &view, pixels = dialog->pixels()](const std::filesystem::path& file) {
                           try {
                               writePicture(view.picture(pixels), file, document_);
                               Q_EMIT document_.announced("Wrote " + nameOf(file));
                           } catch (const Error& error) {
                               showError(window_, "The picture was not saved", error.what());
                           }
                       });
    });
    dialog->open();
}

void writePicture(const QImage& picture, const std::filesystem::path& file,
                  const Document& document) {
    if (document.model()) {
        requireNotInput(file, inputsOf(document.project(), *document.model()));
    }
    QBuffer png;
    if (!picture.save(&png, "PNG")) {
        throw Error(Error::Kind::failedOutput, {file},
                    "the picture could not be drawn at that size");
    }
    AtomicFile output(file);
    output.write({png.data().constData(), static_cast<std::size_t>(png.data().size())});
    output.commit();
}

} // namespace pitwright
