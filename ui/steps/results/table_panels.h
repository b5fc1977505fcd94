#pragma once

#include "ui/document/document.h"
#include "ui/viewport/view_state.h"

#include <QWidget>

namespace pitwright {

// Panels that are each one table, kept in step with the document.

/// The pit's reserves by destination, bench or rock type.
QWidget* makeReservesPanel(const Document& document);

/// The current scenario's figures beside another's.
QWidget* makeComparePanel(Document& document, ViewState& view);

/// The block that was clicked.
QWidget* makeBlockPanel(const Document& document, const ViewState& view);

} // namespace pitwright
