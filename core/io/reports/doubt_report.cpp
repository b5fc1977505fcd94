#include "core/io/reports/doubt_report.h"

namespace pitwright {

ReportTable doubtTable(std::span<const Doubt> doubts) {
    ReportTable table{"Doubts", {{"State"}, {"Kind"}, {"What to check"}, {"Size"}, {"Setting"}}};
    for (const Doubt& doubt : doubts) {
        table.rows.push_back({doubt.isAccepted ? "Accepted" : "Open", nameOf(doubt.kind),
                              doubt.message(), sizeText(doubt.size), doubt.setting});
    }
    return table;
}

} // namespace pitwright
