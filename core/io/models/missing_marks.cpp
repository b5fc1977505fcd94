#include "core/io/models/missing_marks.h"

#include "core/io/models/marked_numbers.h"

namespace pitwright {

void replaceMissingMarks(Table& table, const std::optional<std::vector<double>>& marks,
                         const std::vector<std::size_t>& coordinates,
                         std::optional<std::size_t> value, std::vector<std::string>& warnings) {
    for (const Doubt& doubt : replaceMarkedNumbers(table, marks, coordinates, value, false)) {
        warnings.push_back(doubt.message());
    }
}

} // namespace pitwright
