#pragma once

#include <QTableWidget>

#include <functional>
#include <map>

namespace pitwright {

/// A table that the user types into, with a record in each row. An entry that is refused stays in
/// its cell, marked as wrong, until it is put right, Escape is pressed, or the record changes
/// there.
class RecordTable : public QTableWidget {
public:
    struct Column {
        QString heading;
        QString tip;
        bool holdsNumbers = true;
    };
    /// May throw Error.
    using Edit = std::function<void(std::size_t row, int column, const std::string& text)>;

    RecordTable(const char* name, std::vector<Column> columns, Edit edit);

    void setColumns(std::vector<Column> columns);
    void setRecords(const std::vector<QStringList>& records);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Refusal {
        QString typed;
        QString problem;
    };

    void commit(int row, int column);
    void showRecords();

    std::vector<Column> columns_;
    Edit edit_;
    std::vector<QStringList> records_;
    std::map<std::pair<int, int>, Refusal> refusals_; ///< By row and column.
};

} // namespace pitwright
