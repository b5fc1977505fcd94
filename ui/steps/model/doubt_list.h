#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

namespace pitwright {

/// The doubts of the pit that is shown. Each leads to its setting, and can be accepted.
class DoubtList : public QScrollArea {
public:
    explicit DoubtList(Document& document);

private:
    void showDoubts();
    QWidget* makeCard(const Doubt& doubt);

    Document& document_;
    std::optional<std::vector<Doubt>> shown_;
};

} // namespace pitwright
