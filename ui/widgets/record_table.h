#pragma once

#include <QTableWidget>

#include <functional>

namespace pitwright {

/// A table that the user types into, with a record in each row.
class RecordTable : public QTableWidget {
public:
    struct Column {
        QString heading;
        QString tip;
        bool holdsNumbers = true;
    };
    /// May throw Error, which is shown at the cell; the cell then keeps its text.
    using Edit = std::function<void(std::size_t row, int column, const std::string& text)>;

    RecordTable(const char* name, std::vector<Column> columns, Edit edit);

    void setRecords(const std::vector<QStringList>& records);

private:
    void commit(int row, int column);

    std::vector<Column> columns_;
    Edit edit_;
    std::vector<QStringList> records_;
};

} // namespace pitwright
