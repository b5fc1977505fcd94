#pragma once

#include "core/project/review/input_review.h"
#include "core/project/stages/stages.h"

namespace pitwright {

/// All that is told of a model as a whole.
struct ModelReview {
    std::vector<FileAccount> accounts;
    ReportTable columns;
    /// Null if the economics cannot value it.
    std::shared_ptr<const Deposit> deposit;
    Reserves totals;
};

struct ModelReviewKey {
    using Value = ModelReview;

    Project project;

    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const ModelReviewKey&) const = default;
};

} // namespace pitwright
