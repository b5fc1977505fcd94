#pragma once

#include "ui/document/document.h"

class QMenu;
class QToolBar;

namespace pitwright {

/// Choosing, duplicating, renaming and removing scenarios.
void addScenarioCommands(Document& document, QMenu& menu, QToolBar& tools);

} // namespace pitwright
