#include "ui/steps/results/block_pane.h"

#include "core/economics/block_breakdown.h"
#include "core/pit/mined_shares.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QHeaderView>
#include <QTableWidget>

namespace pitwright {
namespace {

/// Rock that no row describes is waste, and has only its cost.
Breakdown breakdownOfBlock(const Deposit& deposit, const PickedBlock& block) {
    if (block.row != BlockModel::none) {
        return breakdownOf(deposit.valuation, block.row);
    }
    return {{"Waste"},
            0,
            {{"Tonnes",
              symbolOf(deposit.valuation.economics().ton),
              false,
              {deposit.valuation.fillTonnes(block.cell)}},
             {"Value", "", true, {-deposit.valuation.fillCost(block.cell)}}},
            {""}};
}

} // namespace

BlockPane::BlockPane(const Document& document, const ViewState& view)
    : document_(document), view_(view),
      invitation_(
          makeHint("", "Click a block, in 3D or in section, to see what makes up its value")),
      breakdown_(makeTable("breakdown")), facts_(makeTable("block")) {
    invitation_->setAlignment(Qt::AlignCenter);
    facts_->horizontalHeader()->hide();
    facts_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(invitation_, 1);
    layout->addWidget(breakdown_, 2);
    layout->addWidget(facts_, 1);
    connect(&document, &Document::shownChanged, this, &BlockPane::showBlock);
    connect(&view, &ViewState::pickedChanged, this, &BlockPane::showBlock);
    showBlock();
}

void BlockPane::showBlock() {
    const SharedExcavation& shown = document_.shown();
    const bool hasBlock = shown && view_.picked();
    gist_.clear();
    invitation_->setVisible(!hasBlock);
    breakdown_->setVisible(hasBlock);
    facts_->setVisible(hasBlock);
    if (hasBlock) {
        showBreakdown(*shown->deposit, *view_.picked());
        showFacts(*shown, *view_.picked());
    }
}

void BlockPane::showBreakdown(const Deposit& deposit, const PickedBlock& block) {
    Breakdown breakdown = breakdownOfBlock(deposit, block);
    // The value comes first, as a total does in the reserves.
    std::rotate(breakdown.lines.begin(), breakdown.lines.end() - 1, breakdown.lines.end());
    const QString currency = toQString(document_.scenario().finance.currency);
    QStringList names;
    std::vector<QStringList> cells;
    for (const BreakdownLine& line : breakdown.lines) {
        const QString unit = line.isMoney ? currency : toQString(line.unit);
        names << toQString(line.label) + (unit.isEmpty() ? "" : ", " + unit);
        const int decimals = line.isMoney ? 2 : 1;
        cells.emplace_back();
        for (const std::optional<double>& number : line.byDestination) {
            cells.back() << (number ? fullNumber(*number + 0.0, decimals) : "");
        }
    }
    QStringList headings = toQStrings(breakdown.destinations);
    const auto chosen = static_cast<int>(breakdown.chosen);
    gist_ = QString("This block goes to %1, and is worth %2")
                .arg(headings[chosen], (currency + " " + cells.front()[chosen]).trimmed());
    for (int column = 0; column < headings.size(); ++column) {
        if (column == chosen) {
            headings[column] += " (chosen)";
        } else if (!breakdown.refusals[column].empty()) {
            headings[column] += " (barred)";
        }
    }
    fillTable(*breakdown_, headings, names, cells);
    QFont bold = font();
    bold.setBold(true);
    for (int column = 0; column < headings.size(); ++column) {
        breakdown_->item(0, column)->setFont(bold);
        breakdown_->setColumnWidth(column, breakdown_->columnWidth(column) * 8 / 7);
        breakdown_->horizontalHeaderItem(column)->setToolTip(
            toQString(breakdown.refusals[column]).toHtmlEscaped());
    }
    for (int row = 0; row < breakdown_->rowCount(); ++row) {
        breakdown_->item(row, chosen)->setBackground(withAlpha(colourOfTone(Tone::good), 44));
    }
}

void BlockPane::showFacts(const Excavation& excavation, const PickedBlock& block) {
    QStringList names;
    std::vector<QStringList> cells;
    const auto add = [&](const QString& name, const QString& text) {
        names << name;
        cells.push_back({text});
    };
    const BlockModel& model = excavation.model();
    const Grid& grid = model.grid;
    const double share =
        shareIn(excavation.pit, grid, static_cast<std::uint32_t>(block.cell), block.row);
    if (share > 0 && share < 1) {
        add("Mined", fullNumber(100 * share, 1) + "%");
    } else {
        add("Mined", share == 1 ? "Yes" : "No");
    }
    for (const Excavation::CellNumbering& numbering : excavation.numberings) {
        const int number = numbering.numberOf(block.cell);
        add(toQString(numbering.label),
            number == numbering.none ? toQString(numbering.noneText) : QString::number(number));
    }
    if (!model.boxes.empty() || model.fillAt(block.cell) > 0) {
        add("Whole cell's value", fullNumber(excavation.deposit->values.money()[block.cell], 2));
    }
    const Point centre = block.centreIn(model);
    add("Easting", fullNumber(centre.x, 2));
    add("Northing", fullNumber(centre.y, 2));
    add("Elevation", fullNumber(centre.z, 2));
    if (block.row != BlockModel::none) {
        for (std::size_t column = 0; column < model.table.attributes.size(); ++column) {
            if (const Attribute& attribute = model.table.attributes[column];
                !model.isCoordinate(column)) {
                add(toQString(attribute.name),
                    toQString(attribute.textOf((*attribute.numbers)[block.row])));
            }
        }
        if (const std::size_t line = model.table.lines.lineOf(block.row); line != 0) {
            add(model.table.linesAreRows ? "Row of the file" : "Line of the file",
                QString::number(line));
        }
    }
    fillTable(*facts_, {""}, names, cells);
}

} // namespace pitwright
