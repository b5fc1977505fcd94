#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/pipeline.h"

namespace pitwright {

/// What can be said of a study's input without solving it.
struct InputReview {
    /// As a pit would have them, but for those that follow from its shape.
    std::vector<Doubt> doubts;
    std::vector<std::string> warnings; ///< The doubts come first.
    /// The model's, with what becomes of each column.
    std::vector<FileAccount> accounts;
    /// Why no pit can be found as things stand. The doubts are then only the model's.
    std::optional<Error> obstacle;
};

InputReview reviewInput(const std::shared_ptr<const BlockModel>& model, const Project& project);

/// Of the parts of files, with a row for each.
ReportTable contentsTable(std::span<const FileAccount> accounts);

} // namespace pitwright
