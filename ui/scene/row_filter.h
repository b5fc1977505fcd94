#pragma once

#include "core/project/pipeline.h"
#include "ui/scene/view_settings.h"

namespace pitwright {

/// A BlockFilter, made ready for one deposit, which must outlive it. Air never passes.
class RowFilter {
public:
    RowFilter(const Deposit& deposit, const BlockFilter& filter);

    /// `row` may be BlockModel::none.
    bool passes(std::uint32_t row) const;

private:
    const Deposit& deposit_;
    SharedNumbers numbers_; ///< Null where ore passes.
    double least_;
    double greatest_;
    std::vector<bool> isHidden_; ///< By category.
};

} // namespace pitwright
