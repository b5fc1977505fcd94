#pragma once

#include "ui/document/document.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QSlider;
class QTableWidget;

namespace pitwright {

class FigureView;

/// The production plan as a chart or a table, with a time slider that picks the pit shown.
class ScheduleView : public QWidget {
public:
    explicit ScheduleView(Document& document);

private:
    void showPlan();

    void pick(std::size_t period);
    void setPlaying(bool plays);

    Document& document_;
    QComboBox* kind_;
    QComboBox* page_;
    QPushButton* play_;
    QSlider* slider_;
    QLabel* values_;
    FigureView* chart_;
    QTableWidget* table_;
    QTimer clock_;
};

} // namespace pitwright
