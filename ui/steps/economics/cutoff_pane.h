#pragma once

#include "ui/document/document.h"

class QWidget;

namespace pitwright {

/// The cut-offs of each rock type and process.
QWidget* makeCutoffPane(const Document& document);

} // namespace pitwright
