#pragma once

#include "core/project/study/reserve_statement.h"
#include "ui/forms/plan_page.h"

namespace pitwright {

class TableSheet;

/// The statement of the study's pit, with its notes.
class StatementPane : public PlanPage {
public:
    explicit StatementPane(Document& document);

private:
    void refresh() override;
    void showAbsence(const QString& reason) override;

    TableSheet* sheet_;
    Stage<StatementKey> statement_{[this] { refresh(); }};
};

} // namespace pitwright
