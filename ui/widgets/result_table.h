#pragma once

#include <QStringList>

#include <string>
#include <vector>

class QTableWidget;

namespace pitwright {

struct ReportTable;

/// Read-only, and copied by Ctrl+C.
QTableWidget* makeTable(const char* name);
void fillTable(QTableWidget& table, const QStringList& columns, const QStringList& rows,
               const std::vector<QStringList>& cells);

/// Columns of money are headed with the `currency`.
void fillTable(QTableWidget& table, ReportTable content, const std::string& currency = {});

} // namespace pitwright
