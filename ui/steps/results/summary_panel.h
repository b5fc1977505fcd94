#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

class QFormLayout;
class QLabel;
class QPushButton;

namespace pitwright {

/// The headline figures of what is shown, what is claimed of them, and every warning.
class SummaryPanel : public QScrollArea {
public:
    SummaryPanel(const Document& document, const std::function<void()>& reviewDoubts);

    /// False while the doubts are in sight elsewhere.
    void setListsDoubts(bool lists);

protected:
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void showAll();
    void showHeadline();
    void showFigures();
    void showWarnings();
    void showStatus();

    const Document& document_;
    bool listsDoubts_ = true;
    QLabel* title_;
    QLabel* headline_;
    QLabel* caption_;
    QLabel* status_;
    QPushButton* doubts_;
    QWidget* figures_;
    QFormLayout* form_;
    QStringList labels_;
    QLabel* warnings_;
};

} // namespace pitwright
