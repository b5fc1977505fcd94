#include "core/io/files/json_input.h"

#include "core/io/files/text_input.h"
#include "core/support/interruption.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <istream>
#include <set>
#include <span>

namespace pitwright {
namespace {

using OrderedJson = nlohmann::ordered_json;

std::size_t lineAtOffset(std::string_view text, std::size_t offset) {
    return 1 + std::ranges::count(text.substr(0, offset), '\n');
}

/// Calls visit(offset, token) for each bracket, key and plain value, until it returns false. A key
/// ends in its colon.
template <class Visit>
void forEachToken(std::string_view text, Visit visit) {
    constexpr std::string_view gaps = " \t\r\n,";
    std::size_t tokens = 0;
    for (std::size_t at = text.find_first_not_of(gaps); at < text.size();) {
        stopIfCancelledAt(++tokens);
        std::size_t end = at + 1;
        if (text[at] == '"') {
            for (; end < text.size() && text[end] != '"'; end += text[end] == '\\' ? 2 : 1) {
            }
            const std::size_t next = text.find_first_not_of(" \t\r\n", ++end);
            if (next < text.size() && text[next] == ':') {
                end = next + 1;
            }
        } else if (std::string_view("[]{}").find(text[at]) == std::string_view::npos) {
            end = text.find_first_of(" \t\r\n,]}[{", end);
        }
        if (!visit(at, text.substr(at, end - at))) {
            return;
        }
        at = text.find_first_not_of(gaps, end);
    }
}

void requirePlainStructure(std::string_view text, const std::filesystem::path& file) {
    std::vector<std::set<std::string_view>> open;
    forEachToken(text, [&](std::size_t offset, std::string_view token) {
        if (token == "[" || token == "{") {
            open.emplace_back();
        } else if (!open.empty() && (token == "]" || token == "}")) {
            open.pop_back();
        } else if (const auto key = token.substr(0, token.rfind('"') + 1);
                   !open.empty() && token.front() == '"' && token.back() == ':' &&
                   !open.back().insert(key).second) {
            throw Error({file, lineAtOffset(text, offset)}, asUtf8(key) + " is given twice");
        }
        if (open.size() > JsonInput::maxDepth || (!open.empty() && open.back().size() > 20'000)) {
            throw Error({file, lineAtOffset(text, offset)},
                        fmt::format("the limits are {} levels of nesting and 20,000 keys an object",
                                    JsonInput::maxDepth));
        }
        return true;
    });
}

/// Feeds the parser, and polls for cancelling on the way.
class PolledText : public std::streambuf {
public:
    explicit PolledText(std::string& text) : rest_(text) {}

private:
    int_type underflow() override {
        stopIfCancelled();
        const std::span<char> piece = rest_.first(std::min<std::size_t>(rest_.size(), 1 << 16));
        rest_ = rest_.subspan(piece.size());
        setg(piece.data(), piece.data(), piece.data() + piece.size());
        return piece.empty() ? traits_type::eof() : traits_type::to_int_type(piece.front());
    }

    std::span<char> rest_;
};

/// Counts in `earlier` the values that start before `wanted`.
bool findPath(const OrderedJson& at, const OrderedJson* wanted, std::string& path,
              std::size_t& earlier) {
    if (&at == wanted) {
        return true;
    }
    ++earlier;
    std::size_t index = 0;
    if (!at.is_structured()) {
        return false;
    }
    for (auto child = at.begin(); child != at.end(); ++child, ++index) {
        if (findPath(*child, wanted, path, earlier)) {
            path.insert(0, at.is_object() ? "." + child.key() : fmt::format("[{}]", index));
            return true;
        }
    }
    return false;
}

} // namespace

struct JsonInput::Document {
    std::filesystem::path file;
    std::string text;
    OrderedJson root;
};

JsonInput JsonInput::read(const std::filesystem::path& file) {
    return parse(readText(file, maxBytes), file);
}

JsonInput JsonInput::parse(std::string text, const std::filesystem::path& file) {
    requirePlainStructure(text, file);
    const auto document = std::make_shared<Document>(Document{file, std::move(text)});
    try {
        PolledText polled(document->text);
        std::istream stream(&polled);
        document->root = OrderedJson::parse(stream);
    } catch (const OrderedJson::parse_error& error) {
        const std::string_view message = error.what();
        throw Error({file, lineAtOffset(document->text, error.byte - 1)},
                    "this is not valid JSON: " +
                        asUtf8(message.substr(message.find(": ") + 2, 200)));
    } catch (const OrderedJson::out_of_range&) {
        throw Error({file}, "a number is so large that it would overflow");
    }
    return {document, document->root};
}

void JsonInput::refuse(const std::string& cause) const {
    std::string path;
    std::size_t earlier = 0;
    findPath(document_->root, value_, path, earlier);
    std::size_t line = 0;
    forEachToken(document_->text, [&](std::size_t offset, std::string_view token) {
        const bool startsValue = token.back() != ':' && token != "]" && token != "}";
        line = startsValue && earlier-- == 0 ? lineAtOffset(document_->text, offset) : 0;
        return line == 0;
    });
    throw Error({document_->file, line}, path.empty() ? cause : path.substr(1) + ": " + cause);
}

JsonInput JsonInput::operator[](const std::string& key) const {
    if (const auto found = find(key)) {
        return *found;
    }
    refuse(inQuotes(key) + " is missing");
}

std::optional<JsonInput> JsonInput::find(const std::string& key) const {
    if (!value_->is_object()) {
        refuse("an object in braces was expected");
    }
    const auto found = value_->find(key);
    if (found == value_->end() || found->is_null()) {
        return std::nullopt;
    }
    return JsonInput(document_, *found);
}

std::vector<std::string> JsonInput::keys() const {
    find("");
    std::vector<std::string> names;
    for (const auto& entry : value_->items()) {
        names.push_back(entry.key());
    }
    return names;
}

void JsonInput::allowOnly(const std::vector<std::string>& allowed) const {
    for (const std::string& key : keys()) {
        if (std::ranges::find(allowed, key) == allowed.end()) {
            JsonInput(document_, value_->at(key))
                .refuse(inQuotes(key) + " is not a known key. " + suggestionFor(key, allowed));
        }
    }
}

std::vector<JsonInput> JsonInput::items() const {
    if (!value_->is_array()) {
        refuse("a list in square brackets was expected");
    }
    std::vector<JsonInput> all;
    for (const OrderedJson& item : *value_) {
        all.push_back({document_, item});
    }
    return all;
}

std::vector<JsonInput> JsonInput::items(std::size_t fewest, std::size_t most) const {
    std::vector<JsonInput> all = items();
    if (all.size() < fewest || all.size() > most) {
        refuse(fmt::format("the list has {}, and needs {} {}", counted(all.size(), "item"),
                           fewest == most        ? "exactly"
                           : all.size() < fewest ? "at least"
                                                 : "at most",
                           all.size() < fewest ? fewest : most));
    }
    return all;
}

bool JsonInput::isText() const {
    return value_->is_string();
}

bool JsonInput::isNumber() const {
    return value_->is_number();
}

std::string JsonInput::text() const {
    if (!isText()) {
        refuse("text in quotes was expected");
    }
    return *value_;
}

double JsonInput::number() const {
    if (!isNumber()) {
        refuse("a number was expected");
    }
    return *value_;
}

std::int64_t JsonInput::integer(std::int64_t low, std::int64_t high) const {
    const double size = std::abs(number());
    const bool isExact = value_->is_number_unsigned()
                             ? value_->get<std::uint64_t>() <= INT64_MAX
                             : value_->is_number_integer() || size < 0x1p53;
    if (!isExact) {
        refuse(value_->dump() + " is so large that it would overflow");
    }
    if (size != std::floor(size)) {
        refuse(value_->dump() + " is not a whole number");
    }
    const auto whole = value_->get<std::int64_t>();
    if (whole < low || whole > high) {
        refuse(fmt::format("{} is out of range: it must be from {} to {}", whole, low, high));
    }
    return whole;
}

bool JsonInput::boolean() const {
    if (!value_->is_boolean()) {
        refuse("true or false was expected");
    }
    return *value_;
}

} // namespace pitwright
