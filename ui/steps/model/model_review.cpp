#include "ui/steps/model/model_review.h"

#include "core/model/columns/attribute_summary.h"
#include "core/project/stages/pit_stages.h"
#include "core/project/study/grade_tonnage.h"
#include "core/support/text.h"

namespace pitwright {
namespace {

ReportTable columnSummaries(const Table& table,
                            const std::vector<std::optional<double>>& weightedMeans) {
    ReportTable summaries{"",
                          {{"Column"},
                           {"Missing", 0},
                           {"Least", 3},
                           {"Mean of rows", 3},
                           {"Mean by tonnes", 3},
                           {"Greatest", 3},
                           {"Holds"}}};
    for (const Attribute& attribute : table.attributes) {
        auto& row = summaries.rows.emplace_back(summaries.columns.size());
        row[0] = attribute.label();
        row[1] = static_cast<double>(attribute.missingCount);
        if (attribute.isText) {
            row[6] = listed(attribute.distinctTexts(12));
        } else if (const AttributeSummary summary = summarise(attribute); summary.count > 0) {
            row[2] = summary.least;
            row[3] = summary.mean;
            if (const auto& weighted = weightedMeans[summaries.rows.size() - 1]) {
                row[4] = *weighted;
            }
            row[5] = summary.greatest;
            row[6] = "numbers";
        }
    }
    return summaries;
}

} // namespace

std::shared_ptr<const ModelReview> ModelReviewKey::compute(Stages& stages,
                                                           const Progress& progress) const {
    const BlockModel& model = *stages.model();
    const auto review = std::make_shared<ModelReview>(ModelReview{
        reviewInput(stages.model(), project).accounts,
        columnSummaries(model.table, weightedMeansOf(model, project.scenario().economics))});
    try {
        review->deposit = stages.get(DepositKey{project.scenario().economics}, progress);
    } catch (const Error&) {
        return review; // The pit fails alike, and says why.
    }
    if (review->deposit) {
        const Pit everything{std::vector<Bench>(model.grid.columnCount())};
        review->totals =
            reservesOf(review->deposit->valuation, review->deposit->ground, everything);
    }
    return review;
}

} // namespace pitwright
