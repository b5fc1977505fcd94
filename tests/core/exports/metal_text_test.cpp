#include "core/exports/metal_text.h"
#include "tests/support/checks.h"

using namespace pitwright;

class MetalTextTest : public QObject {
    Q_OBJECT

    static std::string textOf(double amount, const std::string& name, GradeUnit grade,
                              PriceUnit price, Ton ton = Ton::metric) {
        return metalText(amount, {.name = name, .gradeUnit = grade, .priceUnit = price}, ton);
    }

private Q_SLOTS:
    void preciousMetalIsInTroyOunces() {
        const Product gold{
            .name = "Au", .gradeUnit = GradeUnit::gramsPerTonne, .priceUnit = PriceUnit::gram};
        const MetalAmount ounce = metalAsQuoted(31.1034768, gold, Ton::shortTon);
        VERIFY_NEAR(ounce.amount, 1, 1e-12);
        QCOMPARE(ounce.unit, "oz");
        // 167,000,000 / 31.1035 = 5,369,175
        QCOMPARE(metalText(167e6, gold, Ton::metric), "5.37 Moz");
        QCOMPARE(textOf(167e3, "Silver", GradeUnit::partsPerMillion, PriceUnit::kilogram),
                 "5.37 Moz");
        QCOMPARE(textOf(167e3, "Oro", GradeUnit::gramsPerTonne, PriceUnit::gram), "5.37 koz");
    }

    void otherProductsByTheKilogramAreInTonsOrCarats() {
        QCOMPARE(textOf(45e6, "Mo", GradeUnit::partsPerMillion, PriceUnit::kilogram), "45.0 kt");
        QCOMPARE(textOf(45e6, "Mo", GradeUnit::gramsPerTonne, PriceUnit::kilogram), "45.0 kt");
        // A short ton is 907.185 kg.
        QCOMPARE(textOf(45e6, "Co", GradeUnit::percent, PriceUnit::kilogram, Ton::shortTon),
                 "49.6 kst");
        QCOMPARE(textOf(5e5, "Gems", GradeUnit::caratsPerHundredTons, PriceUnit::gram), "2.50 Mct");
    }

    void amountsHaveThreeFiguresAndNoPrefixAboveMega() {
        const auto pounds = [](double amount) {
            return textOf(amount, "Cu", GradeUnit::percent, PriceUnit::pound);
        };
        QCOMPARE(pounds(4.0712e9), "4,070 Mlb");
        QCOMPARE(pounds(999'600), "1.00 Mlb");
        QCOMPARE(pounds(999'400), "999 klb");
        QCOMPARE(pounds(99.96), "100 lb");
        QCOMPARE(pounds(0.25), "0.250 lb");
        QCOMPARE(pounds(0), "0 lb");
    }
};

QTEST_GUILESS_MAIN(MetalTextTest)
#include "metal_text_test.moc"
