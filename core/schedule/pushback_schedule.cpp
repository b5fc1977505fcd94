#include "core/schedule/pushback_schedule.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <climits>

namespace pitwright {
namespace {

class PushbackMiner {
public:
    PushbackMiner(const ScheduleProblem& problem, const PushbackBenches& pushbacks)
        : problem_(problem), loads_(problem), periods_(problem.size(), problem.never()) {
        for (const auto& benches : pushbacks) {
            faces_.push_back({benches});
        }
    }

    std::vector<Period> mine(int lead, int benchesPerPeriod) {
        const auto isFinished = [](Face& face) { return face.skipToRock(); };
        while (period_ < problem_.periodCount &&
               std::ranges::count_if(faces_, isFinished) < std::ssize(faces_)) {
            Face* chosen = nullptr;
            int leader = INT_MAX;
            for (Face& face : faces_) {
                if (!face.skipToRock()) {
                    if (face.depth + lead < leader && face.benchesDone < benchesPerPeriod) {
                        chosen = &face;
                    }
                    leader = std::min(leader, face.depth);
                }
            }
            if (chosen == nullptr || !finishBench(*chosen)) {
                ++period_;
                std::ranges::for_each(faces_, [](Face& face) { face.benchesDone = 0; });
            }
        }
        problem_.payChargesWhenMet(periods_);
        return std::move(periods_);
    }

private:
    struct Face {
        std::span<const std::vector<Vertex>> benches;
        int depth = 0;
        std::size_t next = 0;
        int benchesDone = 0; ///< In this period.

        /// True if there is none left.
        bool skipToRock() {
            while (depth < std::ssize(benches) && benches[depth].empty()) {
                ++depth;
            }
            return depth == std::ssize(benches);
        }
    };

    bool finishBench(Face& face) {
        for (; face.next < face.benches[face.depth].size(); ++face.next) {
            if (!take(face.benches[face.depth][face.next])) {
                return false;
            }
        }
        face = {face.benches, face.depth + 1, 0, face.benchesDone + 1};
        return true;
    }

    bool take(Vertex wanted) {
        const auto isLeft = [&](Vertex block) { return periods_[block] == problem_.never(); };
        pending_.clear();
        if (isLeft(wanted)) {
            pending_.push_back(wanted);
        }
        while (!pending_.empty()) {
            const Vertex block = pending_.back();
            const std::span<const Vertex> needed = problem_.precedence.heads(block);
            if (const auto first = std::ranges::find_if(needed, isLeft); first != needed.end()) {
                pending_.push_back(*first);
            } else if (loads_.fits(block, period_)) {
                loads_.add(block, period_);
                periods_[block] = static_cast<Period>(period_);
                pending_.pop_back();
            } else {
                return false;
            }
        }
        return true;
    }

    const ScheduleProblem& problem_;
    Loads loads_;
    std::vector<Period> periods_;
    std::vector<Face> faces_;
    std::vector<Vertex> pending_;
    int period_ = 0;
};

} // namespace

std::vector<Period> schedulePushbacks(const ScheduleProblem& problem,
                                      const PushbackBenches& pushbacks, int lead,
                                      std::optional<int> benchesPerPeriod) {
    return PushbackMiner(problem, pushbacks).mine(lead, benchesPerPeriod.value_or(INT_MAX));
}

int bestLead(const ScheduleProblem& problem, const PushbackBenches& pushbacks,
             std::optional<int> benchesPerPeriod) {
    std::vector<double> npvs(pushbacks.size() > 1 ? pushbacks.front().size() : 1);
    tbb::parallel_for(0, static_cast<int>(npvs.size()), [&](int lead) {
        npvs[lead] = problem.npvOf(schedulePushbacks(problem, pushbacks, lead, benchesPerPeriod));
    });
    return static_cast<int>(std::ranges::max_element(npvs) - npvs.begin());
}

} // namespace pitwright
