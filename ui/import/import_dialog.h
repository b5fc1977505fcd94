#pragma once

#include "ui/document/document.h"

#include <QDialog>

class QLabel;
class QProgressBar;
class QPushButton;
class QTableWidget;

namespace pitwright {

struct ModelSetting;

/// Shows how a file is read and what is wrong with it, and lets every guess be overridden. The file
/// is read in the background after each change, so that what is accepted has already been loaded.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(Project project, QWidget* parent);

    /// Set once accepted.
    const std::optional<Study>& study() const { return study_; }
    bool isBusy() const { return previewing_.isBusy() || reading_.isBusy(); }

private:
    QWidget* makeField(const ModelSetting& setting);
    void apply(const ModelSetting& setting, const QString& text);
    void showPreview();
    void read();
    void showStudy();
    void showProblem(const QString& problem);
    void suggest(const char* setting, const std::string& text);

    Project project_;
    std::optional<Study> study_;
    std::map<std::string, QString> badFields_;
    QTableWidget* preview_;
    QLabel* summary_;
    QLabel* problems_;
    QProgressBar* progress_;
    QPushButton* open_ = nullptr;
    BackgroundJob previewing_;
    BackgroundJob reading_;
};

} // namespace pitwright
