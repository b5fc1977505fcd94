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

class OutlineOptions;
class TextField;

/// Chooses what to export and where, and previews the outlines. It remembers the ticks and formats.
class ExportPanel : public QScrollArea {
public:
    explicit ExportPanel(const StepParts& parts);

    /// The files that will be written, and the button that writes them. For the caller to place.
    QWidget* footer() const { return footer_; }
    StepStatus status() const;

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
    void recallChoices();
    void rememberChoices() const;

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
    std::weak_ptr<const Excavation> underWay_;
    std::optional<Written> written_;
};

} // namespace pitwright
