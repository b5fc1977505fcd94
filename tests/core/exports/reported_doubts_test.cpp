#include "core/exports/reported_doubts.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"

using namespace pitwright;

class ReportedDoubtsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aDoubtsLineEndsWithItsSettingsLabel() {
        const Project project = projectFor(inSource("sample_deposits/vein.pitwright"));
        for (const auto& [key, label] : {std::pair{"model.length_unit", "Lengths in"},
                                         {"model.path", "Model file"},
                                         {"economics", "Economics"},
                                         {"economics.default_density", "Default density"},
                                         {"economics.products", "Products"},
                                         {"economics.products.Ag.grade", "Ag, Grade"},
                                         {"slopes.zones", "Zones"}}) {
            const Doubt doubt{.cause = "Look.", .size = Doubt::Size::rows(2), .setting = key};
            QCOMPARE(reportLineOf(doubtsToReport(project, {doubt}).at(0)),
                     std::string("To check: Look. (2 rows; setting: ") + label + ")");
        }
    }
};

QTEST_GUILESS_MAIN(ReportedDoubtsTest)
#include "reported_doubts_test.moc"
