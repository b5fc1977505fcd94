#pragma once

#include "core/project/scenario.h"

namespace pitwright {

// Changes to a scenario's economics that must carry other settings along with them.

/// How the rock is weighed and named.
void copyRockSettings(const Economics& from, Economics& to);

/// Swaps the economics with the unused ones, unless they are of that kind already. A first switch
/// keeps how the rock is weighed and named, and if it is to prices, takes a draft of the rest.
void useValueColumn(Scenario& scenario, const BlockModel& model, bool usesColumn);

/// With its recoveries and grade limits. Throws Error (a bad setting) for an empty name or another
/// product's, and then changes nothing.
void renameProduct(Economics& economics, std::size_t index, const std::string& name);
/// With its recoveries and grade limits. Once the last is gone, the value column is used.
void removeProduct(Economics& economics, std::size_t index);

/// changeSetting; but where the setting is a unit, the amounts that were typed in it are converted
/// to mean the same. Returns a sentence that says so, or nothing if none was. What is read from a
/// column of grades, densities or tons is not converted: its unit corrects how it is read.
std::string changeSettingKeepingAmounts(Scenario& scenario, const std::string& key,
                                        const std::string& text);

/// Takes another column of classes, or none, and maps those of its values that spell out a class.
void chooseClassColumn(ResourceClasses& classes, const Attribute* column);

} // namespace pitwright
