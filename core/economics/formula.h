#pragma once

#include "core/model/block_model.h"

namespace pitwright {

/// A number, a column's name, or an expression over columns and the centroid's x, y and z:
///
///     rock == "oxide" ? 0.6 : min(0.9, 0.7 + [Cu total] / 10)
///
/// Square brackets hold a name that is not one word.
struct Formula {
    static constexpr std::size_t maxLength = 4000;
    static constexpr int maxDepth = 64;

    std::string text = "0";

    Formula() = default;
    Formula(std::string expression) : text(std::move(expression)) {}
    Formula(const char* expression) : text(expression) {}
    Formula(double number);

    std::optional<double> constant() const;

    bool operator==(const Formula&) const = default;
};

/// A number for each row of a model, stored once where all are alike. NaN where one is missing.
class RowNumbers {
public:
    RowNumbers(double constant = 0) : constant_(constant) {}
    explicit RowNumbers(SharedNumbers numbers)
        : owner_(std::move(numbers)), numbers_(owner_->data()) {}

    double operator[](std::size_t row) const { return isConstant() ? constant_ : numbers_[row]; }
    bool isConstant() const { return numbers_ == nullptr; }

private:
    double constant_ = 0;
    SharedNumbers owner_;
    const double* numbers_ = nullptr;
};

/// Throws Error, saying `what` the formula is for, if it is malformed or names what is not there.
RowNumbers evaluate(const Formula& formula, const BlockModel& model, const std::string& what);

/// Throws what evaluate would, without going through the rows.
void requireSound(const Formula& formula, const BlockModel& model, const std::string& what);

/// The attributes that it reads, each once. None if it cannot be evaluated.
std::vector<std::size_t> columnsNamedIn(const Formula& formula, const BlockModel& model);

/// The attribute that is the whole of it, with or without square brackets.
std::optional<std::size_t> plainColumnOf(const Formula& formula, const Table& table);

} // namespace pitwright
