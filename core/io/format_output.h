#pragma once

#include "core/io/files/export_file.h"
#include "core/io/models/model_options.h"
#include "core/io/reports/report_document.h"

namespace pitwright {

/// Where a format's writer writes, and what it may need to know besides its content.
struct FormatOutput {
    ExportFile& file;
    ExportBatch& batch; ///< For side files.
    const BlockModel& model;
    const ModelOptions& options; ///< With which the model was read.
    std::optional<int> epsg;
    /// Only a program with fonts can make a PDF.
    std::function<std::string(const ReportDocument&)> pdfOf;
    std::vector<std::string>& warnings;
};

/// A format takes one of these, and the other is never made.
struct ReportContent {
    std::function<ReportDocument()> document;
    std::function<ReportTable()> reserves;
};

} // namespace pitwright
