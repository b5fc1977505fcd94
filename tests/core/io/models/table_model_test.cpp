#include "core/io/models/model_reader.h"
#include "core/support/random.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"

#include <fmt/format.h>

using namespace pitwright;

namespace {

const std::string plain = "x,y,z,value\n"
                          "105,210,2.5,-1.5\n"
                          "115,210,2.5,1200.25\n"
                          "105,230,2.5,3\n"
                          "115,230,7.5,-4\n";

std::string replaced(const std::string& text, const QString& old, const QString& replacement) {
    return QString::fromStdString(text).replace(old, replacement).toStdString();
}

std::string inUtf16(const std::string& text) {
    std::string bytes = "\xFF\xFE";
    for (const char letter : text) {
        bytes += {letter, '\0'};
    }
    return bytes;
}

Deposit load(const std::string& text, const ModelOptions& options = {},
             const std::string& name = "model.csv") {
    return depositIn(Scratch().write(name, text), options);
}

std::vector<double> moneyOf(const Deposit& deposit) {
    return {deposit.values.money().begin(), deposit.values.money().end()};
}

} // namespace

class TableModelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsEveryDialectAlike_data() {
        QTest::addColumn<std::string>("text");
        const std::string semicolons = replaced(plain, ",", ";");
        const std::string rows = plain.substr(plain.find('\n') + 1);
        QTest::newRow("plain") << plain;
        QTest::newRow("semicolons") << semicolons;
        QTest::newRow("decimal commas") << replaced(semicolons, ".", ",");
        QTest::newRow("thousands") << replaced(replaced(semicolons, ".", ","), "1200", "1.200");
        QTest::newRow("tabs") << replaced(plain, ",", "\t");
        QTest::newRow("blanks") << replaced(plain, ",", "   ");
        QTest::newRow("CRLF") << replaced(plain, "\n", "\r\n");
        QTest::newRow("CR") << replaced(plain, "\n", "\r");
        QTest::newRow("byte-order mark") << "\xEF\xBB\xBF" + plain;
        QTest::newRow("UTF-16") << inUtf16(plain);
        QTest::newRow("quotes") << replaced(plain, "1200.25", "\"1,200.25\"");
        QTest::newRow("trailing commas") << replaced(plain, "\n", ",\n");
        QTest::newRow("empty rows") << replaced(plain, "\n", "\n\n,,,\n");
        QTest::newRow("title and comment") << "Model of 2026\n# in metres\n" + plain;
        QTest::newRow("no header") << rows;
        QTest::newRow("Portuguese") << "Leste (m),NORTE,Cota,Valor\n" + rows;
    }

    void readsEveryDialectAlike() {
        QFETCH(std::string, text);
        const Deposit deposit = load(text);
        QCOMPARE(deposit.model().grid.blockSize, (Point{10, 20, 5}));
        QCOMPARE(deposit.model().grid.origin, (Point{100, 200, 0}));
        QCOMPARE(moneyOf(deposit), (std::vector<double>{-1.5, 1200.25, 3, 0, 0, 0, 0, -4}));
    }

    void infersTheGridOfShuffledSparseRoundedRows() {
        for (int seed = 0; seed < 150; ++seed) {
            Random random(seed);
            const auto size = [&] { return random.integer(8, 120) * 0.25; };
            const Grid grid{random.integer(8, 20),
                            random.integer(8, 20),
                            random.integer(8, 12),
                            {size(), size(), size()},
                            {random.real(-1e5, 9e5), random.real(0, 9e6), random.real(-400, 4e3)}};
            std::vector<std::string> rows;
            std::vector<double> money(grid.cellCount());
            for (std::size_t cell = 0; cell < money.size(); ++cell) {
                if (cell == 0 || cell + 1 == money.size() || random.chance(0.4)) {
                    const Point at = grid.centre(grid.indexOf(cell));
                    money[cell] = static_cast<double>(cell) - 500;
                    rows.push_back(
                        fmt::format("{},{:.2f},{:.2f},{:.2f}\n", money[cell], at.z, at.y, at.x));
                    std::swap(rows.back(), rows[random.integer<std::size_t>(0, rows.size() - 1)]);
                }
            }
            const Deposit deposit = load(fmt::format("value,zc,yc,xc\n{}", fmt::join(rows, "")));
            FOR_SEED(seed, QCOMPARE_EQ(moneyOf(deposit), money));
            VERIFY_NEAR(deposit.model().grid.blockSize.x, grid.blockSize.x, 0.002);
            VERIFY_NEAR(deposit.model().grid.origin.y, grid.origin.y, 0.02);
        }
    }

    void readsAGzippedListAcrossManyPieces() {
        std::string text;
        std::vector<double> money;
        for (int cell = 0; cell < 200'000; ++cell) {
            money.push_back(cell % 1000 - 700.5);
            text += fmt::format("{}\n", money.back());
        }
        const ModelOptions options{.grid = {.counts = {{100, 50, 40}}}};
        QCOMPARE(moneyOf(load(text, options, "list.dat.gz")), money);
        VERIFY_REFUSES(load(text + "\n\n12x\n", options), "line 200003");
    }

    /// Short whole numbers take a way of their own.
    void readsEachFormOfNumberInAList() {
        const std::vector<std::pair<std::string, double>> forms{{"0", 0},
                                                                {"-7", -7},
                                                                {"1234567", 1234567},
                                                                {"-9999998", -9999998},
                                                                {"12345678", 12345678},
                                                                {"-12345678", -12345678},
                                                                {"123456789", 123456789},
                                                                {"0042", 42},
                                                                {"12.5", 12.5},
                                                                {"3e2", 300},
                                                                {"+6", 6},
                                                                {"15 ", 15},
                                                                {"16\r", 16},
                                                                {"809", 809}};
        std::string text;
        std::vector<double> expected;
        for (const auto& first : forms) {
            for (const auto& second : forms) {
                text += first.first + "\n" + second.first + "\n";
                expected.insert(expected.end(), {first.second, second.second});
            }
        }
        ModelOptions options;
        options.grid.counts = {14, 14, 2};
        QCOMPARE(moneyOf(load(text, options)), expected);
        for (const std::string damaged : {"4:", ":4", "4-4", "--4", "x"}) {
            VERIFY_REFUSES(load("1\n2\n3\n" + damaged + "\n" + text.substr(9), options), "line 4");
        }
    }

    void findsAFewRowsAmongManyComments() {
        const std::string text = "x,y,z,value\n5,5,5,9\n15,5,5,-1\n# " + std::string(20'000, '=');
        QCOMPARE(moneyOf(load(text + "\n", {.grid = {.blockSize = {{10, 10, 10}}}})),
                 (std::vector{9.0, -1.0}));
    }

    void aDecimalCommaMayFirstShowLateInTheFile() {
        std::string text = "x;y;z;value\n";
        for (int cell = 0; cell < 40'000; ++cell) {
            text += fmt::format("{};{};{};{}\n", cell % 40, cell / 40 % 40, cell / 1600,
                                cell == 39'999 ? "2,5" : "-1");
        }
        QCOMPARE(moneyOf(load(text)).back(), 2.5);
    }

    void namesTheLineAndTheCause_data() {
        QTest::addColumn<std::string>("text");
        QTest::addColumn<std::string>("message");
        const auto row = [](const char* name, const std::string& text, const std::string& message) {
            QTest::newRow(name) << text << message;
        };
        row("empty", " \n", "model.csv: the file is empty");
        row("header only", "x,y,z,value\n", "is not followed by any rows");
        row("cut short", plain + "105,210", "line 6: this row has 2 fields");
        row("too long", plain + "105,210,7.5,1,2\n", "line 6: this row has 5 fields");
        row("word", replaced(plain, ",3\n", ",ore\n"),
            R"(line 4, column "value": "ore" is not a number)");
        row("two signs", replaced(plain, ",3\n", ",-+3\n"), R"("-+3" is not a number)");
        row("plus in brackets", replaced(plain, ",3\n", ",(+3)\n"), "is not a number");
        row("missing", replaced(plain, ",3\n", ",NA\n"), "line 4, column \"value\": the number is");
        row("infinite", replaced(plain, ",3\n", ",inf\n"), "line 4");
        row("absurd", replaced(plain, ",3\n", ",1e30\n"), "too great to be a block's value");
        row("repeated", plain + "105,230,2.5,9\n", "line 6: this block is in the same cell");
        row("far away", plain + "9000005,9000010,2.5,9\n", "would need a grid of");
        row("open quote", plain + "105,210,7.5,\"1\n", "line 6: a quote is opened");
        row("ambiguous", "x;y;z;value\n1;1;1;1,234\n2;1;1;-5\n", "decimals or thousands");
        row("a point among commas", "x;y;z;value\n1;1;1;1,5\n2;1;1;50.19\n",
            R"("50.19" is not a number, since the file is read with a decimal comma)");
        row("a comma among points", "x;y;z;value\n1;1;1;1.5\n2;1;1;50,19\n",
            R"("50,19" is not a number, since the file is read with a decimal point)");
        row("a place with the other mark", "x;y;z;value\n1;1;1;1,5\n2.0;1;1;2\n",
            R"("2.0" is not a number, since the file is read with a decimal comma)");
        row("no value", replaced(plain, "value", "au"), "name it with ‹model.value›");
        row("binary", std::string("ab\0\0\1\2cd", 8), "is not a text file");
        row("workbook", "PK\x03\x04zip", "a zip archive");
    }

    void namesTheLineAndTheCause() {
        QFETCH(std::string, text);
        QFETCH(std::string, message);
        VERIFY_REFUSES(load(text), message);
    }

    void aListMustFitItsGrid() {
        VERIFY_REFUSES(load("1\n-2\n3\n"), "bare list of 3 values");
        VERIFY_REFUSES(load("1\n-2\n3\n", {.grid = {.counts = {{2, 1, 2}}}}),
                       "found 3 values, but a grid of 2 x 1 x 2 needs 4");
    }

    void aGzipFileThatIsCutShortIsRefused() {
        const Scratch scratch;
        const auto file = scratch.write("model.csv.gz", plain);
        std::filesystem::resize_file(file, std::filesystem::file_size(file) - 6);
        VERIFY_REFUSES(readModel(file, {}), "the gzip file is cut short");
    }

    void aLastLineWithNoEndIsDoubted() {
        VERIFY_HAS(load(plain.substr(0, plain.size() - 1)).model().warnings.at(0), "cut short");
    }

    void neverMineCostsNoPrecision() {
        const Deposit deposit = load(replaced(plain, "-4", "-1e30"));
        QCOMPARE(deposit.values.toMoney(deposit.values[1]), 1200.25);
        QCOMPARE(deposit.values[7], -amountLimit);
        VERIFY_HAS(deposit.valuation.warnings().at(0), "never mine");
    }

    void decimalTiesStayTies() {
        const Deposit deposit = load("0.3\n-0.1\n-0.2\n", {.grid = {.counts = {{1, 1, 3}}}});
        QCOMPARE(deposit.values[0] + deposit.values[1] + deposit.values[2], 0);
    }
};

QTEST_APPLESS_MAIN(TableModelTest)
#include "table_model_test.moc"
