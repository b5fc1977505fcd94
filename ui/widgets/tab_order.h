#pragma once

class QWidget;

namespace pitwright {

/// Makes Tab go through what is in view in the order of the layouts.
void orderTabsByLayout(QWidget& root);

} // namespace pitwright
