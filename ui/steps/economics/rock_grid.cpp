#include "ui/steps/economics/rock_grid.h"

#include "core/model/columns/column_names.h"
#include "core/support/letters.h"
#include "ui/forms/typed_setting.h"
#include "ui/widgets/record_table.h"
#include "ui/widgets/widgets.h"

#include <QHeaderView>
#include <QStyledItemDelegate>

namespace pitwright {
namespace {

/// Shows in an empty cell, faintly, the figure that it takes from the first row.
class InheritedFigure : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (option->text.isEmpty()) {
            const QString usual = index.siblingAtRow(0).data().toString();
            option->text = usual.isEmpty() ? "none" : usual;
            option->features |= QStyleOptionViewItem::HasDisplay;
            option->palette.setBrush(QPalette::Text, option->palette.placeholderText());
            option->font.setItalic(true);
        }
    }
};

std::vector<std::string> namesAmong(const FormulaByName& formulas) {
    std::vector<std::string> names;
    for (const auto& [name, formula] : formulas) {
        names.push_back(name);
    }
    return names;
}

} // namespace

std::string RockGrid::Column::keyFor(const std::string& rock) const {
    if (rock.empty()) {
        return usualKey;
    }
    const auto given = std::ranges::find(rocksGiven, foldedCase(rock), foldedCase);
    return byRockKey + "." + (given == rocksGiven.end() ? rock : *given);
}

RockGrid::RockGrid(Document& document)
    : document_(document), hint_(makeHint("rockGridHint")),
      table_(new RecordTable("rockGrid", {},
                             [this](std::size_t row, int column, const std::string& text) {
                                 typeSetting(document_, columns_[column].heading.simplified(),
                                             columns_[column].keyFor(rocks_[row]), text);
                             })) {
    table_->setAccessibleName("Recoveries and costs by rock type");
    table_->setFrameShape(QFrame::NoFrame);
    table_->setItemDelegate(new InheritedFigure(table_));
    table_->verticalHeader()->show();
    table_->verticalHeader()->setMaximumWidth(240);
    table_->horizontalHeader()->setMaximumSectionSize(220);
    stackUnderControls(*this, {hint_}, *hint_)->addWidget(table_, 1);
    connect(&document, &Document::modelChanged, this, [this] {
        rockAttribute_.reset();
        rocksInModel_.clear();
    });
    connect(&document, &Document::projectChanged, this, &RockGrid::refresh);
}

void RockGrid::listColumns(const Economics& economics) {
    const QString perTon = ", " + unitText(document_.scenario(), "/t");
    columns_ = {{"Mining\ncost" + perTon, "economics.mining_cost", "economics.mining_cost_by_rock",
                 namesAmong(economics.miningCostByRock)}};
    for (std::size_t index = 0; index < economics.processes.size(); ++index) {
        const Process& process = economics.processes[index];
        const std::string key = keyOfItem("economics.processes", index);
        const QString name = toQString(process.name) + "\n";
        columns_.push_back({name + "cost" + perTon, key + ".cost", key + ".cost_by_rock",
                            namesAmong(process.costByRock)});
        for (const Product& product : economics.products) {
            const auto byRock = process.recoveryByRock.find(product.name);
            columns_.push_back(
                {name + toQString(product.name) + " recovery", key + ".recovery." + product.name,
                 key + ".recovery_by_rock." + product.name,
                 byRock == process.recoveryByRock.end() ? std::vector<std::string>()
                                                        : namesAmong(byRock->second)});
        }
    }
}

void RockGrid::listRocks(const Economics& economics) {
    constexpr std::size_t mostRocks = 100;
    const Table& table = document_.model()->table;
    const auto attribute = economics.rockColumn ? table.find(*economics.rockColumn)
                                                : findColumn(table.names(), ColumnRole::rock);
    if (std::exchange(rockAttribute_, attribute) != attribute) {
        rocksInModel_ = attribute ? table.attributes[*attribute].distinctTexts(mostRocks)
                                  : std::vector<std::string>();
        std::ranges::sort(rocksInModel_);
    }
    rocks_ = {""};
    const auto addAll = [this](const std::vector<std::string>& names) {
        for (const std::string& rock : names) {
            if (std::ranges::count(rocks_, foldedCase(rock), foldedCase) == 0) {
                rocks_.push_back(rock);
            }
        }
    };
    addAll(rocksInModel_);
    firstNotInModel_ = rocksInModel_.size() < mostRocks ? rocks_.size() : SIZE_MAX;
    for (const Column& column : columns_) {
        addAll(column.rocksGiven);
    }
    if (!attribute) {
        hint_->setText("For a row for each rock type, choose its column under Rock, on the left.");
    } else if (rocksInModel_.size() == mostRocks) {
        hint_->setText(QString("Only the first %1 rock types are listed.").arg(mostRocks));
    } else {
        hint_->setText("Type over a faint figure to give that rock its own. Delete takes it back.");
    }
}

void RockGrid::refresh() {
    Scenario scenario = document_.scenario();
    const bool applies = document_.model() && !scenario.economics.usesValueColumn();
    table_->setVisible(applies);
    if (!applies) {
        hint_->setText("The values come from a column of the model, so there are no recoveries or "
                       "costs to give.");
        table_->setRecords({});
        return;
    }
    listColumns(scenario.economics);
    listRocks(scenario.economics);
    const std::vector<BoundSetting> settings = settingsOf(scenario, "economics");
    std::vector<RecordTable::Column> headings;
    std::vector<QStringList> records(rocks_.size());
    for (const Column& column : columns_) {
        headings.push_back(
            {column.heading, toQString(findSetting(settings, column.usualKey).description())});
        for (std::size_t row = 0; row < rocks_.size(); ++row) {
            records[row] << shownTextOf(findSetting(settings, column.keyFor(rocks_[row])));
        }
    }
    table_->setColumns(std::move(headings));
    table_->setRecords(records);
    QStringList names = toQStrings(rocks_);
    names.front() = "Any rock";
    for (std::size_t row = firstNotInModel_; row < rocks_.size(); ++row) {
        names[qsizetype(row)] += " (not in the model)";
    }
    table_->setVerticalHeaderLabels(names);
}

} // namespace pitwright
