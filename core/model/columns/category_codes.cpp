#include "core/model/columns/category_codes.h"

#include "core/support/letters.h"

namespace pitwright {

double CategoryCodes::codeOf(const std::string& spelling, std::vector<std::string>& categories) {
    const auto [entry, isNew] =
        codes_.try_emplace(foldedCase(spelling), static_cast<double>(categories.size()));
    if (isNew) {
        categories.push_back(spelling);
    }
    return entry->second;
}

} // namespace pitwright
