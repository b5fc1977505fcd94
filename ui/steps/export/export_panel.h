#pragma once

#include "ui/steps/step.h"

#include <QScrollArea>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace pitwright {

class KeptChoices;
class OutlineOptions;
class TextField;

/// Chooses what to export and where, and previews the outlines. Its choices are kept with the
/// study, and its last ticks and formats start a new one.
class ExportPanel : public QScrollArea {
public:
    explicit ExportPanel(const StepParts& parts);
    ~ExportPanel() override;

    /// The files that will be written, and the button that writes them. For the caller to place.
    QWidget* footer() const { return footer_; }
    StepStatus status() const;
    /// It changes only when the user chooses another.
    Results::Subject subject() const { return subject_; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Row {
        ExportKind kind;
        std::string ending;
        QCheckBox* wanted;
        QComboBox* format;
    };
    struct Written {
        std::weak_ptr<const Excavation> excavation;
        std::size_t fileCount = 0;
        QString account;
    };

    void addRow(QFormLayout& form, ExportKind kind, const QString& title, const QString& tip,
                QWidget* options = nullptr);
    void addDestination(QFormLayout& form);
    void suggestDestination();
    bool isInStages() const;
    /// Throws Error for a choice that makes no sense.
    Exports chosen() const;
    void refresh();
    void showOutcome();
    void showPreviewNote();
    void allowExport(bool allows);
    void start();
    /// Null if the current scenario has not been exported.
    const Written* lastWritten() const;

    Document& document_;
    LiveScene& scene_;
    std::vector<Row> rows_;
    QCheckBox* inStages_;
    OutlineOptions* lines_;
    QLabel* previewNote_;
    QComboBox* extent_;
    QLineEdit* folder_;
    QLineEdit* name_;
    TextField* epsg_;
    QWidget* footer_;
    QLabel* wrote_;
    QLabel* outcome_;
    QPushButton* export_;
    std::filesystem::path suggestion_;
    Results::Subject subject_ = Results::Subject::chosen;
    std::unique_ptr<KeptChoices> choices_;
    std::pair<std::string, std::weak_ptr<const Excavation>> underWay_; ///< With its scenario.
    std::map<std::string, Written> written_; ///< The last export of each scenario.
};

} // namespace pitwright
