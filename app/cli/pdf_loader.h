#pragma once

#include "app/pdf/pdf_module.h"

namespace pitwright {

/// Throws Error (a bad setting), about `target`, if this installation cannot make a PDF.
const PdfModule& loadPdfModule(const std::filesystem::path& target);

} // namespace pitwright
