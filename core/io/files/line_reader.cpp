#include "core/io/files/line_reader.h"

#include "core/support/number_parser.h"

#include <fmt/format.h>

namespace pitwright {

bool LineReader::next() {
    if (offset_ >= lines_.size()) {
        offset_ = 0;
        if (!input_.next(lines_)) {
            lines_.clear();
            return false;
        }
    }
    const std::size_t end = lines_.find('\n', offset_);
    line_ = std::string_view(lines_).substr(offset_, end - offset_);
    while (line_.ends_with('\r')) {
        line_.remove_suffix(1);
    }
    offset_ = end + 1;
    ++lineNumber_;
    return true;
}

bool LineReader::nextWords(std::string_view separators, std::string_view commentMarks) {
    words_.clear();
    while (words_.empty() && next()) {
        const std::string_view text = line_.substr(0, line_.find_first_of(commentMarks));
        for (auto start = text.find_first_not_of(separators); start != std::string_view::npos;) {
            const auto end = text.find_first_of(separators, start);
            words_.push_back(text.substr(start, end - start));
            start = text.find_first_not_of(separators, end);
        }
    }
    return !words_.empty();
}

Location LineReader::here(std::string_view value) const {
    return {input_.file(), lineNumber_, {}, std::string(value)};
}

double LineReader::number(std::string_view word, std::string_view what) const {
    if (const auto parsed = parseNumber(word)) {
        return *parsed;
    }
    throw Error(here(word), fmt::format("is not a number; {} was expected", what));
}

std::int64_t LineReader::integer(std::string_view word, std::string_view what, std::int64_t low,
                                 std::int64_t high) const {
    if (const auto parsed = parseInteger(word); parsed && *parsed >= low && *parsed <= high) {
        return *parsed;
    }
    throw Error(here(word), fmt::format("is not {}: a whole number from {} to {} was expected",
                                        what, low, high));
}

} // namespace pitwright
