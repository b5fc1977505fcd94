#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;

namespace pitwright {

class RecordTable;

/// Costs and recoveries, with a row for each rock type and columns for each process. An empty cell
/// takes the figure of the first row, which is for any rock.
class RockGrid : public QWidget {
public:
    explicit RockGrid(Document& document);

private:
    struct Column {
        QString heading;
        std::string usualKey;
        std::string byRockKey;
        std::vector<std::string> rocksGiven; ///< As they are spelt there.

        /// With no rock, the usual one.
        std::string keyFor(const std::string& rock) const;
    };

    void refresh();
    void listColumns(const Economics& economics);
    void listRocks(const Economics& economics);

    Document& document_;
    QLabel* hint_;
    RecordTable* table_;
    std::vector<Column> columns_;
    std::vector<std::string> rocks_; ///< The first is empty.
    std::size_t firstNotInModel_ = 0;
    /// Finding these may take a pass over the model.
    std::optional<std::size_t> rockAttribute_;
    std::vector<std::string> rocksInModel_;
};

} // namespace pitwright
