#include "core/io/drawings/dxf/dxf_records.h"

#include "core/io/files/code_pages.h"
#include "core/support/letters.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <charconv>
#include <cmath>
#include <cstring>

namespace pitwright {
namespace {

constexpr std::string_view binaryDxfStart{"AutoCAD Binary DXF\r\n\x1A\0", 22};

enum class GroupType { text, real, byte, int16, int32, int64, chunk };

GroupType typeOfGroup(int code) {
    struct Range {
        int first;
        int last;
        GroupType type;
    };
    using enum GroupType;
    static constexpr auto ranges = std::to_array<Range>({{10, 59, real},
                                                         {60, 79, int16},
                                                         {90, 99, int32},
                                                         {110, 149, real},
                                                         {160, 169, int64},
                                                         {170, 179, int16},
                                                         {210, 239, real},
                                                         {270, 289, int16},
                                                         {290, 299, byte},
                                                         {310, 319, chunk},
                                                         {370, 389, int16},
                                                         {400, 409, int16},
                                                         {420, 429, int32},
                                                         {440, 459, int32},
                                                         {460, 469, real},
                                                         {1004, 1004, chunk},
                                                         {1010, 1059, real},
                                                         {1060, 1070, int16},
                                                         {1071, 1071, int32}});
    const auto* range =
        std::ranges::find_if(ranges, [code](const Range& one) { return code <= one.last; });
    return range != ranges.end() && code >= range->first ? range->type : text;
}

template <class Number>
Number takeLittleEndian(ByteInput& bytes) {
    Number number{};
    std::memcpy(&number, bytes.take(sizeof number).data(), sizeof number);
    return number;
}

/// Letters that a code page lacks are written as \U+0416.
std::string withoutEscapes(std::string text) {
    for (std::size_t at = text.find("\\U+"); at != std::string::npos && at + 7 <= text.size();
         at = text.find("\\U+", at + 1)) {
        unsigned letter = 0;
        const char* digits = text.data() + at + 3;
        if (std::from_chars(digits, digits + 4, letter, 16).ptr == digits + 4 &&
            (letter & 0xF800) != 0xD800) {
            std::string encoded;
            appendUtf8(encoded, letter);
            text.replace(at, 7, encoded);
        }
    }
    return text;
}

std::string inCapitals(std::string text) {
    for (char& letter : text) {
        if (letter >= 'a' && letter <= 'z') {
            letter = static_cast<char>(letter - 'a' + 'A');
        }
    }
    return text;
}

} // namespace

double DxfRecord::number(int code, double otherwise) const {
    const auto group = std::ranges::find(groups, code, &Group::code);
    return group == groups.end() ? otherwise : group->number;
}

int DxfRecord::integer(int code, int otherwise) const {
    return static_cast<int>(std::clamp(number(code, otherwise), -2e9, 2e9));
}

bool DxfRecord::has(int code) const {
    return std::ranges::find(groups, code, &Group::code) != groups.end();
}

DxfRecordReader::DxfRecordReader(const std::filesystem::path& file) : bytes_(std::in_place, file) {
    if (bytes_->peek(binaryDxfStart.size()) == binaryDxfStart) {
        bytes_->take(binaryDxfStart.size());
        // The first code is 0, which takes one byte up to release 12 and two after it.
        hasWideCodes_ = bytes_->peek(2) == std::string_view("\0\0", 2);
    } else {
        bytes_.reset();
        lines_.emplace(file, Encoding::utf8);
    }
    // Comments may come first.
    nextGroup();
    while (hasGroup_ && code_ != 0) {
        nextGroup();
    }
}

bool DxfRecordReader::nextGroup() {
    ++groupsRead_;
    number_.reset();
    hasGroup_ = lines_ ? nextTextGroup() : nextBinaryGroup();
    return hasGroup_;
}

bool DxfRecordReader::nextTextGroup() {
    LineReader& lines = lines_.value();
    do {
        if (!lines.next()) {
            return false;
        }
    } while (trimmed(lines.line()).empty());
    const auto code = parseInteger(lines.line());
    if (!code || *code < -5 || *code > 1071) {
        throw Error(lines.here(trimmed(lines.line())),
                    "is not a group code, so the file is damaged or is not DXF");
    }
    code_ = static_cast<int>(*code);
    if (!lines.next()) {
        return false;
    }
    text_ = trimmed(lines.line());
    if (const GroupType type = typeOfGroup(code_);
        type != GroupType::text && type != GroupType::chunk) {
        // Some programs write the decimal mark of their locale.
        number_ = parseNumber(text_, text_.find(',') == std::string_view::npos ? '.' : ',');
    }
    return true;
}

bool DxfRecordReader::nextBinaryGroup() {
    ByteInput& bytes = bytes_.value();
    if (bytes.isAtEnd()) {
        return false;
    }
    code_ = hasWideCodes_ ? 255 : takeLittleEndian<std::uint8_t>(bytes);
    if (code_ == 255) {
        code_ = takeLittleEndian<std::uint16_t>(bytes);
    }
    text_ = {};
    switch (typeOfGroup(code_)) {
    case GroupType::text:
        text_ = trimmed(bytes.takeUntil('\0'));
        break;
    case GroupType::real:
        number_ = takeLittleEndian<double>(bytes);
        break;
    case GroupType::byte:
        number_ = takeLittleEndian<std::uint8_t>(bytes);
        break;
    case GroupType::int16:
        number_ = takeLittleEndian<std::int16_t>(bytes);
        break;
    case GroupType::int32:
        number_ = takeLittleEndian<std::int32_t>(bytes);
        break;
    case GroupType::int64:
        number_ = static_cast<double>(takeLittleEndian<std::int64_t>(bytes));
        break;
    case GroupType::chunk:
        bytes.take(takeLittleEndian<std::uint8_t>(bytes));
        break;
    }
    return true;
}

std::string DxfRecordReader::decodedText() const {
    // Since 2007 the text is UTF-8, whatever code page the header names.
    if (!codePage_ || isValidUtf8(text_)) {
        return withoutEscapes(asUtf8(text_));
    }
    std::string bytes(text_);
    std::string text;
    decodeCodePage(*codePage_, bytes, text);
    return withoutEscapes(text);
}

void DxfRecordReader::noteHeaderValue() {
    if (code_ == 9) {
        headerVariable_ = text_;
    } else if (headerVariable_ == "$DWGCODEPAGE" && lowerCase(text_).starts_with("ansi_")) {
        codePage_ = codePageNumbered(text_.substr(5));
    } else if (headerVariable_ == "$INSUNITS" && number_ >= 0 && number_ < 100) {
        unitCode_ = static_cast<int>(number_.value_or(0));
    }
}

bool DxfRecordReader::next(DxfRecord& record) {
    if (!hasGroup_) {
        record.type.clear();
        return false;
    }
    record.type = inCapitals(asUtf8(text_));
    record.line = lines_ ? lines_->lineNumber() : 0;
    record.layer.clear();
    record.name.clear();
    record.groups.clear();
    record.fault.reset();
    if (record.type == "EOF") {
        return false;
    }
    // After these codes come an embedded object, or another program's data.
    bool isOwn = true;
    const bool isSection = record.type == "SECTION";
    while (nextGroup() && code_ != 0) {
        const GroupType type = typeOfGroup(code_);
        isOwn = isOwn && code_ != 101 && code_ != 1001;
        if (isSection && !record.name.empty()) {
            noteHeaderValue();
        } else if (isOwn && code_ == 8) {
            record.layer = decodedText();
        } else if (isOwn && code_ == 2 && record.name.empty()) {
            record.name = decodedText();
        } else if (isOwn && code_ < 240 && type != GroupType::text) {
            const bool isSound = number_ && std::isfinite(*number_);
            record.groups.push_back({code_, isSound ? *number_ : 0});
            if (!isSound && !record.fault) {
                record.fault = lines_ ? lines_->here(text_) : Location{bytes_.value().file()};
            }
        }
    }
    return true;
}

} // namespace pitwright
