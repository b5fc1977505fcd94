#include "core/finance/financial_model.h"
#include "tests/support/checks.h"

#include <cmath>
#include <random>

using namespace pitwright;

class FinancialModelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSmallSheetIsAsWorkedByHand() {
        const std::vector<MiningPeriod> mining{{30}, {110}, {0, false}, {210}};
        const FinancialModel model(mining,
                                   {.capital = {{120}},
                                    .constructionPeriods = 1,
                                    .fixedCost = 10,
                                    .closureCost = 25,
                                    .taxPercent = 50,
                                    .depreciationPeriods = 2,
                                    .timing = CashTiming::end},
                                   100);
        // Depreciation of 60 twice leaves a loss of 40, which the next 40 of profit uses up.
        QCOMPARE(model.cash(), (std::vector<double>{-120, 20, 100, 0, 100, -25}));
        QCOMPARE(model.npv, -120 / 2.0 + 20 / 4.0 + 100 / 8.0 + 100 / 32.0 - 25 / 64.0);
        QCOMPARE(paybackOf(model.cash()).value_or(-1), 3.0);
    }

    void aRateIsFoundAgainFromTheOutlayThatItPays() {
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            std::mt19937_64 random(seed);
            const double rate = std::uniform_real_distribution(-0.5, 2.0)(random);
            std::vector<double> cash{0};
            for (std::uint64_t period = 1; period <= 1 + seed % 40; ++period) {
                cash.push_back(std::uniform_real_distribution(1e6, 1e9)(random));
                cash.front() -= cash.back() / std::pow(1 + rate, period);
            }
            FOR_SEED(seed,
                     VERIFY_NEAR(internalRateOf(cash).percent.value_or(NAN), 100 * rate, 1e-7));
        }
    }

    void aCashFlowWithNoRateSaysWhy() {
        const auto remarkOn = [](const std::vector<double>& cash) {
            const InternalRate rate = internalRateOf(cash);
            return rate.percent ? "it has one" : rate.remark;
        };
        VERIFY_HAS(remarkOn({}), "no period has a positive cash flow");
        VERIFY_HAS(remarkOn({0, 5, 5, -1}), "no outlay comes before the income");
        VERIFY_HAS(remarkOn({-10, 11, -10}), "negative at every rate");
        // -(1 - 1.1x)(1 - 1.5x)(1 - 2x), where x discounts one period.
        VERIFY_HAS(remarkOn({-1, 4.6, -6.85, 3.3}), "0 at each of 10%, 50%, 100%");
        QVERIFY(!paybackOf(std::vector<double>{-10, 11, -10}));
    }
};

QTEST_APPLESS_MAIN(FinancialModelTest)
#include "financial_model_test.moc"
