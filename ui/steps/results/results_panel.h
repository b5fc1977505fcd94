#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

class QComboBox;
class QFormLayout;
class QLabel;
class QPushButton;

namespace pitwright {

struct PitFigure {
    QString name;
    QString label;
    std::optional<double> number;
    QString unit;
    int decimals = -1; ///< Or else brief, as 1.42 B.

    QString text(std::optional<double> shown) const;
};

/// The same ones for any pit of one model and one list of products.
std::vector<PitFigure> figuresOf(const Excavation& excavation);

/// The pit's headline figures, whether they are proven, and the warnings that go with them.
class ResultsPanel : public QScrollArea {
public:
    explicit ResultsPanel(Document& document);

private:
    void showFigures();
    void showWarnings();
    void showStatus();
    void showSubjects();

    const Document& document_;
    QComboBox* subject_;
    QLabel* headline_;
    QLabel* status_;
    QPushButton* doubts_;
    QWidget* figures_;
    QFormLayout* form_;
    QStringList labels_;
    QLabel* warnings_;
};

} // namespace pitwright
