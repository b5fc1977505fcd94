#pragma once

#include "core/support/stopwatch.h"

#include <string_view>

namespace pitwright {

/// Draws on standard error, if that is a terminal and the work is slow enough to need it.
class ProgressBar {
public:
    ProgressBar();

    void show(std::string_view stage, double fraction);
    void clear();

private:
    bool onTerminal_;
    bool drawn_ = false;
    Stopwatch sinceDrawn_;
};

} // namespace pitwright
