#pragma once

#include "core/io/reports/report_document.h"

namespace pitwright {

/// What pitwright_pdf.so does for a program that has no Qt. Call it from one thread only.
struct PdfModule {
    bool (*hasFonts)();
    std::string (*pdfOf)(const ReportDocument&);
};

} // namespace pitwright

extern "C" __attribute__((visibility("default"))) const pitwright::PdfModule* pitwrightPdfModule();
