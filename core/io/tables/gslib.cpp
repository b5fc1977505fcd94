#include "core/io/tables/gslib.h"

#include "core/io/tables/fields.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <cmath>

namespace pitwright {
namespace {

std::vector<std::string_view> blankPartedWords(std::string_view line) {
    constexpr std::string_view blanks = " \t\r\n";
    std::vector<std::string_view> words;
    for (auto start = line.find_first_not_of(blanks); start != std::string_view::npos;) {
        const auto end = line.find_first_of(blanks, start);
        words.push_back(line.substr(start, end - start));
        start = line.find_first_not_of(blanks, end);
    }
    return words;
}

/// Up to the first word that is not one, such as a comment.
std::vector<double> leadingNumbersOf(std::string_view line) {
    std::vector<double> numbers;
    for (const std::string_view word :
         blankPartedWords(line.substr(0, line.find_first_of("#!%\\")))) {
        const auto number = parseNumber(word);
        if (!number) {
            break;
        }
        numbers.push_back(*number);
    }
    return numbers;
}

bool isAllNumbers(std::string_view line) {
    const auto words = blankPartedWords(line);
    return !words.empty() && std::ranges::all_of(words, [](std::string_view word) {
        return parseNumber(word) || lowerCase(word) == "nan";
    });
}

std::optional<std::array<int, 3>> wholeCounts(std::span<const double> numbers) {
    std::array counts{1, 1, 1};
    for (std::size_t axis = 0; axis < std::min<std::size_t>(3, numbers.size()); ++axis) {
        if (numbers[axis] < 1 || numbers[axis] > 1e6 ||
            numbers[axis] != std::floor(numbers[axis])) {
            return std::nullopt;
        }
        counts[axis] = static_cast<int>(numbers[axis]);
    }
    return numbers.size() >= 2 ? std::optional(counts) : std::nullopt;
}

/// "100 130 30", or "name (100x130x30)".
std::optional<std::array<int, 3>> countsInTitle(std::string_view title) {
    if (const std::size_t open = title.rfind('('); open != std::string_view::npos) {
        std::string inside = lowerCase(title.substr(open + 1, title.find(')', open) - open - 1));
        std::ranges::replace(inside, 'x', ' ');
        const std::vector<double> counts = leadingNumbersOf(inside);
        return counts.size() == 3 ? wholeCounts(counts) : std::nullopt;
    }
    const std::vector<double> numbers = leadingNumbersOf(title);
    return numbers.size() >= 3 ? wholeCounts(numbers) : std::nullopt;
}

class HeadLines {
public:
    explicit HeadLines(std::string_view text) : text_(text) {}

    std::string_view peek() const {
        return text_.substr(offset, text_.find('\n', offset) - offset);
    }
    std::string_view next() {
        const std::string_view line = peek();
        offset = std::min(text_.size(), offset + line.size() + 1);
        ++count;
        return line;
    }

    std::size_t offset = 0;
    std::size_t count = 0;

private:
    std::string_view text_;
};

/// What GslibIO.jl puts between the title and the number of variables.
void skipDomain(HeadLines& lines) {
    const std::string domain = lowerCase(trimmed(lines.peek()));
    if (domain == "grid") {
        for (int line = 0; line < 4; ++line) {
            lines.next();
        }
    }
    if (domain != "pset") {
        return;
    }
    for (int line = 0; line < 4 && !isAllNumbers(lines.peek()); ++line) {
        lines.next();
    }
}

} // namespace

std::optional<TableLayout> gslibLayoutOf(std::string_view start) {
    HeadLines lines(start);
    lines.next();
    skipDomain(lines);
    const std::string_view countLine = lines.next();
    const std::vector<double> stated = leadingNumbersOf(countLine);
    if (stated.empty() || stated[0] < 1 || stated[0] > TableLayout::maxColumns ||
        stated[0] != std::floor(stated[0]) ||
        countLine.substr(0, countLine.find_first_not_of(" \t0123456789")).empty()) {
        return std::nullopt;
    }
    TableLayout layout{.separator = blankSeparator, .decimalMark = '.', .isGslib = true};
    layout.headerLine = layout.countLine = lines.count;
    bool namesLookLikeRows = false;
    while (static_cast<double>(layout.names.size()) < stated[0]) {
        const std::string_view name = trimmed(lines.next());
        if (name.empty() || isAllNumbers(name)) {
            return std::nullopt;
        }
        namesLookLikeRows = namesLookLikeRows || !leadingNumbersOf(name).empty() ||
                            (stated[0] == 1 && blankPartedWords(name).size() > 1);
        layout.names.push_back(fieldText(name));
    }
    layout.isText.resize(layout.names.size());
    layout.firstDataLine = lines.count + 1;
    layout.firstDataOffset = lines.offset;
    layout.preamble = asUtf8(start.substr(0, lines.offset));
    for (int blanks = 0; blanks < 3 && trimmed(lines.peek()).empty(); ++blanks) {
        lines.next();
    }
    layout.wrapsRecords = blankPartedWords(lines.peek()).size() != layout.names.size();
    if (!isAllNumbers(lines.peek()) || (layout.wrapsRecords && namesLookLikeRows)) {
        return std::nullopt;
    }
    return layout;
}

StatedGrid gslibGridOf(const TableLayout& layout) {
    const std::vector<std::string_view> lines = split(layout.preamble, '\n');
    StatedGrid stated{"gslib"};
    if (lines.size() > 5 && lowerCase(trimmed(lines[1])) == "grid") {
        std::vector<double> corner = leadingNumbersOf(lines[3]);
        std::vector<double> size = leadingNumbersOf(lines[4]);
        corner.resize(3, 0);
        size.resize(3, 1);
        stated.hints = {wholeCounts(leadingNumbersOf(lines[2])), Point{size[0], size[1], size[2]},
                        Point{corner[0], corner[1], corner[2]}};
        return stated;
    }
    const std::vector<double> line = leadingNumbersOf(lines.at(1));
    stated.hints.counts =
        line.size() >= 4 ? wholeCounts(std::span(line).subspan(1)) : countsInTitle(lines[0]);
    if (line.size() >= 10) {
        stated.hints.blockSize = {line[7], line[8], line[9]};
        stated.hints.origin = {line[4] - line[7] / 2, line[5] - line[8] / 2, line[6] - line[9] / 2};
    }
    return stated;
}

void RecordUnwrapper::unwrap(std::string& lines) {
    std::string records;
    for (const std::string_view line :
         split(std::string_view(lines).substr(0, lines.size() - 1), '\n')) {
        std::size_t ended = 0;
        for (const std::string_view word : blankPartedWords(line)) {
            record_.append(word).push_back(' ');
            if (++count_ == width_) {
                records.append(record_).back() = '\n';
                record_.clear();
                count_ = 0;
                ++ended;
            }
        }
        records += ended == 0 ? "\n" : "";
        keptLineNumbers_ = keptLineNumbers_ && ended <= 1;
    }
    lines = std::move(records);
}

} // namespace pitwright
