#pragma once

#include "core/closure/digraph.h"

#include <cstdint>
#include <span>
#include <string>
#include <vector>

// Maximum closure: choose vertices of greatest total value such that, for each arc, choosing the
// tail means choosing the head.
//
// The dual is a flow. Let each vertex start with its value, and move any amounts forward along
// arcs; call what a vertex ends with its excess. No flow can leave a closure, so no closure is
// worth more than the sum of the positive excesses. A closure worth just that sum is optimal.
namespace pitwright {

using Amount = std::int64_t;

/// The most that a problem's positive values may sum to, and that any one value may be below zero.
inline constexpr Amount amountLimit = Amount{1} << 62;

/// Optimal closures are closed under union and intersection, so both of these are unique.
enum class Extreme { smallest, largest };

struct Closure {
    std::vector<bool> chosen; ///< By vertex.
    Amount value = 0;
    std::vector<Amount> flow; ///< By arc: the certificate.
    int phases = 1;           ///< The layered networks that were built; pseudoflow counts as one.
};

/// What a checker found.
struct Verdict {
    std::string flaw; ///< Empty when all is proven.

    bool proven() const { return flaw.empty(); }
};

/// Throws Error unless there is one value a vertex, within amountLimit.
void requireSolvable(const Digraph& graph, std::span<const Amount> values);

/// By vertex, its value plus what flows in, less what flows out.
std::vector<Amount> excessesAfter(const Digraph& graph, std::span<const Amount> values,
                                  std::span<const Amount> flow);

/// The smallest or largest optimal closure, read off an optimal flow in O(n + m).
Closure closureFromFlow(const Digraph& graph, std::span<const Amount> values,
                        std::vector<Amount> flow, Extreme extreme);

} // namespace pitwright
