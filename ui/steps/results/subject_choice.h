#pragma once

#include "ui/document/document.h"

class QComboBox;

namespace pitwright {

/// Chooses between the ultimate pit, the study's own and, once their steps have been run, the shell
/// or the period that is picked there.
QComboBox* makeSubjectChoice(const char* name, Results& results);

} // namespace pitwright
