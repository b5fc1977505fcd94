#pragma once

#include "ui/document/document.h"

class QMenu;
class QWidget;

namespace pitwright {

/// Adds duplicating, renaming, removing and comparing scenarios to the menu. Returns a row of tools
/// that chooses the scenario and offers the chief of those.
QWidget* addScenarioCommands(Document& document, QMenu& menu, const std::function<void()>& compare);

} // namespace pitwright
