#pragma once

#include "core/project/excavation.h"

#include <QString>

namespace pitwright {

struct PitFigure {
    QString name;
    QString label;
    QString text;
};

/// The same ones for any pit of one model and one list of products.
std::vector<PitFigure> headlineFiguresOf(const Excavation& excavation);

/// "m", "ft", or nothing where the blocks' size is not known.
QString lengthSymbolOf(const BlockModel& model);

/// "313 Mt"; or a volume, where nothing gives the tonnes.
QString rockAmountText(double amount, const Deposit& deposit);

} // namespace pitwright
