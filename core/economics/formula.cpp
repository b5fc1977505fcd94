#include "core/economics/formula.h"

#include "core/economics/scaled_formula.h"
#include "core/support/interruption.h"
#include "core/support/letters.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <muParser.h>
#include <tbb/parallel_for.h>

#include <map>
#include <set>

namespace pitwright {
namespace {

bool isNameLetter(char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_' ||
           (letter & 0x80) != 0;
}

/// Rewrites a formula for muparser, which knows only numbers: each column becomes a variable, and
/// each piece of text a code.
class Expression {
public:
    Expression(std::string_view text, const BlockModel& model) : model_(model) {
        // A name that needed no square brackets by itself needs none once it is converted.
        if (const auto scaled = splitFactorFrom(text); scaled && model.table.find(scaled->inner)) {
            addColumn(scaled->inner);
            text.remove_prefix(scaled->inner.size() + 2);
        }
        for (int depth = 0; !text.empty();) {
            depth += text.front() == '(' || text.front() == '?'   ? 1
                     : text.front() == ')' || text.front() == ':' ? -1
                                                                  : 0;
            if (depth > Formula::maxDepth) {
                refuse(fmt::format("it nests more than {} deep", Formula::maxDepth));
            }
            text.remove_prefix(takeToken(text));
        }
        for (const std::string& literal : literals_) {
            if (!codes_.contains(foldedCase(literal))) {
                std::vector<std::string> known;
                for (const auto& [category, code] : codes_) {
                    known.push_back(category);
                }
                refuse("no text column in it holds " + inQuotes(literal) + ". " +
                       (known.empty() ? "Compare a column of numbers with no quotes."
                                      : suggestionFor(literal, known)));
            }
        }
        if (!codes_.empty() && literals_.empty()) {
            refuse("a column of text can only be compared with text in quotes");
        }
    }

    bool isConstant() const { return inputs_.empty(); }

    std::vector<std::size_t> columns() const {
        std::set<std::size_t> read;
        for (const Input& input : inputs_) {
            if (input.attribute != nullptr) {
                read.insert(input.attribute - model_.table.attributes.data());
            }
        }
        return {read.begin(), read.end()};
    }

    void requireSound() const { evaluate(0, 0, nullptr); }

    void evaluate(std::size_t begin, std::size_t end, double* results) const try {
        std::vector<double> variables(inputs_.size());
        mu::Parser parser;
        for (std::size_t index = 0; index < inputs_.size(); ++index) {
            parser.DefineVar(fmt::format("v{}", index), &variables[index]);
        }
        for (std::size_t index = 0; index < literals_.size(); ++index) {
            parser.DefineConst(fmt::format("t{}", index), codes_.at(foldedCase(literals_[index])));
        }
        parser.SetExpr(rewritten_);
        // muparser finds a fault only once it is asked for a result.
        parser.Eval();
        if (parser.GetNumResults() > 1) {
            refuse("a comma may only part a function's arguments; write decimals with a point, and "
                   "thousands with nothing between");
        }
        for (std::size_t row = begin; row < end; ++row) {
            stopIfCancelledAt(row);
            std::ranges::transform(inputs_, variables.begin(),
                                   [&](const Input& input) { return valueOf(input, row); });
            results[row] = resultOf(parser, variables);
        }
    } catch (const mu::Parser::exception_type& error) {
        const std::string& message = error.GetMsg();
        refuse(message.substr(0, std::min(message.find(" found at"), message.find(" at "))));
    }

private:
    struct Input {
        const Attribute* attribute = nullptr; ///< Or else a coordinate.
        double Point::*coordinate = nullptr;
        std::vector<double> codes;
    };

    [[noreturn]] static void refuse(const std::string& cause) { throw Error({}, cause); }

    /// A comparison would turn a missing number into a plausible answer, so a result stands only if
    /// it is the same whatever the missing ones are taken to be.
    static double resultOf(const mu::Parser& parser, std::vector<double>& variables) {
        if (std::ranges::none_of(variables, [](double number) { return std::isnan(number); })) {
            return parser.Eval();
        }
        const std::vector<double> given = variables;
        std::vector<double> results;
        for (const double standIn : {-1e30, -9999.0, -999.0, -99.0, 0.0, 1.0, 1e30}) {
            std::ranges::transform(given, variables.begin(), [&](double number) {
                return std::isnan(number) ? standIn : number;
            });
            results.push_back(parser.Eval());
        }
        return std::ranges::count(results, results.front()) == std::ssize(results) ? results.front()
                                                                                   : NAN;
    }

    double valueOf(const Input& input, std::size_t row) const {
        if (input.attribute == nullptr) {
            return model_.cellOf(row) == BlockModel::none ? NAN
                                                          : model_.centreOf(row).*input.coordinate;
        }
        const double number = (*input.attribute->numbers)[row];
        return !input.attribute->isText ? number
               : std::isnan(number)     ? -1
                                        : input.codes[std::size_t(number)];
    }

    std::size_t takeToken(std::string_view text) {
        const char first = text.front();
        if (first == '"' || first == '\'' || first == '[') {
            const std::size_t end = text.find(first == '[' ? ']' : first, 1);
            if (end == std::string_view::npos) {
                refuse(fmt::format("a {} is not closed", first));
            }
            if (first == '[') {
                addColumn(std::string(text.substr(1, end - 1)));
            } else {
                rewritten_ += fmt::format(" t{} ", literals_.size());
                literals_.emplace_back(text.substr(1, end - 1));
            }
            return end + 1;
        }
        std::size_t length =
            std::max<std::size_t>(1, std::ranges::find_if_not(text, isNameLetter) - text.begin());
        if (std::string_view("<>!=").find(first) != std::string_view::npos &&
            text.substr(1).starts_with('=')) {
            length = 2;
        } else if (first == '=') {
            refuse("write == to compare");
        }
        const bool isName = isNameLetter(first) && (first < '0' || first > '9');
        if (isName && !trimmed(text.substr(length)).starts_with('(')) {
            addColumn(std::string(text.substr(0, length)));
        } else {
            rewritten_ += text.substr(0, length);
        }
        return length;
    }

    void addColumn(const std::string& name) {
        rewritten_ += fmt::format(" v{} ", inputs_.size());
        Input& input = inputs_.emplace_back();
        const auto column = model_.table.find(name);
        const std::size_t axis =
            name.size() == 1 ? std::string_view("xyz").find(lowerCase(name)) : 3;
        if (axis < 3 && (!column || (model_.coordinateAttributes &&
                                     (*model_.coordinateAttributes)[axis] == *column))) {
            input.coordinate = std::array{&Point::x, &Point::y, &Point::z}[axis];
            return;
        }
        if (!column) {
            refuse("there is no column " + inQuotes(name) + ". " +
                   suggestionFor(name, model_.table.names()));
        }
        input.attribute = &model_.table.requireReadable(*column);
        for (const std::string& category : input.attribute->categories) {
            input.codes.push_back(
                codes_.try_emplace(foldedCase(category), double(codes_.size())).first->second);
        }
    }

    const BlockModel& model_;
    std::string rewritten_;
    std::vector<Input> inputs_;
    std::vector<std::string> literals_;
    std::map<std::string, double> codes_;
};

/// A column of numbers that is the whole of the text needs no square brackets. A single letter may
/// be a coordinate.
const Attribute* bareColumnOf(const std::string& text, const Table& table) {
    const auto column = table.find(text);
    const bool serves = column && text.size() > 1 && !table.attributes[*column].isText;
    return serves ? &table.requireReadable(*column) : nullptr;
}

/// Gives `use` the formula's text, and adds to any Error what the formula is for.
auto withTextOf(const Formula& formula, const std::string& what, const auto& use) {
    try {
        const std::string text(trimmed(formula.text));
        if (text.size() > Formula::maxLength) {
            throw Error({}, fmt::format("it is longer than {} characters", Formula::maxLength));
        }
        return use(text);
    } catch (const Error& error) {
        throw Error({}, fmt::format("{} is {}: {}", what, inQuotes(formula.text), error.what()));
    }
}

RowNumbers evaluateText(const std::string& text, const BlockModel& model) {
    if (const Attribute* column = bareColumnOf(text, model.table)) {
        return RowNumbers(column->numbers);
    }
    const Expression expression(text, model);
    LargeArray<double> results(expression.isConstant() ? 1 : model.table.rowCount);
    tbb::parallel_for(tbb::blocked_range<std::size_t>(0, results.size(), 1 << 16),
                      [&](const auto& range) {
                          expression.evaluate(range.begin(), range.end(), results.data());
                      });
    return expression.isConstant() ? RowNumbers(results[0])
                                   : RowNumbers(shared(std::move(results)));
}

} // namespace

Formula::Formula(double number) : text(fmt::format("{}", number)) {}

std::optional<double> Formula::constant() const {
    return parseNumber(text);
}

RowNumbers evaluate(const Formula& formula, const BlockModel& model, const std::string& what) {
    if (const auto number = formula.constant()) {
        return *number;
    }
    return withTextOf(formula, what,
                      [&](const std::string& text) { return evaluateText(text, model); });
}

void requireSound(const Formula& formula, const BlockModel& model, const std::string& what) {
    if (formula.constant()) {
        return;
    }
    withTextOf(formula, what, [&](const std::string& text) {
        if (bareColumnOf(text, model.table) == nullptr) {
            Expression(text, model).requireSound();
        }
    });
}

std::vector<std::size_t> columnsNamedIn(const Formula& formula, const BlockModel& model) {
    if (const auto column = plainColumnOf(formula, model.table)) {
        return {*column};
    }
    if (formula.constant() || formula.text.size() > Formula::maxLength) {
        return {};
    }
    try {
        return Expression(trimmed(formula.text), model).columns();
    } catch (const Error&) {
        return {};
    }
}

std::optional<std::size_t> plainColumnOf(const Formula& formula, const Table& table) {
    if (formula.constant()) {
        return std::nullopt;
    }
    const std::string text(trimmed(formula.text));
    const bool isBracketed = text.starts_with('[') && text.ends_with(']');
    return table.find(isBracketed ? text.substr(1, text.size() - 2) : text);
}

} // namespace pitwright
