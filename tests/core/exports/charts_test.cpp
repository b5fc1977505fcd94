#include "core/exports/pit_report.h"
#include "core/exports/schedule_report.h"
#include "core/exports/shell_report.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"

using namespace pitwright;

class ChartsTest : public QObject {
    Q_OBJECT

    const Project project_ = projectFor(inSource("sample_deposits/vein.pitwright"));
    const Deposit deposit_ = *loadDeposit(project_);

    static Figure firstFigureOf(const ReportDocument& report) {
        return std::get<Figure>(*std::ranges::find_if(
            report.parts, [](const auto& part) { return std::holds_alternative<Figure>(part); }));
    }

    static std::size_t shapesFilledWith(Colour colour, const Figure& figure) {
        return std::ranges::count(figure.shapes, colour, &Figure::Shape::fill);
    }

    static bool hasLabel(const Figure& figure, const std::string& text) {
        return std::ranges::count(figure.labels, text, &Figure::Label::text) > 0;
    }

private Q_SLOTS:
    void anAxisEndsAtTheNextRoundNumber() {
        const Plot::Span down{0, 130};
        const Plot::Span span = roundSpanUp({0, 1340e6}, down);
        QCOMPARE(span.from, 0.0);
        QCOMPARE(span.to, 1500e6);
        QCOMPARE(roundSpanUp({0, 2000}, down).to, 2000.0);
        Figure figure;
        Plot(figure, {0, 100}, down, {0, 1}, span).yAxis("Value", Plot::Ticks::amounts);
        QVERIFY(hasLabel(figure, "1500 M"));
    }

    void bothEndsOfAnyAxisAreLabelled() {
        for (const double height : {10.0, 64.0, 100.0, 157.0, 292.0, 700.0}) {
            for (int size = 0; size < 400; ++size) {
                const double high = 0.001 * std::pow(1.07, size);
                for (const double low : {0.0, -0.01 * high, -3 * high, 0.9 * high}) {
                    const Plot::Span down{0, height};
                    const Plot::Span span = roundSpanUp({low, high}, down);
                    QVERIFY(span.from <= low + 1e-8 * high && span.to >= high * (1 - 1e-8));
                    Figure figure;
                    Plot(figure, {0, 100}, down, {0, 1}, span).yAxis("", Plot::Ticks::amounts);
                    figure.labels.pop_back();
                    VERIFY_NEAR(figure.labels.front().at[1], height, 1e-6);
                    VERIFY_NEAR(figure.labels.back().at[1], 0, 1e-6);
                }
            }
        }
    }

    void aReportOfShellsHasNoSelectionBand() {
        const Scenario& scenario = project_.scenario();
        const ShellStudy study(deposit_, solveShells(deposit_, scenario), scenario.shells);
        const PitResult result = study.resultOf(deposit_, study.finalPit(), false);
        const Figure chart = firstFigureOf(reportOn({project_, deposit_, result, &study}));
        const Colour band = mix(ink::accent, ink::white, 0.6);
        QCOMPARE(chart.title, "Pit-by-pit chart");
        QCOMPARE(shapesFilledWith(band, chart), 0U);
        QCOMPARE(shapesFilledWith(band, pitByPitChart(deposit_, study, 0, 900, 340)), 1U);
    }

    void aReportOfAScheduleHasNoSelectionBandAndIsHeadedInWords() {
        Scenario scenario = project_.scenario();
        scenario.schedule.timeLimit = 0.1;
        const auto plan = planProduction(deposit_, scenario);
        const PitResult result = plan->resultOf(deposit_, {ScheduleKind::blocks, 0}, false);
        const Figure chart =
            firstFigureOf(reportOn({project_, deposit_, result, nullptr, plan.get()}));
        QCOMPARE(shapesFilledWith(ink::faint, chart), 0U);
        QCOMPARE(shapesFilledWith(ink::faint, scheduleChart(deposit_, plan->byBlocks, 0, 900, 320)),
                 3U);
        for (const char* heading : {"Tonnes mined", "Au grade, g/t", "Cash flow"}) {
            QVERIFY2(hasLabel(chart, heading), heading);
        }
    }
};

QTEST_GUILESS_MAIN(ChartsTest)
#include "charts_test.moc"
