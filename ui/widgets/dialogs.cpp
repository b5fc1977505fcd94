#include "ui/widgets/dialogs.h"

#include "ui/widgets/qt_text.h"

#include <QFileDialog>
#include <QMessageBox>

namespace pitwright {
namespace {

QFileDialog* fileDialog(QWidget* parent, const QString& title, const QString& filter,
                        const FileHandler& chosen) {
    auto* dialog = new QFileDialog(parent, title, {}, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(
        dialog, &QFileDialog::fileSelected, parent,
        [chosen](const QString& file) { chosen(toPath(file)); }, Qt::QueuedConnection);
    return dialog;
}

} // namespace

QString fileFilter(const QString& title, const std::vector<std::string>& extensions) {
    return title + " (*" + toQStrings(extensions).join(" *") + ")";
}

void askForFile(QWidget* parent, const QString& title, const QString& filter,
                const FileHandler& chosen, const std::filesystem::path& folder) {
    QFileDialog* dialog = fileDialog(parent, title, filter + ";;All files (*)", chosen);
    if (!folder.empty()) {
        dialog->setDirectory(nameOf(folder));
    }
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void askWhereToSave(QWidget* parent, const QString& title, const QString& filter,
                    const std::filesystem::path& suggestion, const FileHandler& chosen) {
    QFileDialog* dialog = fileDialog(parent, title, filter, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(nameOf(suggestion.extension()));
    dialog->selectFile(nameOf(suggestion));
    dialog->open();
}

void showError(QWidget* parent, const QString& title, const QString& message) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, inWindowWords(message),
                                QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace pitwright
