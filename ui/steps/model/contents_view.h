#pragma once

#include "core/support/file_account.h"

#include <span>

class QTableWidget;

namespace pitwright {

/// Shows what became of each part of the files, with what was left out greyed.
void showContents(QTableWidget& table, std::span<const FileAccount> accounts);

} // namespace pitwright
