#include "core/project/study/freezing.h"

#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

std::vector<const Shell*> pushbacksUpTo(const Excavation::OfShells& origin) {
    const std::vector<Shell>& shells = origin.study->shells().list;
    std::vector<const Shell*> ends;
    std::vector<std::size_t> indices;
    if (origin.study->settings.hasPushbacks()) {
        std::ranges::copy_if(origin.study->pitByPit.pushbacks, std::back_inserter(indices),
                             [&](std::size_t end) { return end < origin.index; });
    }
    indices.push_back(origin.index);
    for (const std::size_t index : indices) {
        if (shells[index].total.volume > (ends.empty() ? 0 : ends.back()->total.volume)) {
            ends.push_back(&shells[index]);
        }
    }
    return ends;
}

std::string pricesInWords(const Economics& economics) {
    std::vector<std::string> prices;
    for (const Product& product : economics.products) {
        prices.push_back(fmt::format("{} at {} /{}", product.name, product.price.text,
                                     nameOfUnit(product.priceUnit)));
    }
    return prices.empty() ? "" : ", with " + joined(prices, " and ");
}

} // namespace

std::vector<const Pit*> stepsOfDigging(const Excavation& excavation) {
    std::vector<const Pit*> pits;
    if (excavation.kind == Excavation::Kind::fixed) {
        return excavation.fixed->shells().pits();
    }
    if (const auto* origin = std::get_if<Excavation::OfShells>(&excavation.origin)) {
        std::ranges::transform(pushbacksUpTo(*origin), std::back_inserter(pits),
                               [](const Shell* shell) { return &shell->pit; });
    }
    if (pits.empty()) {
        pits.push_back(&excavation.pit);
    }
    return pits;
}

FixedPit freeze(const Excavation& excavation) {
    const auto* shell = std::get_if<Excavation::OfShells>(&excavation.origin);
    requireFixable(excavation.model());
    if (!excavation.isProven() ||
        (shell == nullptr && excavation.kind != Excavation::Kind::ultimatePit)) {
        throw Error({}, "only the ultimate pit or a shell can be frozen, once it is proven");
    }
    if (excavation.survey.benches == 0) {
        throw Error({}, "the pit is empty, so there is nothing to freeze");
    }
    FixedPit fixed{.origin = "The ultimate pit"};
    if (shell != nullptr) {
        std::vector<std::string> factors;
        for (const Shell* end : pushbacksUpTo(*shell)) {
            factors.push_back((end->part > 0 ? "short of " : "") + shortDecimal(end->factor, 6));
        }
        fixed.origin = (factors.size() == 1 ? "The shell at factor " : "The shells at factors ") +
                       joined(factors, ", ");
    }
    if (const auto width = excavation.scenario.limits.minWidth) {
        fixed.origin += ", at a minimum width of " + shortDecimal(*width, 4);
    }
    fixed.origin += pricesInWords(excavation.scenario.economics);
    const std::vector<const Pit*> pits = stepsOfDigging(excavation);
    for (const Pit* pit : pits) {
        FixedPhase& phase = fixed.phases.emplace_back();
        phase.name =
            pits.size() == 1 ? "Final pit" : "Pushback " + std::to_string(fixed.phases.size());
        phase.frozen = {excavation.model().grid,
                        std::make_shared<const std::vector<Bench>>(pit->floors)};
    }
    return fixed;
}

} // namespace pitwright
