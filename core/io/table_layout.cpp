#include "core/io/table_layout.h"

#include "core/io/fields.h"
#include "core/model/column_names.h"
#include "core/support/error.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace pitwright {
namespace {

using Fields = std::vector<std::string_view>;

struct Line {
    std::size_t number = 0;
    std::string_view text; ///< With its line feed.
};

std::string_view lineAt(std::string_view text, std::size_t offset) {
    return text.substr(offset, text.find('\n', offset) + 1 - offset);
}

bool isNumber(std::string_view field) {
    return parseGroupedNumber(field, '.') || parseGroupedNumber(field, ',');
}

std::size_t widthOf(const Fields& fields) {
    return fields.rend() - std::find_if(fields.rbegin(), fields.rend(),
                                        [](std::string_view field) { return !field.empty(); });
}

/// Lines spread through the text, so that a long preamble cannot outvote the data.
std::vector<std::string_view> sampleOf(std::string_view text, std::size_t stride) {
    std::vector<std::string_view> sample;
    for (std::size_t offset = 0; offset < text.size();) {
        const std::string_view line = lineAt(text, offset);
        if (!startsComment(line) && line.find_first_of("0123456789") != std::string_view::npos) {
            sample.push_back(line);
        }
        const std::size_t end = text.find('\n', offset + stride);
        offset = end == std::string_view::npos ? text.size() : end + 1;
    }
    // A few rows among many blanks or comments may all have been stepped over.
    return sample.empty() && stride > 0 ? sampleOf(text, 0) : sample;
}

/// How the sample falls into columns at one separator.
struct Body {
    char separator = ',';
    std::size_t fieldCount = 0; ///< Of most rows.
    std::size_t width = 0;      ///< Less the columns at the end that are always empty.
    std::vector<bool> isText;
    double score = 0; ///< The share of cells that are numbers in rows of the usual length.

    Body(const std::vector<std::string_view>& sample, char candidate) : separator(candidate) {
        std::vector<Fields> rows;
        std::map<std::size_t, std::size_t> rowsWithCount;
        for (const std::string_view line : sample) {
            rows.push_back(splitFields(line, separator));
            rowsWithCount[rows.back().size()] += std::ranges::any_of(rows.back(), isNumber) ? 1 : 0;
        }
        for (const auto& [count, rowCount] : rowsWithCount) {
            fieldCount =
                fieldCount == 0 || rowCount >= rowsWithCount[fieldCount] ? count : fieldCount;
        }
        std::vector<int> numberLead(fieldCount);
        for (const Fields& row : rows) {
            if (row.size() != fieldCount || std::ranges::none_of(row, isNumber)) {
                continue;
            }
            width = std::max(width, widthOf(row));
            const auto filled = static_cast<double>(
                std::ranges::count_if(row, [](std::string_view field) { return !field.empty(); }));
            score += static_cast<double>(std::ranges::count_if(row, isNumber)) / filled;
            for (std::size_t column = 0; column < fieldCount; ++column) {
                numberLead[column] += isNumber(row[column])        ? 1
                                      : isMissingMark(row[column]) ? 0
                                                                   : -1;
            }
        }
        for (const int lead : numberLead) {
            isText.push_back(lead < 0);
        }
    }
};

Body bestBody(const std::vector<std::string_view>& sample, const Dialect& dialect) {
    Body best(sample, dialect.separator.value_or('\t'));
    if (dialect.separator) {
        return best;
    }
    for (const char separator : {';', ',', '|', blankSeparator}) {
        const auto holdsIt = [&](std::string_view line) {
            return line.find(separator) != std::string_view::npos;
        };
        const bool isDecimalMark = separator == dialect.decimalMark && best.score > 0;
        if (isDecimalMark || std::ranges::none_of(sample, holdsIt)) {
            continue;
        }
        // Blanks also split names such as "zone 1 2", so a true separator must be far worse to
        // lose.
        const bool yields = separator == blankSeparator && best.fieldCount > 1;
        Body body(sample, separator);
        if (body.score > best.score * (yields ? 3 : 1) + 1e-9 ||
            (!yields && body.score >= best.score - 1e-9 && best.fieldCount == 1)) {
            best = std::move(body);
        }
    }
    return best;
}

std::vector<std::string> namesIn(std::string_view line, char separator) {
    if (startsComment(line)) {
        line.remove_prefix(line.find_first_not_of("#%/ \t"));
    }
    Fields fields = splitFields(line, separator);
    fields.resize(widthOf(fields));
    std::vector<std::string> names;
    for (const std::string_view field : fields) {
        names.push_back(fieldText(field));
    }
    return names;
}

/// Reads down through titles, comments and headings to the first row of data.
class HeadReader {
public:
    HeadReader(const Body& body, const Dialect& dialect, TableLayout& layout)
        : body_(body), dialect_(dialect), layout_(layout) {}

    /// True if `line` is the first row.
    bool take(const Line& line) {
        const auto number = static_cast<int>(line.number);
        if (number == dialect_.headerLine) {
            adopt(line, namesIn(line.text, body_.separator));
            return false;
        }
        if (number == dialect_.firstRowLine) {
            return true;
        }
        if (dialect_.headerLine) {
            return number > *dialect_.headerLine && !dialect_.firstRowLine &&
                   !startsComment(line.text) &&
                   std::ranges::any_of(splitFields(line.text, body_.separator), isNumber);
        }
        return guess(line) && !dialect_.firstRowLine;
    }

    /// Titles above a header are harmless. Any other line passed over might have been a row.
    const std::vector<Line>& doubtfulLines() const { return skipped_; }

private:
    bool guess(const Line& line) {
        if (isEmptyRow(line.text, body_.separator)) {
            return false;
        }
        std::vector<std::string> names = namesIn(line.text, body_.separator);
        if (const auto found = findCentroidColumns(names);
            found && (centroids_.empty() || headerIsComment_) &&
            (!startsComment(line.text) || names.size() == body_.width)) {
            centroids_.assign(found->begin(), found->end());
            adopt(line, std::move(names));
            return false;
        }
        if (startsComment(line.text)) {
            return false;
        }
        if (isRow(splitFields(line.text, body_.separator))) {
            return true;
        }
        if (layout_.headerLine == 0 && names.size() >= body_.width &&
            (body_.separator != blankSeparator || names.size() == body_.width)) {
            adopt(line, std::move(names));
        } else if (!lowerCase(trimmed(line.text)).starts_with("variable ")) { // As Vulcan's do.
            skipped_.push_back(line);
        }
        return false;
    }

    void adopt(const Line& line, std::vector<std::string> names) {
        layout_.headerLine = line.number;
        layout_.names = std::move(names);
        headerIsComment_ = startsComment(line.text);
        skipped_.clear();
    }

    bool isRow(const Fields& fields) const {
        // Micromine's rows of origin, size and rotation have no block size.
        if (const auto sizes = findSizeColumns(layout_.names);
            sizes && layout_.names[sizes->front()].starts_with('_') &&
            (sizes->front() >= fields.size() || !isNumber(fields[sizes->front()]) ||
             parseNumber(fields[sizes->front()]) == 0)) {
            return false;
        }
        if (!centroids_.empty()) {
            return std::ranges::any_of(centroids_, [&](std::size_t column) {
                return column < fields.size() && isNumber(fields[column]);
            });
        }
        const auto numbers = static_cast<std::size_t>(std::ranges::count_if(fields, isNumber));
        return numbers > 0 && (fields.size() == body_.fieldCount || numbers == fields.size());
    }

    const Body& body_;
    const Dialect& dialect_;
    TableLayout& layout_;
    std::vector<std::size_t> centroids_;
    bool headerIsComment_ = false;
    std::vector<Line> skipped_;
};

/// GSLIB has a title, the number of variables, and then a line for each one's name.
bool takeGslibHead(std::string_view start, TableLayout& layout) {
    std::size_t offset = 0;
    const auto nextLine = [&] {
        const std::string_view line = offset < start.size() ? lineAt(start, offset) : "\n";
        offset += line.size();
        return line;
    };
    const auto isNumeric = [](std::string_view line) {
        return std::ranges::all_of(splitFields(line, blankSeparator), isNumber);
    };
    nextLine();
    const std::string_view second = nextLine();
    const auto count = trimmed(second).empty() || !isNumeric(second)
                           ? 0
                           : parseInteger(splitFields(second, blankSeparator).front()).value_or(0);
    std::vector<std::string> names;
    while (std::ssize(names) < count) {
        const std::string_view line = nextLine();
        if (isNumeric(line)) {
            return false;
        }
        names.push_back(fieldText(trimmed(line)));
    }
    const std::size_t firstOffset = offset;
    if (const std::string_view row = nextLine();
        count < 1 || !isNumeric(row) || splitFields(row, blankSeparator).size() != names.size()) {
        return false;
    }
    layout = {blankSeparator,
              '.',
              2,
              names.size() + 3,
              firstOffset,
              std::string(start.substr(0, firstOffset)),
              true,
              names,
              std::vector<bool>(names.size())};
    return true;
}

/// Throws if the numbers have marks but none shows which is the decimal one.
std::optional<char> detectDecimalMark(const std::filesystem::path& file, std::string_view rows,
                                      const TableLayout& layout) {
    if (layout.separator == ',' && rows.find('"') == std::string_view::npos) {
        return '.';
    }
    if (rows.find(',') == std::string_view::npos && rows.find('.') == std::string_view::npos) {
        return std::nullopt;
    }
    std::optional<Location> ambiguous;
    for (std::size_t offset = 0, line = layout.firstDataLine; offset < rows.size(); ++line) {
        const std::string_view text = lineAt(rows, offset);
        offset += text.size();
        const Fields fields = startsComment(text) ? Fields{} : splitFields(text, layout.separator);
        for (std::size_t column = 0; column < std::min(fields.size(), layout.names.size());
             ++column) {
            const std::string_view field = layout.isText[column] ? "" : fields[column];
            if (const auto mark = decimalMarkShownBy(field)) {
                return mark;
            }
            // Only beside semicolons is a point at all likely to group thousands.
            if (!ambiguous && isNumber(field) &&
                field.find_first_of(layout.separator == ';' ? ",." : ",") !=
                    std::string_view::npos) {
                ambiguous = {file, line, layout.names[column], std::string(field)};
            }
        }
    }
    if (ambiguous) {
        throw Error(Error::Kind::needsModelOption, *ambiguous,
                    "could have decimals or thousands, and no other number shows which. Say "
                    "--decimal point or --decimal comma");
    }
    return std::nullopt;
}

} // namespace

std::optional<char> decimalMarkShownBy(std::string_view field) {
    const bool byPoint = parseGroupedNumber(field, '.').has_value();
    const bool byComma = parseGroupedNumber(field, ',').has_value();
    return byPoint == byComma ? std::nullopt : std::optional(byPoint ? '.' : ',');
}

TableLayout detectLayout(const std::filesystem::path& file, std::string_view start,
                         const Dialect& dialect) {
    if (TableLayout gslib; !dialect.headerLine && takeGslibHead(start, gslib)) {
        return gslib;
    }
    const Body body = bestBody(sampleOf(start, start.size() / 100), dialect);
    TableLayout layout{.separator = body.separator};
    HeadReader head(body, dialect, layout);
    std::size_t& offset = layout.firstDataOffset;
    while (offset < start.size() && !head.take({layout.firstDataLine, lineAt(start, offset)})) {
        offset += lineAt(start, offset).size();
        ++layout.firstDataLine;
    }
    if (offset == start.size()) {
        throw Error({file, 1, {}, std::string(trimmed(lineAt(start, 0)))},
                    "is not followed by any rows of numbers");
    }
    if (std::max(body.width, layout.names.size()) > TableLayout::maxColumns) {
        throw Error({file, layout.firstDataLine}, fmt::format("there are more than {} columns",
                                                              grouped(TableLayout::maxColumns)));
    }
    if (const auto& doubtful = head.doubtfulLines(); !doubtful.empty()) {
        layout.warnings.push_back(describe(
            {file, doubtful.front().number, {}, std::string(trimmed(doubtful.front().text))},
            fmt::format("was skipped as a heading ({} in all).",
                        counted(doubtful.size(), "line"))));
    }

    if (layout.headerLine == 0) {
        layout.names.resize(body.width, body.width == 1 ? "value" : "");
    }
    for (std::size_t column = 0; column < layout.names.size(); ++column) {
        if (layout.names[column].empty()) {
            layout.names[column] = std::to_string(column + 1);
        }
    }
    layout.preamble = asUtf8(start.substr(0, offset));
    layout.isText = body.isText;
    layout.isText.resize(layout.names.size());
    layout.decimalMark = dialect.decimalMark
                             ? dialect.decimalMark
                             : detectDecimalMark(file, start.substr(offset), layout);
    return layout;
}

} // namespace pitwright
