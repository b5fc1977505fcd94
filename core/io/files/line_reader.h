#pragma once

#include "core/io/files/text_input.h"
#include "core/support/error.h"

#include <cstdint>
#include <string_view>
#include <vector>

namespace pitwright {

/// Reads a text file line by line, for formats of keywords and short records.
class LineReader {
public:
    explicit LineReader(const std::filesystem::path& file, std::optional<Encoding> encoding = {})
        : input_(file, encoding) {}

    /// Moves to the next line. False at the end.
    bool next();

    /// Moves to the next line that has words, which any of `separators` part and any of
    /// `commentMarks` ends.
    bool nextWords(std::string_view separators, std::string_view commentMarks = {});

    /// Without its line end. Both are valid until the next move.
    std::string_view line() const { return line_; }
    const std::vector<std::string_view>& words() const { return words_; }

    std::size_t lineNumber() const { return lineNumber_; }
    const TextInput& input() const { return input_; }
    Location here(std::string_view value = {}) const;

    /// These throw Error, naming this line and `what` the word should be, if it is not one.
    double number(std::string_view word, std::string_view what) const;
    std::int64_t integer(std::string_view word, std::string_view what, std::int64_t low,
                         std::int64_t high) const;

private:
    TextInput input_;
    std::string lines_;
    std::size_t offset_ = 0;
    std::size_t lineNumber_ = 0;
    std::string_view line_;
    std::vector<std::string_view> words_;
};

} // namespace pitwright
