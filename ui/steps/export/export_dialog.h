#pragma once

#include "ui/document/document.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace pitwright {

/// Chooses what to export, and where. It remembers the choices for the next time.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `suggestion` is the folder, and the start of each file's name.
    ExportDialog(Document& document, const std::filesystem::path& suggestion, QWidget* parent);

    void accept() override;

private:
    struct Row {
        ExportKind kind;
        std::string ending;
        QCheckBox* wanted;
        QComboBox* format;
    };

    void addRow(QGridLayout& grid, ExportKind kind, const QString& title, QWidget* options);
    QWidget* makeLineOptions();
    /// Throws Error for a choice that makes no sense.
    Exports chosen() const;
    void showOutcome();
    void recallChoices();
    void rememberChoices() const;

    Document& document_;
    SharedExcavation excavation_;
    std::vector<Row> rows_;
    std::vector<QCheckBox*> lineKinds_;
    QComboBox* style_ = nullptr;
    QComboBox* lowest_ = nullptr;
    QComboBox* highest_ = nullptr;
    QSpinBox* stride_ = nullptr;
    QCheckBox* rockOnly_ = nullptr;
    QComboBox* subject_ = nullptr; ///< Only where there are phases.
    QComboBox* extent_;
    QLineEdit* folder_;
    QLineEdit* name_;
    QLineEdit* epsg_;
    QLabel* outcome_;
    QPushButton* export_ = nullptr;
};

} // namespace pitwright
