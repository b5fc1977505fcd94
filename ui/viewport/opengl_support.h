#pragma once

#include <QString>

namespace pitwright {

/// Must be called before the QApplication is made.
void prepareOpenGl();

/// Why the 3D view cannot be shown here; empty if it can.
QString openGlProblem();

} // namespace pitwright
