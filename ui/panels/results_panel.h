#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QFormLayout;
class QLabel;

namespace pitwright {

/// The pit's headline figures, whether they are proven, and the warnings that go with them.
class ResultsPanel : public QWidget {
public:
    ResultsPanel(const Document& document, QWidget* parent);

private:
    QLabel* addFigure(const QString& label, const char* name);
    void showResult();
    void showStatus();

    const Document& document_;
    QWidget* figures_;
    QFormLayout* form_;
    QLabel* headline_;
    QLabel* status_;
    QLabel* value_;
    QLabel* blocks_;
    QLabel* depth_;
    QLabel* floor_;
    QLabel* slopeError_;
    QLabel* warnings_;
};

} // namespace pitwright
