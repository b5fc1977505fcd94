#pragma once

#include "core/economics/economics.h"

namespace pitwright {

// The units that a column's name gives, and what they come to. Each is empty if it gives none.

std::optional<GradeUnit> gradeUnitOfColumn(const std::string& name);
std::optional<DensityUnit> densityUnitOfColumn(const std::string& name);
/// How many of `ton` are in its unit, such as kt or lb.
std::optional<double> tonsInUnitOfColumn(const std::string& name, Ton ton);

bool isImperial(DensityUnit unit);

/// In t/m3. A tonnage factor of 0 stands for air.
double metricDensity(double number, DensityUnit unit);

/// The reverse of metricDensity.
double densityIn(DensityUnit unit, double metric);

/// Of a product, in the unit that it is priced by.
double gramsIn(PriceUnit unit, Ton ton);

/// Unlike a share by weight, such as g/t.
bool isForEachTonInUse(GradeUnit unit);

/// From ice to massive sulphide, in t/m3.
inline bool isDensityOfRock(double density) {
    return density >= 0.9 && density <= 7;
}

/// The unit in which rock has that density. Imperial ones but lb/ft3 are tried only `inFeet`.
std::optional<DensityUnit> likelyDensityUnit(double typical, bool inFeet, Ton ton);

} // namespace pitwright
