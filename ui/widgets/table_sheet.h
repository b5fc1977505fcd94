#pragma once

#include "core/io/reports/report_document.h"

#include <QTextBrowser>

namespace pitwright {

/// Several of the report's tables, one under another, with their text wrapped; or a message.
class TableSheet : public QTextBrowser {
public:
    explicit TableSheet(const char* name);

    /// Columns of money are headed with the `currency`.
    void showTables(std::vector<ReportTable> tables, const std::string& currency);
    void showMessage(const QString& message);

private:
    void showHtml(const QString& html);

    QString html_;
};

} // namespace pitwright
