#include "core/support/number_parser.h"
#include "core/support/random.h"
#include "core/support/text.h"
#include "tests/support/checks.h"

#include <fmt/format.h>

using namespace pitwright;

class TextTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsNumbersAsPeopleWriteThem() {
        QCOMPARE(parseNumber(" +.5 "), 0.5);
        QCOMPARE(parseNumber("-1.5D3"), -1500);
        QCOMPARE(parseNumber("−2"), -2);
        QCOMPARE(parseNumber("12,5", ','), 12.5);
        QCOMPARE(parseGroupedNumber("1,234,567.5", '.'), 1234567.5);
        QCOMPARE(parseGroupedNumber("-1.234,5", ','), -1234.5);
        QCOMPARE(parseGroupedNumber("1 234,5", ','), 1234.5);
    }

    void refusesWhatIsNotOneFiniteNumber() {
        for (const char* text : {"", "-", ".", "inf", "nan", "1e999", "0x10", "1.2.3", "12m", "--1",
                                 "1,23", "0,123"}) {
            QVERIFY2(!parseGroupedNumber(text, '.'), text);
        }
        QVERIFY(!parseInteger("9223372036854775808"));
        QVERIFY(!parseInteger("1.0"));
    }

    void theFastPathIsCorrectlyRounded() {
        Random random(1);
        for (int trial = 0; trial < 100'000; ++trial) {
            const std::string text =
                fmt::format("{:.{}f}", random.real(-1e7, 1e7), random.integer(0, 8));
            double number = 0;
            QCOMPARE_EQ(scanPlainNumber(text.c_str(), '.', number), text.c_str() + text.size());
            QVERIFY2(number == QByteArray::fromStdString(text).toDouble(), text.c_str());
        }
    }

    void writesNumbersForReading() {
        QCOMPARE(grouped(-1234567.891, 2), "-1,234,567.89");
        QCOMPARE(grouped(-123), "-123");
        QCOMPARE(grouped(-0.0004, 3), "0.000");
        QCOMPARE(shortDecimal(1200, 3), "1200");
        QCOMPARE(shortDecimal(-0.0001, 2), "0");
        QCOMPARE(counted(1200, "bench"), "1,200 benches");
    }

    void takesOtherBytesAsWindows1252() {
        QCOMPARE(asUtf8("min\xE9rio \x80"), "minério €");
        QCOMPARE(asUtf8("minério"), "minério");
    }
};

QTEST_APPLESS_MAIN(TextTest)
#include "text_test.moc"
