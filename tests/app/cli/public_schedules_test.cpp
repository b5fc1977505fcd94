#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/program.h"

#include <cmath>
#include <fstream>
#include <map>
#include <span>
#include <sstream>

using namespace pitwright;

namespace {

/// By section, the numbers on each line. It shares nothing with the program's readers.
using Sections = std::map<std::string, std::vector<std::vector<double>>>;

Sections sectionsIn(const std::filesystem::path& file) {
    Sections sections;
    std::ifstream input(file);
    std::string section;
    for (std::string line; std::getline(input, line);) {
        if (const std::size_t colon = line.find(':'); colon != std::string::npos) {
            section = line.substr(0, colon);
            std::ranges::replace(section, ' ', '_');
            line.erase(0, colon + 1);
        }
        std::erase(line, 'L');
        std::istringstream words(line);
        if (std::vector<double> numbers(std::istream_iterator<double>(words), {});
            !numbers.empty()) {
            sections[section].push_back(std::move(numbers));
        }
    }
    return sections;
}

/// HUGE_VAL for never.
struct Solution {
    double periodOf(double block) const {
        const auto found = periods.find(block);
        return found == periods.end() ? HUGE_VAL : found->second;
    }

    std::map<double, double> periods;
};

int breachesOfPrecedence(const std::string& stem, const Solution& solution) {
    int breaches = 0;
    Sections listed = sectionsIn(stem + ".prec");
    for (const std::vector<double>& row : listed[""]) {
        for (const double needed : std::span(row).subspan(2)) {
            breaches += solution.periodOf(needed) > solution.periodOf(row[0]) ? 1 : 0;
        }
    }
    if (!listed[""].empty()) {
        return breaches;
    }
    // Cubes at 45 degrees, over 8 benches.
    Sections positions = sectionsIn(stem + ".blocks");
    const auto& blocks = positions[""];
    std::vector<double> periods;
    std::ranges::transform(blocks, std::back_inserter(periods),
                           [&](const auto& block) { return solution.periodOf(block[0]); });
    for (std::size_t low = 0; low < blocks.size(); ++low) {
        for (std::size_t high = 0; periods[low] < HUGE_VAL && high < blocks.size(); ++high) {
            const double* from = blocks[low].data();
            const double* to = blocks[high].data();
            const double rise = to[3] - from[3];
            breaches +=
                rise > 0 && rise <= 8 && periods[high] > periods[low] &&
                        std::pow(to[1] - from[1], 2) + std::pow(to[2] - from[2], 2) <= rise * rise
                    ? 1
                    : 0;
        }
    }
    return breaches;
}

} // namespace

/// The listed values and the LP bounds are MineLib's.
class PublicSchedulesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { requirePublicData(); }

    void beatsTheListedSchedule_data() {
        QTest::addColumn<double>("listed");
        QTest::addColumn<double>("relaxed");
        QTest::addColumn<QString>("options");
        QTest::newRow("newman1") << 23'483'671.0 << 24'486'184.0 << "";
        QTest::newRow("zuck_small") << 788'652'600.0 << 854'182'396.0 << "";
        QTest::newRow("kd") << 396'858'193.0 << 409'498'555.0 << "";
        QTest::newRow("marvin") << 820'726'048.0 << 863'916'131.0
                                << "--slope 45 --benches 8 --block-size 30,30,30";
    }

    void beatsTheListedSchedule() {
        QFETCH(const double, listed);
        QFETCH(const double, relaxed);
        QFETCH(const QString, options);
        const Scratch scratch;
        const std::string stem = inPublicData(std::string("minelib/") + QTest::currentDataTag());
        const Outcome run =
            runCli({"schedule", stem + ".cpit", "--json", "--solution", scratch / "a.sol"},
                   options.toStdString());
        VERIFY_NEAR(run.number("/upper_bound") / relaxed, 1.005, 0.005);

        Solution solution;
        Sections rows = sectionsIn(scratch / "a.sol");
        for (const std::vector<double>& row : rows[""]) {
            QVERIFY(solution.periods.emplace(row.at(0), row.at(2)).second);
        }
        Sections cpit = sectionsIn(stem + ".cpit");
        const double rate = cpit.at("DISCOUNT_RATE")[0][0];
        double npv = 0;
        for (const std::vector<double>& row : cpit.at("OBJECTIVE_FUNCTION")) {
            npv += row[1] / std::pow(1 + rate, solution.periodOf(row[0]));
        }
        VERIFY_NEAR(run.number("/npv"), npv, 1);
        QCOMPARE_GE(npv, listed);
        QCOMPARE_GE(npv, 0.98 * relaxed);

        std::map<std::pair<double, double>, double> room;
        for (const std::vector<double>& row : cpit.at("RESOURCE_CONSTRAINT_LIMITS")) {
            room[{row[0], row[1]}] = row[2];
        }
        for (const std::vector<double>& row : cpit.at("RESOURCE_CONSTRAINT_COEFFICIENTS")) {
            if (const double period = solution.periodOf(row[0]); period < HUGE_VAL) {
                QCOMPARE_GT((room[{row[1], period}] -= row[2]), -1e-6);
            }
        }
        QCOMPARE(breachesOfPrecedence(stem, solution), 0);
    }
};

QTEST_GUILESS_MAIN(PublicSchedulesTest)
#include "public_schedules_test.moc"
