#pragma once

#include <string>
#include <unordered_map>
#include <vector>

namespace pitwright {

/// Numbers the categories of a column as they come. Spellings that differ only in letter case are
/// one category, under the first.
class CategoryCodes {
public:
    /// Adds to `categories` if it is new.
    double codeOf(const std::string& spelling, std::vector<std::string>& categories);

private:
    std::unordered_map<std::string, double> codes_;
};

} // namespace pitwright
