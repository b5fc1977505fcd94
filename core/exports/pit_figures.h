#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/shell_study.h"

namespace pitwright {

/// A plan, two sections through the deepest point, and charts by bench. None for an empty pit.
/// With `shells`, they show the pushbacks and what is too narrow.
std::vector<Figure> figuresOf(const Deposit& deposit, const PitResult& result,
                              const Reserves& reserves, const ShellStudy* shells);

inline Colour limitInk(LimitArea::Kind kind) {
    return std::array<Colour, 3>{
        {{30, 110, 220}, {210, 40, 40}, {150, 70, 200}}}[static_cast<std::size_t>(kind)];
}

/// "m" or "ft".
std::string lengthUnitOf(const BlockModel& model);

} // namespace pitwright
