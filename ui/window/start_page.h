#pragma once

#include "ui/window/file_commands.h"

#include <QScrollArea>

namespace pitwright {

/// What is shown while nothing is open: unsaved work to recover, recent files and the samples.
class StartPage : public QScrollArea {
public:
    explicit StartPage(FileCommands& files);

protected:
    void showEvent(QShowEvent* event) override;

private:
    FileCommands& files_;
};

} // namespace pitwright
