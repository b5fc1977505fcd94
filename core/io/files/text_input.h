#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace pitwright {

enum class Encoding {
    utf8,
    windows1252,
    utf16LittleEndian,
    utf16BigEndian,
    windows874,
    windows932,
    windows936,
    windows949,
    windows950,
    windows1250,
    windows1251,
    windows1253,
    windows1254,
    windows1255,
    windows1256,
    windows1257,
    windows1258,
};

/// The one place where text is read. It unzips, decodes UTF-16 and Windows' code pages, drops a
/// byte-order mark and turns lone carriage returns into line feeds. Other bytes pass as they are:
/// see asUtf8. A sheet of an Excel workbook comes as lines of CSV.
///
/// Throws Error for a file that is missing, empty, binary, damaged or cut short inside its gzip,
/// and for one that changes while it is read.
class TextInput {
public:
    static constexpr std::size_t maxLineBytes = std::size_t{16} << 20;

    explicit TextInput(std::filesystem::path file, std::optional<Encoding> encoding = {},
                       const std::optional<std::string>& sheet = {});

    /// Replaces `lines` with some whole lines, each ending in a line feed. False at the end.
    bool next(std::string& lines);

    const std::filesystem::path& file() const { return file_; }
    double fractionRead() const;

    /// True if the file is UTF-16, or starts with a byte-order mark.
    bool isMarkedAsUnicode() const { return marked_; }

    /// Known once next() has returned false.
    bool lastLineWasUnended() const { return unended_; }

    /// As given or detected. Windows-1252 is not detected here, but field by field.
    Encoding encoding() const { return encoding_; }
    /// The workbook's sheets. The first is the one that is read.
    const std::vector<std::string>& sheets() const { return sheets_; }

private:
    struct Source;

    std::size_t appendRaw(std::string& bytes);
    void startDecoding(std::string& start, std::optional<Encoding> given);
    void decode(std::string& text);
    bool appendText(std::string& text);

    std::filesystem::path file_;
    std::shared_ptr<Source> source_;
    std::vector<std::string> sheets_;
    Encoding encoding_ = Encoding::utf8;
    std::string undecoded_;
    std::string partLine_;
    bool returnsEndLines_ = false;
    bool unended_ = false;
    bool marked_ = false;
};

inline constexpr const char* unendedLineWarning =
    "the last line has no line end. Check that the file was not cut short.";

/// The whole of a small file, as UTF-8. Throws Error if it is longer than `maxBytes`.
std::string readText(const std::filesystem::path& file, std::size_t maxBytes);

/// In lower case and with its dot, looking through ".gz".
std::string extensionOf(const std::filesystem::path& file);

} // namespace pitwright
