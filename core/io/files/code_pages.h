#pragma once

#include "core/io/files/text_input.h"

namespace pitwright {

/// As in the setting, in the order of the enumeration.
const std::vector<std::string>& encodingNames();
const std::string& nameOf(Encoding encoding);

/// True for one of Windows' own, in which the plain letters and digits are as in ASCII.
bool isCodePage(Encoding encoding);
/// Empty for a number that is not one of them.
std::optional<Encoding> codePageNumbered(std::string_view number);

/// Adds `bytes` to `text` as UTF-8, and leaves in them only an unfinished last character. Throws
/// Error if the system lacks the code page.
void decodeCodePage(Encoding page, std::string& bytes, std::string& text);
/// Letters that it lacks become question marks.
std::string toCodePage(Encoding page, std::string_view text);

/// True for text that is not UTF-8, and whose words are made wholly of letters beyond ASCII, as
/// Russian ones are in Windows-1251 and hardly any are in Windows-1252.
bool looksCyrillic(std::string_view bytes);

} // namespace pitwright
