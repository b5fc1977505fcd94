#include "ui/forms/setting_records.h"

#include "core/project/settings/scenario_settings.h"
#include "ui/forms/typed_setting.h"
#include "ui/widgets/qt_text.h"

namespace pitwright {
namespace {

/// Row by row.
std::vector<BoundSetting> cellsOfList(Scenario& scenario, const std::string& listKey) {
    std::vector<BoundSetting> cells = settingsOf(scenario, listKey.substr(0, listKey.find('.')));
    std::erase_if(cells, [&](const BoundSetting& cell) {
        return !cell.keyByPlace.starts_with(listKey + ".#");
    });
    return cells;
}

std::vector<RecordTable::Column> columnsOfList(Scenario& sample, const std::string& listKey) {
    std::vector<RecordTable::Column> columns;
    for (const BoundSetting& cell : cellsOfList(sample, listKey)) {
        columns.push_back({toQString(cell.about.label), toQString(cell.description()),
                           cell.kind == BoundSetting::Kind::number});
    }
    return columns;
}

} // namespace

SettingRecords::SettingRecords(Document& document, const std::string& listKey, Scenario sample,
                               Change change)
    : RecordTable(
          listKey.c_str(), columnsOfList(sample, listKey),
          [this, change = std::move(change)](std::size_t row, int column, const std::string& text) {
              document_.change(horizontalHeaderItem(column)->text(), [&](Scenario& scenario) {
                  const std::string key =
                      cellsOfList(scenario, listKey_).at(row * columnCount() + column).keyByPlace;
                  if (change) {
                      change(scenario, row, key,
                             plainTextOf(findSetting(settingsOf(scenario), key), text));
                  } else {
                      applyTyped(scenario, *document_.model(), key, text);
                  }
              });
          }),
      document_(document), listKey_(listKey) {}

void SettingRecords::refresh() {
    Scenario scenario = document_.scenario();
    std::vector<QStringList> records;
    for (const BoundSetting& cell : cellsOfList(scenario, listKey_)) {
        if (records.empty() || records.back().size() == columnCount()) {
            records.emplace_back();
        }
        records.back() << shownTextOf(cell);
    }
    setRecords(records);
}

} // namespace pitwright
