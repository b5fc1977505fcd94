#pragma once

#include "ui/document/document.h"

class QComboBox;
class QTableWidget;
class QWidget;

namespace pitwright {

/// The reserves of what is shown.
QWidget* makeReservesPane(const Document& document);

/// Chooses between destination, bench, rock type and class.
QComboBox* makeGroupingChoice(const char* name);
/// With the total first.
void showReserves(QTableWidget& table, const Reserves& reserves, const Valuation& valuation,
                  const QComboBox& grouping);

} // namespace pitwright
