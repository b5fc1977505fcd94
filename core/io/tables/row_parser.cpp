#include "core/io/tables/row_parser.h"

#include "core/io/tables/comment_lines.h"
#include "core/io/tables/fields.h"
#include "core/io/tables/sheet_numbers.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstring>
#include <utility>

namespace pitwright {
namespace {

/// A digit can never be taken for a decimal mark.
constexpr char noMark = '0';

/// Reads a line that is a whole number of up to 8 bytes, and nothing else, from the 9 bytes at
/// `text`. It takes all the digits at once, since their count cannot be foreseen. Returns the next
/// line, or null if this is any other.
const char* scanShortLine(const char* text, double& number) {
    constexpr std::uint64_t eachByte = 0x0101'0101'0101'0101;
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, text, sizeof(bytes));
    std::uint64_t digits = bytes ^ ('0' * eachByte);
    // A byte over 9 has its top bit set already, or gains it from this sum. The first byte is
    // judged apart, so that the next line need not wait for the sign.
    const std::uint64_t others = ((digits + 0x76 * eachByte) | digits) & (0x80 * eachByte << 8);
    const int count = std::countr_zero(others) / 8;
    const bool isNegative = *text == '-';
    digits ^= static_cast<std::uint64_t>(isNegative) * ('-' ^ '0');
    if (std::endian::native != std::endian::little || (digits & 0xFF) > 9 ||
        count == static_cast<int>(isNegative) || text[count] != '\n') {
        return nullptr;
    }
    digits <<= 8 * (8 - count);
    digits = (digits * 10 + (digits >> 8)) & 0x00FF'00FF'00FF'00FF;
    digits = (digits * 100 + (digits >> 16)) & 0x0000'FFFF'0000'FFFF;
    digits = (digits * 10'000 + (digits >> 32)) & 0xFFFF'FFFF;
    constexpr std::array signs{1.0, -1.0};
    number = static_cast<std::int32_t>(digits) * signs[static_cast<std::size_t>(isNegative)];
    return text + count + 1;
}

class RowParser {
public:
    RowParser(std::string_view lines, const TableLayout& layout, const std::vector<bool>& kept,
              ParsedRows& rows)
        : end_(lines.data() + lines.size()), layout_(layout), separator_(layout.separator),
          decimalMark_(layout.decimalMark.value_or('.')),
          // A comma that parts fields can only be a decimal mark inside quotes.
          plainMark_(decimalMark_ == separator_ ? noMark : decimalMark_), rows_(rows) {
        // A row has at least a byte for each column.
        const std::size_t mostRows = lines.size() / kept.size() + 1;
        rows.storage.reserve(mostRows * std::ranges::count(kept, true));
        rows.columns.assign(kept.size(), {});
        double* free = rows.storage.data();
        for (std::size_t column = 0; column < kept.size(); ++column) {
            slots_.push_back({kept[column] ? free : nullptr, layout.isText[column]});
            if (kept[column]) {
                rows.columns[column].numbers = {free, mostRows};
                free += mostRows;
            }
        }
        rows.restarts.clear();
        rows.fault.clear();
        rows.commentedRows = 0;
    }

    void parse(const char* at) {
        std::size_t row = 0;
        std::size_t line = 0;
        const bool isBareList =
            slots_.size() == 1 && slots_.front().numbers != nullptr && !slots_.front().isText;
        for (bool follows = false; at < end_; ++line) {
            const bool startsNumber = (*at >= '0' && *at <= '9') || *at == '-';
            if (!startsNumber && skips(lineAt(at), line)) {
                at += lineAt(at).size();
                follows = false;
                continue;
            }
            if (!std::exchange(follows, true)) {
                rows_.restarts.push_back({row, line});
            }
            at = parseRow(at, row, line);
            if (at == nullptr) {
                break;
            }
            ++row;
            if (isBareList) {
                const std::size_t count = parseShortLines(at, slots_.front().numbers + row);
                row += count;
                line += count;
            }
        }
        rows_.rowCount = row;
        rows_.lineCount = line;
    }

private:
    struct Slot {
        double* numbers;
        bool isText;
    };

    /// As many as there are in a row. Returns their count.
    std::size_t parseShortLines(const char*& start, double* numbers) const {
        constexpr std::ptrdiff_t bytesRead = 9;
        std::size_t count = 0;
        const char* at = start;
        while (end_ - at >= bytesRead) {
            const char* next = scanShortLine(at, numbers[count]);
            if (next == nullptr) {
                break;
            }
            at = next;
            ++count;
        }
        start = at;
        return count;
    }

    std::string_view lineAt(const char* at) const {
        return {at, static_cast<const char*>(std::memchr(at, '\n', end_ - at)) + 1};
    }

    bool skips(std::string_view text, std::size_t line) {
        if (!isCommentIn(text, separator_, slots_.size())) {
            return isEmptyRow(text, separator_);
        }
        if (isCommentedRow(splitFields(text, separator_), slots_.size()) &&
            rows_.commentedRows++ == 0) {
            rows_.firstCommentedLine = line;
        }
        return true;
    }

    bool endsField(char letter) const {
        return letter == separator_ || letter == '\n' ||
               (letter == '\t' && separator_ == blankSeparator);
    }

    /// Returns the start of the next line, or null after a fault.
    const char* parseRow(const char* start, std::size_t row, std::size_t line) {
        const char* at = start;
        for (std::size_t column = 0;; ++at) {
            const Slot slot = slots_[column];
            at = skipBlanks(at, separator_);
            double number = 0;
            const char* after = slot.isText ? nullptr : scanPlainNumber(at, plainMark_, number);
            after = after != nullptr && *after == '\r' && after[1] == '\n' ? after + 1 : after;
            if (after == nullptr || !endsField(*after)) {
                if (separator_ == blankSeparator && *at == '\n') {
                    return refuseLength(start);
                }
                const Field field = takeField(at, separator_);
                if (field.end == nullptr) {
                    rows_.fault = "a quote is opened and not closed on this line";
                    return nullptr;
                }
                after = field.end;
                number = slot.numbers == nullptr ? 0 : convert(field.text, column, line);
            }
            if (slot.numbers != nullptr) {
                slot.numbers[row] = number;
            }
            at = after;
            if (++column == slots_.size()) {
                return *at == '\n' ? at + 1 : finishLine(start, at);
            }
            if (*at == '\n') {
                return refuseLength(start);
            }
        }
    }

    const char* finishLine(const char* start, const char* at) {
        const std::string_view rest = lineAt(at);
        return isEmptyRow(rest, separator_) ? at + rest.size() : refuseLength(start);
    }

    const char* refuseLength(const char* start) {
        const std::size_t count = splitFields(lineAt(start), separator_).size();
        rows_.fault =
            fmt::format("this row has {}, but {} {}{}", counted(count, "field"),
                        layout_.headerLine != 0 ? "the header has" : "the others have",
                        slots_.size(), count < slots_.size() ? ". Was the file cut short?" : "");
        return nullptr;
    }

    double convert(std::string_view text, std::size_t index, std::size_t line) {
        ParsedRows::Column& column = rows_.columns[index];
        if (slots_[index].isText && !text.empty()) {
            const auto [entry, isNew] = column.categoryNumbers.try_emplace(
                text, static_cast<std::uint32_t>(column.categories.size()));
            if (isNew) {
                column.categories.push_back(text);
            }
            return entry->second;
        }
        // Until the decimal mark is known, 1,234 must not pass for a thousand.
        if (const auto number = parseSheetNumber(text, layout_.decimalMark)) {
            return *number;
        }
        if (meansMissing(text, layout_.missingTexts)) {
            ++column.missingCount;
            if (column.missingMark.empty() && !isMissingMark(text)) {
                column.missingMark = text;
            }
        } else if (column.unreadableCount++ == 0) {
            column.firstUnreadable = text;
            column.firstUnreadableLine = line;
        }
        return NAN;
    }

    const char* end_;
    const TableLayout& layout_;
    char separator_;
    char decimalMark_;
    char plainMark_;
    ParsedRows& rows_;
    std::vector<Slot> slots_;
};

} // namespace

void parseRows(std::string_view lines, const TableLayout& layout, const std::vector<bool>& kept,
               ParsedRows& rows) {
    RowParser(lines, layout, kept, rows).parse(lines.data());
}

} // namespace pitwright
