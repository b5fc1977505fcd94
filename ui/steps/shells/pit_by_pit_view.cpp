#include "ui/steps/shells/pit_by_pit_view.h"

#include "core/exports/shell_report.h"
#include "ui/charts/figure_view.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/slider.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QMouseEvent>
#include <QTableWidget>

namespace pitwright {
namespace {

QString whyThereAreNoShells(const Results& results) {
    if (results.shells().isBusy()) {
        return "Finding the shells…";
    }
    return results.shells().failure() + results.pit().failure();
}

} // namespace

PitByPitView::PitByPitView(Document& document)
    : document_(document),
      page_(makeCombo("shellPage", "What to show", {"Chart", "Table", "Pushbacks", "Too narrow"})),
      slider_(new Slider), endsPushback_(new QCheckBox("Ends a pushback")),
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

    connect(&document.results(), &Results::shellsChanged, this, &PitByPitView::showStudy);
    connect(&document.results(), &Results::choiceChanged, this, &PitByPitView::showPick);
    connect(&document, &Document::busyChanged, this, &PitByPitView::showPick);
    connect(page_, &QComboBox::currentIndexChanged, this, &PitByPitView::showStudy);
    connect(slider_, &QSlider::valueChanged, this, [this](int shell) {
        document_.results().pickShell(shell);
        showPick();
    });
    connect(table_, &QTableWidget::currentCellChanged, this, [this](int row) {
        const ShellStudy* study = currentStudy();
        if (study != nullptr && row >= 0 && page_->currentIndex() != narrowPlaces) {
            slider_->setValue(
                page_->currentIndex() == shellTable ? row : int(study->pitByPit.pushbacks[row]));
        }
    });
    connect(endsPushback_, &QCheckBox::clicked, this, &PitByPitView::togglePushback);
    showStudy();
}

void PitByPitView::showStudy() {
    const ShellStudy* study = currentStudy();
    const bool showsTable = study != nullptr && page_->currentIndex() != chart;
    chart_->setVisible(!showsTable);
    table_->setVisible(showsTable);
    if (showsTable) {
        const ReportTable content =
            std::array{pitByPitTable, pushbackTable, narrowPlaceTable}[page_->currentIndex() - 1](
                *document_.results().shells().value()->deposit, *study);
        const QSignalBlocker quiet(table_);
        fillTable(*table_, content, document_.scenario().finance.currency);
    }
    showPick();
}

void PitByPitView::showPick() {
    const Results& results = document_.results();
    const auto& studied = results.shells().value();
    slider_->setEnabled(studied != nullptr);
    endsPushback_->setEnabled(studied && !studied->study->settings.choosesPushbacks());
    if (!studied) {
        chart_->showMessage(whyThereAreNoShells(results));
        return;
    }
    const ShellStudy& study = *studied->study;
    const std::size_t picked = results.pickedShell();
    const QSignalBlocker quiet(slider_);
    slider_->setRange(0, static_cast<int>(study.shells().list.size()) - 1);
    slider_->setValue(static_cast<int>(picked));
    endsPushback_->setChecked(study.settings.hasPushbacks() &&
                              std::ranges::binary_search(study.pitByPit.pushbacks, picked));
    chart_->showFigure([studied, picked](double width, double height) {
        return pitByPitChart(*studied->deposit, *studied->study, picked, width, height);
    });
}

const ShellStudy* PitByPitView::currentStudy() const {
    const auto& studied = document_.results().shells().value();
    return studied ? studied->study.get() : nullptr;
}

void PitByPitView::togglePushback() {
    if (currentStudy()->settings.choosesPushbacks()) {
        return;
    }
    const Shells& shells = currentStudy()->shells();
    const std::size_t picked = document_.results().pickedShell();
    const double factor = shells.list[picked].factor;
    document_.change("Pushbacks", [&](Scenario& scenario) {
        std::vector<double>& ends = scenario.shells.pushbacks;
        if (std::erase_if(ends, [&](double end) { return std::abs(end - factor) < 1e-9; }) == 0) {
            ends.insert(std::ranges::lower_bound(ends, factor), factor);
        }
    });
}

bool PitByPitView::eventFilter(QObject* /*watched*/, QEvent* event) {
    const ShellStudy* study = currentStudy();
    if (study != nullptr &&
        (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::MouseMove)) {
        const double across = static_cast<QMouseEvent*>(event)->position().x();
        document_.results().pickShell(shellOnChartAt(*study, across, chart_->width()));
        showPick();
    } else if (study != nullptr && event->type() == QEvent::MouseButtonDblClick) {
        togglePushback();
        return true;
    }
    return false;
}

} // namespace pitwright
