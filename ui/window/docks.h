#pragma once

#include <QString>

class QMainWindow;

namespace pitwright {

class Document;
class ViewState;

/// The panels round the pit, where they first stand. Each dock is named for its title.
void addDocks(QMainWindow& window, Document& document, ViewState& view);

/// Shows the docks of the shells and the schedule just while those are wanted, with the
/// subject's in front.
void matchDocksTo(const Document& document, QMainWindow& window);

/// Brings forward the panel that has a scenario's setting, such as "slopes.zones".
void raiseDockOf(const QString& key, QMainWindow& window);

} // namespace pitwright
