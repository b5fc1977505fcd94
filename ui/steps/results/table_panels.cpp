#include "ui/steps/results/table_panels.h"

#include "ui/steps/results/results_panel.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QTableWidget>

namespace pitwright {
namespace {

QWidget* controlsBeside(std::initializer_list<QWidget*> controls, QTableWidget* table) {
    auto* side = new QWidget;
    side->setFixedWidth(150);
    QFormLayout* form = makeForm(side);
    for (QWidget* control : controls) {
        form->addRow(control);
    }
    auto* panel = new QWidget;
    auto* layout = new QHBoxLayout(panel);
    layout->setContentsMargins({});
    layout->addWidget(side);
    layout->addWidget(table);
    return panel;
}

void showReserves(const Excavation* excavation, int grouping, QTableWidget& table) {
    QStringList headings;
    QStringList names;
    std::vector<QStringList> cells;
    if (excavation != nullptr) {
        const Reserves& reserves = excavation->reserves();
        std::vector<ReserveLine> lines =
            std::array{reserves.byDestination, reserves.byBench, reserves.byRock}[grouping];
        lines.insert(lines.begin(), {"Total", reserves.total});
        cells.resize(lines.size());
        for (const ReserveLine& line : lines) {
            names << toQString(line.name);
        }
        for (const ReserveColumn& column : reserveColumns(excavation->deposit->valuation)) {
            headings << toQString(column.heading);
            for (std::size_t row = 0; row < lines.size(); ++row) {
                const auto number = column.of(lines[row].tally);
                cells[row] << (number ? fullNumber(*number, column.decimals) : "");
            }
        }
    }
    fillTable(table, headings, names, cells);
}

void showComparison(const Document& document, QTableWidget& table) {
    const SharedExcavation& own = document.results().pit().latest();
    const SharedExcavation& other = document.results().comparison().latest();
    if (!own || !other) {
        fillTable(table, {}, {}, {});
        return;
    }
    QStringList headings;
    std::vector<QStringList> cells(3);
    const std::vector<PitFigure> theirs = figuresOf(*other);
    for (const PitFigure& ours : figuresOf(*own)) {
        const auto same = std::ranges::find_if(theirs, [&](const PitFigure& one) {
            return one.name == ours.name && one.unit == ours.unit;
        });
        const auto number = same != theirs.end() ? same->number : std::nullopt;
        const auto gain =
            number && ours.number ? std::optional(*ours.number - *number) : std::nullopt;
        headings << ours.label;
        cells[0] << ours.text(ours.number);
        cells[1] << ours.text(number);
        cells[2] << (gain > 0.0 ? "+" : "") + ours.text(gain);
    }
    fillTable(
        table, headings,
        {toQString(document.scenario().name), toQString(document.comparedName()), "Difference"},
        cells);
    table.setEnabled(!document.results().pit().isBusy() &&
                     !document.results().comparison().isBusy());
}

void fillOrInvite(QTableWidget& table, const QStringList& names,
                  const std::vector<QStringList>& cells) {
    table.verticalHeader()->setVisible(!names.empty());
    if (names.empty()) {
        fillTable(table, {""}, {}, {{"Click a block to see it here"}});
        table.item(0, 0)->setTextAlignment(Qt::AlignCenter);
    } else {
        fillTable(table, {""}, names, cells);
    }
}

/// Calls add(name, text) for the row's place in its file, and for each of its attributes.
void describeRow(const BlockModel& model, std::uint32_t row, const auto& add) {
    if (const auto line = model.table.lines.lineOf(row); line != 0) {
        add(model.boxes.empty() ? "Line" : "Largest part",
            (model.boxes.empty() ? "" : "line ") + QString::number(line));
    }
    for (std::size_t column = 0; column < model.table.attributes.size(); ++column) {
        if (const Attribute& attribute = model.table.attributes[column];
            !model.isCoordinate(column)) {
            add(toQString(attribute.name), toQString(attribute.textOf((*attribute.numbers)[row])));
        }
    }
}

void showBlock(const Excavation* excavation, const std::optional<PickedBlock>& picked,
               QTableWidget& table) {
    QStringList names;
    std::vector<QStringList> cells;
    const auto add = [&](const QString& name, const QString& text) {
        names << name;
        cells.push_back({text});
    };
    if (excavation != nullptr && picked && picked->cell < excavation->model().grid.cellCount()) {
        const BlockModel& model = excavation->model();
        const Valuation& valuation = excavation->deposit->valuation;
        const CellIndex at = model.grid.indexOf(picked->cell);
        const std::uint32_t row = model.rowAt(picked->cell);
        add("Mined",
            excavation->pit.takes(model.grid, model.grid.column(at.x, at.y), at.z) ? "Yes" : "No");
        for (const Excavation::CellNumbering& numbering : excavation->numberings) {
            const int number = numbering.numberOf(picked->cell);
            add(toQString(numbering.label),
                number == numbering.none ? toQString(numbering.noneText) : QString::number(number));
        }
        add("Value", fullNumber(excavation->deposit->values.money()[picked->cell], 2));
        add("Sent to",
            toQString(valuation.destinations()[row == BlockModel::none
                                                   ? 0
                                                   : valuation.outcomeOf(row).destination]));
        const Point centre = model.grid.centre(at);
        add("Easting", fullNumber(centre.x, 2));
        add("Northing", fullNumber(centre.y, 2));
        add("Elevation", fullNumber(centre.z, 2));
        if (row != BlockModel::none) {
            describeRow(model, row, add);
        }
    }
    fillOrInvite(table, names, cells);
}

} // namespace

QWidget* makeReservesPanel(const Document& document) {
    QComboBox* grouping =
        makeCombo("reservesBy", "Tonnes and metal are as they lie, before loss and dilution",
                  {"By destination", "By bench", "By rock type"});
    QTableWidget* table = makeTable("reserves");
    const auto show = [=, &document] {
        const Excavation* excavation = document.shown().get();
        table->setEnabled(excavation == nullptr || !excavation->isPreview());
        if (table->isEnabled()) {
            showReserves(excavation, grouping->currentIndex(), *table);
        }
    };
    QObject::connect(&document, &Document::shownChanged, table, show);
    QObject::connect(grouping, &QComboBox::currentIndexChanged, table, show);
    return controlsBeside({grouping}, table);
}

QWidget* makeComparePanel(Document& document, ViewState& view) {
    QComboBox* other = makeCombo("compareWith", "Duplicate a scenario to have another");
    auto* difference = new QCheckBox("Difference in 3D");
    difference->setObjectName("showDifference");
    difference->setChecked(view.settings().showsDifference);
    QLabel* failure = plainLabel("compareFailure");
    QTableWidget* table = makeTable("comparison");
    const auto show = [=, &document] {
        other->clear();
        other->addItem("No comparison");
        for (const Scenario& scenario : document.project().scenarios) {
            if (&scenario != &document.scenario()) {
                other->addItem(toQString(scenario.name), toQString(scenario.name));
            }
        }
        other->setCurrentIndex(std::max(0, other->findData(toQString(document.comparedName()))));
        failure->setText(document.results().comparison().failure());
        showComparison(document, *table);
    };
    for (const auto signal : {&Document::projectChanged, &Document::shownChanged,
                              &Document::comparisonChanged, &Document::busyChanged}) {
        QObject::connect(&document, signal, table, show);
    }
    QObject::connect(other, &QComboBox::activated, table, [=, &document] {
        document.compareWith(other->currentData().toString().toStdString());
    });
    QObject::connect(difference, &QCheckBox::toggled, table, [&view](bool on) {
        view.change([on](ViewSettings& it) { it.showsDifference = on; });
    });
    return controlsBeside({other, difference, failure}, table);
}

QWidget* makeBlockPanel(const Document& document, const ViewState& view) {
    QTableWidget* table = makeTable("block");
    table->horizontalHeader()->hide();
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    const auto show = [table, &document, &view] {
        showBlock(document.shown().get(), view.picked(), *table);
    };
    QObject::connect(&document, &Document::shownChanged, table, show);
    QObject::connect(&view, &ViewState::pickedChanged, table, show);
    return table;
}

} // namespace pitwright
