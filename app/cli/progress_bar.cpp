#include "app/cli/progress_bar.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace pitwright {

ProgressBar::ProgressBar() : onTerminal_(isatty(fileno(stderr)) != 0) {}

void ProgressBar::show(std::string_view stage, double fraction) {
    if (!onTerminal_ || sinceDrawn_.seconds() < 0.1) {
        return;
    }
    constexpr int width = 30;
    fraction = std::clamp(fraction, 0.0, 1.0);
    fmt::print(stderr, "\r{:<20} [{:<{}}] {:3.0f}%", stage,
               std::string(static_cast<std::size_t>(fraction * width), '#'), width, fraction * 100);
    drawn_ = true;
    sinceDrawn_.lap();
}

void ProgressBar::clear() {
    if (std::exchange(drawn_, false)) {
        fmt::print(stderr, "\r{:60}\r", "");
    }
}

} // namespace pitwright
