#pragma once

#include "ui/document/document.h"
#include "ui/widgets/record_table.h"

namespace pitwright {

/// One of the scenario's lists, with a row for each item and a column for each of its settings.
class SettingRecords : public RecordTable {
public:
    /// Takes a setting's key and what was typed. May throw Error, which is shown at the cell.
    using Change = std::function<void(Scenario&, std::size_t row, const std::string& key,
                                      const std::string& text)>;

    /// `sample` has one item in the list. With no `change`, the setting is simply changed.
    SettingRecords(Document& document, const std::string& listKey, Scenario sample,
                   Change change = {});

    void refresh();

private:
    Document& document_;
    std::string listKey_;
};

} // namespace pitwright
