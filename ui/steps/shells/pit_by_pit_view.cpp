#include "ui/steps/shells/pit_by_pit_view.h"

#include "core/exports/shell_report.h"
#include "ui/charts/figure_view.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QMouseEvent>
#include <QSlider>
#include <QTableWidget>

namespace pitwright {

PitByPitView::PitByPitView(Document& document)
    : document_(document),
      page_(makeCombo("shellPage", "What to show", {"Chart", "Table", "Pushbacks", "Too narrow"})),
      slider_(new QSlider(Qt::Horizontal)), endsPushback_(new QCheckBox("Ends a pushback")),
      chart_(new FigureView("pitByPitChart")), table_(makeTable("shellTable")) {

    slider_->setObjectName("shellSlider");
    slider_->setToolTip("The shell that is shown");
    endsPushback_->setObjectName("endsPushback");
    endsPushback_->setToolTip("Or double-click its bar. The last pushback is the final pit");

    chart_->installEventFilter(this);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->verticalHeader()->hide();
    QBoxLayout* layout = stackUnderControls(*this, {page_, slider_, endsPushback_}, *slider_);
    layout->addWidget(chart_, 1);
    layout->addWidget(table_, 1);

    ShellSolver& shells = document.shells();
    connect(&shells, &ShellSolver::studyChanged, this, &PitByPitView::showStudy);
    connect(&shells, &ShellSolver::wantedChanged, this, &PitByPitView::showPick);
    connect(&document, &Document::busyChanged, this, &PitByPitView::showPick);
    connect(page_, &QComboBox::currentIndexChanged, this, &PitByPitView::showStudy);
    connect(slider_, &QSlider::valueChanged, this, [this](int shell) {
        document_.shells().pick(shell);
        showPick();
    });
    connect(table_, &QTableWidget::currentCellChanged, this, [this](int row) {
        const auto& study = document_.shells().study();
        if (study && row >= 0 && page_->currentIndex() != narrowPlaces) {
            slider_->setValue(
                page_->currentIndex() == shellTable ? row : int(study->pitByPit.pushbacks[row]));
        }
    });
    connect(endsPushback_, &QCheckBox::clicked, this, &PitByPitView::togglePushback);
    showStudy();
}

void PitByPitView::showStudy() {
    const auto& study = document_.shells().study();
    const bool showsTable = study && page_->currentIndex() != chart;
    chart_->setVisible(!showsTable);
    table_->setVisible(showsTable);
    if (showsTable) {
        const ReportTable content =
            std::array{pitByPitTable, pushbackTable, narrowPlaceTable}[page_->currentIndex() - 1](
                *document_.shells().deposit(), *study);
        const QSignalBlocker quiet(table_);
        fillTable(*table_, content);
    }
    showPick();
}

void PitByPitView::showPick() {
    const ShellSolver& shells = document_.shells();
    const auto& study = shells.study();
    slider_->setEnabled(study != nullptr);
    endsPushback_->setEnabled(study != nullptr);
    if (study) {
        const QSignalBlocker quiet(slider_);
        slider_->setRange(0, static_cast<int>(study->shells().list.size()) - 1);
        slider_->setValue(static_cast<int>(shells.pickedIndex()));
        endsPushback_->setChecked(
            !study->settings.pushbacks.empty() &&
            std::ranges::binary_search(study->pitByPit.pushbacks, shells.pickedIndex()));
        chart_->showFigure([deposit = shells.deposit(), study,
                            picked = shells.pickedIndex()](double width, double height) {
            return pitByPitChart(*deposit, *study, picked, width, height);
        });
    } else {
        chart_->showMessage(
            !shells.failure().isEmpty() ? shells.failure()
            : !shells.isWanted()
                ? "Turn on Shells, in the toolbar, to see the pits over a range of prices."
            : document_.isBusy() ? "Finding the shells…"
                                 : document_.solver().failure());
    }
}

void PitByPitView::togglePushback() {
    const Shells& shells = document_.shells().study()->shells();
    const std::size_t picked = document_.shells().pickedIndex();
    const double factor = shells.list[picked].factor;
    document_.change("Pushbacks", [&](Scenario& scenario) {
        std::vector<double>& ends = scenario.shells.pushbacks;
        if (std::erase_if(ends, [&](double end) { return std::abs(end - factor) < 1e-9; }) == 0) {
            ends.insert(std::ranges::lower_bound(ends, factor), factor);
        }
    });
}

bool PitByPitView::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto& study = document_.shells().study();
    if (study &&
        (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::MouseMove)) {
        const double across = static_cast<QMouseEvent*>(event)->position().x();
        slider_->setValue(static_cast<int>(shellOnChartAt(*study, across, chart_->width())));
    } else if (study && event->type() == QEvent::MouseButtonDblClick) {
        togglePushback();
        return true;
    }
    return false;
}

} // namespace pitwright
