#pragma once

#include "ui/document/document.h"

#include <QDialog>

class QScrollArea;

namespace pitwright {

/// The doubts of the pit that is shown. Each leads to its setting, and can be accepted.
class DoubtsDialog : public QDialog {
public:
    DoubtsDialog(Document& document, QWidget* parent);

private:
    void showDoubts();
    QWidget* makeCard(const Doubt& doubt);

    Document& document_;
    QScrollArea* list_;
    std::optional<std::vector<Doubt>> shown_;
};

} // namespace pitwright
