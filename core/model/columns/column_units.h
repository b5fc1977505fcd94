#pragma once

#include "core/model/block_model.h"
#include "core/model/columns/column_names.h"

namespace pitwright {

// What a column's name says of its unit: in brackets, as in "East (ft)", or last, as in "east_ft".

/// In lower case, with no blanks or points, and with "per" as a slash and ³ as 3. Empty for none.
/// Without brackets, it is whatever follows the name's first word.
std::string unitWordsOf(std::string_view name);

/// "m", "ft", "km" and their like for a unit of length under any spelling; otherwise empty.
std::string lengthUnitSpelt(std::string_view spelling);
std::string lengthUnitOfColumn(std::string_view name);
std::string_view withoutLengthSuffix(std::string_view name);

/// What follows "/" or "per", as unitWordsOf spells it. Empty for none.
std::string divisorOfColumn(std::string_view name);

/// Empty for a word that is no unit of volume.
std::optional<double> cubicMetresIn(std::string_view unit);
/// How many of `unit` make one cubic unit of the model; 1 if it is no unit of volume.
double volumesInModelsUnit(const BlockModel& model, std::string_view unit);

/// Empty where the name does not say that it is for each ton or for each unit of volume.
std::optional<ValueBasis> valueBasisOfColumn(std::string_view name);

/// As findColumn for tonnes or density, but in whatever unit. A tonnage factor is a density.
std::optional<std::size_t> findWeightColumn(const std::vector<std::string>& names, ColumnRole role);
bool isTonnageFactor(std::string_view name);

/// Its runs of plain letters, in lower case. Some may be empty.
std::vector<std::string> wordsOfName(std::string_view name);

/// True for a name such as BULK_DENS or SG_FINAL, which is too unusual to be used unasked.
bool suggestsWeights(std::string_view name);

/// True for a name such as ROCK or geotech_zone, whose numbers are only codes.
bool namesCategories(const std::string& name);

} // namespace pitwright
