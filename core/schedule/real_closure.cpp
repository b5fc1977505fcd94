#include "core/schedule/real_closure.h"

#include "core/closure/closure_checker.h"
#include "core/closure/pseudoflow.h"

#include <cmath>
#include <stdexcept>

namespace pitwright {

std::optional<RealClosure> realClosure(const Digraph& graph, std::span<const double> weights,
                                       const Progress& progress) {
    double gains = 0;
    for (const double weight : weights) {
        gains += std::max(weight, 0.0);
    }
    if (gains < 1e-200) {
        return RealClosure{std::vector<bool>(weights.size()), gains};
    }
    const double scale = std::ldexp(1.0, 58 - std::ilogb(gains));
    std::vector<Amount> amounts;
    amounts.reserve(weights.size());
    for (const double weight : weights) {
        amounts.push_back(static_cast<Amount>(std::ceil(std::max(weight, -2 * gains) * scale)));
    }
    auto closure = pseudoflow(graph, amounts, Extreme::smallest, Progress(&progress));
    if (!closure) {
        return std::nullopt;
    }
    if (const Verdict verdict = checkClosure(graph, amounts, *closure, Extreme::smallest);
        !verdict.proven()) {
        throw std::logic_error("a closure failed its check: " + verdict.flaw);
    }
    return RealClosure{std::move(closure->chosen), static_cast<double>(closure->value) / scale};
}

} // namespace pitwright
