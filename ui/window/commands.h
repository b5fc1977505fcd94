#pragma once

#include "ui/widgets/icons.h"

#include <QMenu>

#include <functional>
#include <optional>

namespace pitwright {

struct MenuCommand {
    QString name; ///< Of the action.
    QString text;
    QString keys = {};
    std::optional<Glyph> glyph = {};
};

inline QAction* addCommand(QMenu& menu, const MenuCommand& command,
                           const std::function<void()>& run) {
    QAction* action = menu.addAction(command.text, QKeySequence(command.keys), &menu, run);
    action->setObjectName(command.name);
    action->setToolTip(action->iconText() +
                       (command.keys.isEmpty() ? "" : " (" + command.keys + ")"));
    if (command.glyph) {
        action->setIcon(iconOf(*command.glyph));
    }
    return action;
}

} // namespace pitwright
