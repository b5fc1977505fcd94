#pragma once

#include "core/project/settings/scenario_settings.h"
#include "ui/document/document.h"

// Between a setting's own text, and what people type and read.
namespace pitwright {

/// A share is a percentage, and a large number is in groups.
QString shownTextOf(const BoundSetting& setting);

/// As a label has it: "USD/t", or "USD/st" where the tons are short.
QString unitText(const Scenario& scenario, const std::string& unit);

/// Takes 60M, 1,800 and 88%; and 88 for a share. An expression is left as it is. Throws Error.
std::string plainTextOf(const BoundSetting& setting, const std::string& typed);

/// As typedNumber, but throws Error for anything else.
double numberTyped(const std::string& typed, const QString& unit = {});

/// Checks an expression against the model. A new unit converts the amounts that were in the old
/// one. Returns a sentence that tells of that, or of how a bare share was taken. Throws Error, and
/// then changes nothing.
std::string applyTyped(Scenario& scenario, const BlockModel& model, const std::string& key,
                       const std::string& typed);

/// The same as one step of undo, named `what`, with that sentence announced.
void typeSetting(Document& document, const QString& what, const std::string& key,
                 const std::string& typed);

} // namespace pitwright
