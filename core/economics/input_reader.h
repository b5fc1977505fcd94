#pragma once

#include "core/economics/economics.h"
#include "core/support/interruption.h"

#include <tbb/parallel_for.h>

namespace pitwright {

/// Works out formulas for each row of a model, checks them, and keeps what it had to assume.
class InputReader {
public:
    InputReader(const BlockModel& model, std::vector<Doubt>& doubts,
                std::vector<std::string>& warnings)
        : model_(model), doubts_(doubts), warnings_(warnings) {}

    const BlockModel& model() const { return model_; }
    void raise(Doubt doubt) { raiseDoubt(std::move(doubt), doubts_, warnings_); }
    const std::vector<Doubt>& doubts() const { return doubts_; }
    void warn(std::string warning) { warnings_.push_back(std::move(warning)); }

    /// `sign` is what suggests feet.
    void doubtUnstatedLengths(const std::string& sign);

    /// From here on, nothing is asked of these rows.
    void setAirRows(std::vector<bool> isAir) { isAir_ = std::move(isAir); }
    bool isRock(std::size_t row) const {
        return model_.cellOf(row) != BlockModel::none && (isAir_.empty() || !isAir_[row]);
    }

    /// 0 for a row that is not rock.
    template <class Function>
    RowNumbers forEachRow(Function numberOf) const {
        LargeArray<double> numbers(model_.table.rowCount);
        tbb::parallel_for(std::size_t{0}, numbers.size(), [&](std::size_t row) {
            stopIfCancelledAt(row);
            numbers[row] = isRock(row) ? numberOf(row) : 0;
        });
        return RowNumbers(shared(std::move(numbers)));
    }

    /// The median of a sample of rock, ignoring what is not positive; 0 if nothing is.
    double typical(const std::function<double(std::size_t row)>& numberOf) const;

    /// Of something measured, in which 9999 and its like are missing.
    struct Measured {
        RowNumbers numbers;
        std::string highMark; ///< Empty if there was none.
    };
    Measured measure(const Formula& formula, const std::string& what) const;

    /// The rows of rock in which a number is missing or negative.
    struct Gaps {
        std::size_t count = 0;
        Location first;
        std::string text; ///< "the density (sg) is missing in 3 rows"
        std::string what;
        /// Set where one mark in one column accounts for all: the first, with its column and value.
        std::optional<Location> mark;
        bool areKnown =
            true; ///< False if any is negative, or has a mark that the user did not give.
    };
    /// Throws Error for a number above `most`, and for a negative one unless it `mayBeNegative`.
    Gaps gapsIn(const Measured& measured, const Formula& formula, const std::string& what,
                double most, bool mayBeNegative) const;

    /// From 0 to `most`. Throws Error if any is missing.
    RowNumbers read(const Formula& formula, const std::string& what, double most = 1e15) const;
    /// The same, but one that is missing or negative counts as 0. With `isNeeded`, nothing is asked
    /// of the other rows.
    RowNumbers readOrZero(const Formula& formula, const std::string& what, double most,
                          const std::function<bool(std::size_t row)>& isNeeded = {});
    RowNumbers readByRock(const Formula& usual, const FormulaByName& byRock,
                          std::optional<std::size_t> rockAttribute, const std::string& what);
    /// As readOrZero, with each formula read only in the rock that it is for.
    RowNumbers readOrZeroByRock(const Formula& usual, const FormulaByName& byRock,
                                std::optional<std::size_t> rockAttribute, const std::string& what,
                                double most);
    /// `figures` are those that go by rock, such as "costs".
    void doubtRockWithNoType(std::size_t rockAttribute, const std::string& figures);

    /// One note for all that readOrZero took as 0.
    void reportZeros();

private:
    RowNumbers withZeroForGaps(const RowNumbers& numbers, const Gaps& gaps) const;
    struct RockFormula {
        Formula formula;
        std::string what;
    };
    /// By the rock's code. Throws Error for a rock that no row has, or that is given twice.
    std::map<double, RockFormula> matchRocks(const FormulaByName& byRock,
                                             std::optional<std::size_t> rockAttribute,
                                             const std::string& what);
    RowNumbers withRock(const RowNumbers& usual, const RowNumbers& special, const Attribute& rock,
                        double code) const;

    const BlockModel& model_;
    std::vector<Doubt>& doubts_;
    std::vector<std::string>& warnings_;
    std::vector<bool> isAir_;
    std::vector<Gaps> zeros_;
};

} // namespace pitwright
