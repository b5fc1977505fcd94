#include "ui/steps/pit/compare_pane.h"

#include "ui/charts/figure_painter.h"
#include "ui/forms/typed_setting.h"
#include "ui/steps/results/headline_figures.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/widgets.h"

#include <QHeaderView>
#include <QPushButton>
#include <QScrollBar>
#include <QTableWidget>

namespace pitwright {
namespace {

/// Of rock that `pit` mines and `other` does not.
std::size_t cellsOnlyIn(const Excavation& pit, const Excavation& other) {
    const BlockModel& model = pit.model();
    std::size_t count = 0;
    for (std::size_t column = 0; column < model.grid.columnCount(); ++column) {
        const int top = pit.deposit->ground.top[column];
        const int end =
            other.pit.chosen.empty() ? std::min<int>(top, other.pit.floors[column]) : top;
        for (int z = pit.pit.floors[column]; z < end; ++z) {
            if (pit.pit.mines(model, column, z) && !other.pit.takes(model.grid, column, z)) {
                ++count;
            }
        }
    }
    return count;
}

/// By key, of those that decide a pit: the label and the text.
std::map<std::string, std::pair<QString, QString>> pitSettingsOf(const Scenario& scenario) {
    Scenario ofPit = scenario.ofPit();
    std::map<std::string, std::pair<QString, QString>> texts;
    for (const BoundSetting& setting : settingsOf(ofPit)) {
        if (const QString text = shownTextOf(setting); !text.isEmpty() && setting.about.applies) {
            const std::string owner = setting.isOfAnItem() ? setting.headings.back() + " " : "";
            texts[setting.key] = {toQString(owner + setting.about.label), text};
        }
    }
    return texts;
}

QString settingsThatDiffer(const Scenario& scenario, const Scenario& current) {
    constexpr int longestText = 24;
    const auto own = pitSettingsOf(scenario);
    const auto theirs = pitSettingsOf(current);
    QStringList parts;
    for (const auto& [key, setting] : own) {
        if (!theirs.contains(key) || theirs.at(key) != setting) {
            const auto& [label, text] = setting;
            parts << (text.size() > longestText ? label : label + " " + text);
        }
    }
    for (const auto& [key, setting] : theirs) {
        if (!own.contains(key)) {
            parts << setting.first + " not set";
        }
    }
    return parts.empty() ? "None" : parts.join("; ");
}

} // namespace

ComparePane::ComparePane(Document& document, LiveScene& scene)
    : document_(document), scene_(scene), hint_(makeHint("compareHint")),
      table_(makeTable("comparison")) {
    table_->setAccessibleName("Scenarios");
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->verticalHeader()->hide();
    QPushButton* add = makeButton("addCompared", "Duplicate This Scenario",
                                  [&document] { document.duplicateScenario(); });
    stackUnderControls(*this, {hint_, add}, *hint_)->addWidget(table_, 1);

    connect(&document, &Document::opened, this, [this] {
        unticked_.clear();
        stop();
    });
    // Queued, since a tick's own signal may be under way when the table is filled afresh.
    connect(&document, &Document::projectChanged, this, &ComparePane::askForPits,
            Qt::QueuedConnection);
    for (const auto signal :
         {&Document::shownChanged, &Document::comparisonChanged, &Document::busyChanged}) {
        connect(&document, signal, this, &ComparePane::showPits, Qt::QueuedConnection);
    }
    connect(table_, &QTableWidget::itemSelectionChanged, this, &ComparePane::showDifference);
    connect(table_, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
        if (item->checkState() == Qt::Checked) {
            unticked_.erase(item->text().toStdString());
        } else {
            unticked_.insert(item->text().toStdString());
        }
        QMetaObject::invokeMethod(this, &ComparePane::askForPits, Qt::QueuedConnection);
    });
}

void ComparePane::showEvent(QShowEvent* /*event*/) {
    isComparing_ = true;
    askForPits();
}

void ComparePane::hideEvent(QHideEvent* /*event*/) {
    // Behind another tab of the step, their lines stay in the section.
    chosen_.clear();
    scene_.showDifferenceFrom({});
}

void ComparePane::stop() {
    isComparing_ = false;
    askForPits();
}

void ComparePane::askForPits() {
    std::vector<std::string> names;
    for (const Scenario& scenario : document_.project().scenarios) {
        if (isComparing_ && !unticked_.contains(scenario.name)) {
            names.push_back(scenario.name);
        }
    }
    document_.compareWith(std::move(names));
    showPits();
}

void ComparePane::showDifference() {
    const QList<QTableWidgetItem*> selected = table_->selectedItems();
    chosen_ =
        selected.empty() ? "" : table_->item(selected.front()->row(), 0)->text().toStdString();
    scene_.showDifferenceFrom(chosen_);
}

QStringList ComparePane::cellsOf(const Scenario& scenario, const QStringList& figureLabels) const {
    const Results& results = document_.results();
    const SharedExcavation current = results.pit().isBusy() ? nullptr : results.pit().latest();
    const bool isCurrent = &scenario == &document_.scenario();
    const auto& entries = results.comparison().entries();
    const auto entry = std::ranges::find(entries, scenario.name, &Comparison::Entry::name);
    QStringList cells{toQString(scenario.name)};
    if (!isCurrent && entry == entries.end()) {
        return cells;
    }
    const SharedExcavation pit = isCurrent ? current : entry->pit;
    if (!pit) {
        const QString failure = isCurrent ? results.pit().failure() : entry->failure;
        return cells << (failure.isEmpty() ? "Solving…" : "No pit") << ""
                     << "" << failure;
    }
    const std::vector<PitFigure> figures = headlineFiguresOf(*pit);
    const std::string& currency = scenario.finance.currency;
    QString value = (toQString(currency) + " " + figures.front().text).trimmed();
    if (!pit->isProvenOptimal()) {
        value += pit->isProven() ? ", best found" : ", not proven";
    }
    cells << value;
    if (isCurrent || !current) {
        cells << ""
              << "" << (isCurrent ? "This is the current one" : "");
    } else {
        const double gain = pit->value - current->value;
        const bool isSameMoney = currency == document_.scenario().finance.currency;
        cells << (isSameMoney
                      ? (gain > 0 ? "+" : "") + fullNumber(gain, std::abs(gain) < 1e3 ? 2 : 0)
                      : "Other currency")
              << "+" + fullNumber(double(cellsOnlyIn(*pit, *current))) + " −" +
                     fullNumber(double(cellsOnlyIn(*current, *pit)))
              << settingsThatDiffer(scenario, document_.scenario());
    }
    for (const QString& label : figureLabels) {
        const auto figure = std::ranges::find(figures, label, &PitFigure::label);
        cells << (figure == figures.end() ? "–" : figure->text);
    }
    return cells;
}

void ComparePane::showPits() {
    if (!isVisible() || !document_.model()) {
        return;
    }
    const std::vector<Scenario>& scenarios = document_.project().scenarios;
    hint_->setText(
        scenarios.size() == 1
            ? "Duplicate the scenario and change the copy, to compare their pits."
            : "Ultimate pits, against the current one. Click a row to see the difference in 3D.");
    QStringList figureLabels;
    if (const SharedExcavation& pit = document_.results().pit().latest()) {
        for (const PitFigure& figure : headlineFiguresOf(*pit)) {
            figureLabels << figure.label;
        }
        figureLabels.removeFirst();
    }
    std::vector<QStringList> cells;
    cells.reserve(scenarios.size());
    for (const Scenario& scenario : scenarios) {
        cells.push_back(cellsOf(scenario, figureLabels));
    }
    const QSignalBlocker quiet(table_);
    const QModelIndex cursor = table_->currentIndex();
    const int scrolled = table_->horizontalScrollBar()->value();
    fillTable(*table_,
              QStringList{"Scenario", "Value", "Difference", "Cells gained, lost",
                          "Settings that differ"} +
                  figureLabels,
              {}, cells);
    for (int row = 0; row < table_->rowCount(); ++row) {
        dressRow(row, scenarios[row]);
    }
    table_->resizeColumnToContents(0);
    table_->setColumnWidth(settingsColumn, std::min(table_->columnWidth(settingsColumn), 250));
    table_->selectionModel()->setCurrentIndex(table_->model()->index(cursor.row(), cursor.column()),
                                              QItemSelectionModel::NoUpdate);
    table_->horizontalScrollBar()->setValue(scrolled);
}

void ComparePane::dressRow(int row, const Scenario& scenario) {
    QTableWidgetItem& name = *table_->item(row, 0);
    name.setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    if (&scenario == &document_.scenario()) {
        QFont bold = font();
        bold.setBold(true);
        name.setFont(bold);
    } else {
        name.setCheckState(unticked_.contains(scenario.name) ? Qt::Unchecked : Qt::Checked);
        name.setIcon(swatchOf(toQColor(colourOfScenario(document_.project(), scenario.name))));
    }
    QTableWidgetItem& settings = *table_->item(row, settingsColumn);
    settings.setToolTip("<p>" + settings.text().toHtmlEscaped());
    if (scenario.name == chosen_) {
        table_->selectRow(row);
    }
}

} // namespace pitwright
