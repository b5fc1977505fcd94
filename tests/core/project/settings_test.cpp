#include "core/exports/assumptions.h"
#include "core/project/project_file.h"
#include "core/project/settings/scenario_fields.h"
#include "core/project/settings/scenario_settings.h"
#include "core/project/settings/setting_labels.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QRegularExpression>

#include <set>

using namespace pitwright;

namespace {

Project projectWithEveryKey() {
    return readProject(inSource("tests/releases/0.1.0/every-key.pitwright"));
}

Scenario porphyry() {
    return readProject(inSource("sample_deposits/porphyry.pitwright")).scenario();
}

std::string textOf(Scenario scenario, const std::string& key) {
    return findSetting(settingsOf(scenario), key).text();
}

std::string linesOf(const ReportTable& table) {
    std::string lines;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        lines += table.textAt(row, 0) + " = " + table.textAt(row, 1) + "\n";
    }
    return lines;
}

} // namespace

class SettingsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everySettingTakesBackItsOwnText() {
        std::size_t count = 0;
        for (Scenario& saved : projectWithEveryKey().scenarios) {
            const std::string asSaved = FieldWriter::jsonOf(saved).dump();
            for (const BoundSetting& setting : settingsOf(saved)) {
                if (setting.about.applies && setting.kind != BoundSetting::Kind::byName &&
                    !setting.text().empty()) {
                    Scenario typed = saved;
                    changeSetting(typed, setting.key, setting.text());
                    QCOMPARE(FieldWriter::jsonOf(typed).dump(), asSaved);
                    ++count;
                }
            }
        }
        QCOMPARE_GT(count, 60U);
    }

    void itemsGoByNameOrByPlace() {
        Scenario scenario = porphyry();
        changeSetting(scenario, "economics.products.Cu.price", "4.5");
        changeSetting(scenario, "economics.products.#2.price", "cu_pct * 2");
        changeSetting(scenario, "economics.processes.#1.min_grade.Cu", "0.2");
        QCOMPARE(scenario.economics.products[0].price.text, "4.5");
        QCOMPARE(scenario.economics.products[1].price.text, "cu_pct * 2");
        QCOMPARE(scenario.economics.processes[0].minGrade.at("Cu").text, "0.2");
        changeSetting(scenario, "economics.processes.#1.min_grade.Cu", "");
        QCOMPARE(scenario.economics.processes[0].minGrade.size(), 0U);

        scenario.slopes.zones = {{.name = "N.E. wall"}, {.name = "Till"}, {.name = "Till"}};
        changeSetting(scenario, "slopes.zones.N.E. wall.rosette", "0:40,90:50");
        QCOMPARE(scenario.slopes.zones[0].rosette.toString(), "0:40,90:50");
        VERIFY_REFUSES(changeSetting(scenario, "slopes.zones.Till.rosette", "30"),
                       "slopes.zones.#2.rosette");
    }

    void emptyTextRestoresTheDefault() {
        Scenario scenario = porphyry();
        changeSetting(scenario, "economics.mining_recovery", "");
        changeSetting(scenario, "shells.mining_limit", "");
        changeSetting(scenario, "shells.discount_percent", "3");
        changeSetting(scenario, "shells.discount_percent", "");
        QCOMPARE(scenario.economics.miningRecovery.text, "1");
        QVERIFY(!scenario.shells.capacity.mining);
        QCOMPARE(scenario.shells.discountPercent, 10);
    }

    void aCostOfDepthStartsFromItsElevation() {
        Scenario scenario = porphyry();
        scenario.economics.depthCost.reset();
        VERIFY_REFUSES(changeSetting(scenario, "economics.depth_cost.below", "0.01"),
                       "first give economics.depth_cost.elevation");
        changeSetting(scenario, "economics.depth_cost.elevation", "900");
        changeSetting(scenario, "economics.depth_cost.below", "0.01");
        VERIFY_NEAR(scenario.economics.depthCost.value().at(800), 1, 1e-12);
        VERIFY_REFUSES(changeSetting(scenario, "economics.depth_cost.elevation", ""),
                       "it needs a value");
    }

    void aBadChangeIsRefusedWhole_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        QTest::newRow("shells.discount_percent")
            << "101"
            << "“Discount rate” must be from 0 to 100 %, and is 101";
        QTest::newRow("shells.mining_limit") << "0"
                                             << "“Mining limit” must be above 0 t, and is 0";
        QTest::newRow("shells.factors") << "1:0:1"
                                        << "is not a factor";
        QTest::newRow("schedule.periods") << "2.5"
                                          << "is not a whole number";
        QTest::newRow("economics.processes.#1.recovery.Zn") << "90"
                                                            << "must be from 0 to 1, and is 90";
        QTest::newRow("economics.processes.#1.recovery") << "0.9"
                                                         << "recovery.NAME";
        QTest::newRow("economics.products.Cu.price") << ""
                                                     << "it needs a value";
        QTest::newRow("economics.products.Cu.prise")
            << "4"
            << "Did you mean \"economics.products.Cu.price\"?";
        QTest::newRow("economics.ton") << "long"
                                       << "is not one of metric, short";
        QTest::newRow("economics.waste_value") << "-5"
                                               << "it would have no effect";
        QTest::newRow("economics.processes.#1.recovery.CU") << ""
                                                            << "there is no entry \"CU\" to remove";
        QTest::newRow("haulage.dumps.#1.name") << ""
                                               << "it needs a value";
    }

    void aBadChangeIsRefusedWhole() {
        QFETCH(const QString, text);
        QFETCH(const QString, message);
        Scenario scenario = porphyry();
        VERIFY_REFUSES(changeSetting(scenario, QTest::currentDataTag(), text.toStdString()),
                       message.toStdString());
        QCOMPARE(FieldWriter::jsonOf(scenario).dump(), FieldWriter::jsonOf(porphyry()).dump());
    }

    void aProjectMustGiveEachRequiredSetting() {
        const Scratch scratch;
        const Project project{.modelFile = scratch / "m.csv", .scenarios = {porphyry()}};
        const WrittenJson saved = WrittenJson::parse(projectText(project, scratch / "p.pitwright"));
        for (const std::string path :
             {"economics/mining_cost", "economics/products/0/price",
              "economics/processes/0/recovery", "development/tasks/0/crash_cost",
              "haulage/dumps/0/capacity"}) {
            const WrittenJson removal = {{{"op", "remove"}, {"path", "/scenarios/0/" + path}}};
            VERIFY_REFUSES(readProject(scratch.write("p.pitwright", saved.patch(removal).dump())),
                           '"' + path.substr(path.rfind('/') + 1) + "\" is missing");
        }
    }

    /// A release let these be typed and saved, so its projects must still open.
    void aSavedNumberOutOfRangeIsStillRead() {
        const Scratch scratch;
        Project project{.modelFile = scratch / "m.csv", .scenarios = {porphyry()}};
        project.scenario().economics.miningRecovery = 95;
        writeProject(project, scratch / "p.pitwright");
        QCOMPARE(
            textOf(readProject(scratch / "p.pitwright").scenario(), "economics.mining_recovery"),
            "95");
    }

    void theReportGivesEachSettingWithItsUnit() {
        Project project{.scenarios = {porphyry()}};
        project.options.lengthUnit = LengthUnit::feet;
        project.scenario().shells = {};
        const std::string lines = linesOf(assumptionsOf(project, {"schedule"}));
        VERIFY_HAS(std::string_view(lines), "Import: Lengths in = ft\n");
        VERIFY_HAS(std::string_view(lines), "Slopes: Slope = 45° all round\n");
        VERIFY_HAS(std::string_view(lines),
                   "Economics: Products: Cu = grade cu_pct; grade in %; price 3.9 /lb;");
        VERIFY_HAS(std::string_view(lines), "Shells: Discount rate = 10 %\n");
        QCOMPARE(lines.find("Schedule:"), std::string::npos);
    }

    void messagesNameSettingsThatExistAndNoFlag() {
        const QRegularExpression mention("‹([a-z_.]+)");
        const QRegularExpression flag("^[^/\\n]*\"[^\"\\n]*--[a-z].*",
                                      QRegularExpression::MultilineOption);
        std::set<std::string> keys;
        for (const auto& entry : std::filesystem::recursive_directory_iterator(inSource("core"))) {
            if (entry.path().extension() == ".cpp") {
                const QString source = QString::fromStdString(bytesOf(entry.path()));
                QCOMPARE(flag.match(source).captured(), "");
                for (const QRegularExpressionMatch& match : mention.globalMatch(source)) {
                    keys.insert(match.captured(1).toStdString());
                }
            }
        }
        QCOMPARE_GT(keys.size(), 20U);
        for (const std::string& key : keys) {
            QVERIFY2(!labelOfSetting(key).empty(), key.c_str());
        }
    }

    void aMentionIsWordedByItsLabel() {
        QCOMPARE(inLabels("give ‹model.length_unit=ft›, ‹model.grid=NX,NY,NZ› or ‹slopes.rosette›"),
                 "give “Lengths in” ft, “Cells” or “Slope”");
        QCOMPARE(inLabels("the column \"‹Au›\" is --pad › ‹"), "the column \"‹Au›\" is --pad › ‹");
    }

    void aDoubtIsAcceptedInAnyProgramsWords() {
        const Doubt doubt{.place = {"/data/m.csv"},
                          .cause = "3 rows are odd. Give ‹model.z_down›, or not."};
        const auto isCoveredBy = [&](const std::string& message) {
            return AcceptedDoubt{.message = message}.covers(doubt);
        };
        QVERIFY(isCoveredBy(AcceptedDoubt::of(doubt).message));
        QVERIFY(isCoveredBy("/old/m.csv: 3 rows are odd. Give --z-down, or not."));
        QVERIFY(isCoveredBy(inLabels(doubt.message())));
        QVERIFY(!isCoveredBy("m.csv: 4 rows are odd. Give --z-down, or not."));
        QVERIFY(!isCoveredBy("m.csv: 3 rows are odd. Give --z-down, or else."));
    }

    void theCurrencyIsAShortLabelThatIsSavedOnlyIfNamed() {
        Scenario scenario = porphyry();
        QCOMPARE(textOf(scenario, "finance.currency"), "USD");
        changeSetting(scenario, "finance.currency", "тыс. рублей");
        QCOMPARE(FieldWriter::jsonOf(scenario)["finance"].dump(), "{\"currency\":\"тыс. рублей\"}");
        VERIFY_REFUSES(changeSetting(scenario, "finance.currency", "Australian dollars"),
                       "at most 12 characters");
        changeSetting(scenario, "finance.currency", "");
        QVERIFY(!FieldWriter::jsonOf(scenario).contains("finance"));
    }

    void aRecoveryByRockGoesByProductAndRock() {
        Scenario scenario = porphyry();
        scenario.economics.products.push_back({.name = "Cu.eq"});
        const auto& tables = scenario.economics.processes[0].recoveryByRock;
        const std::string byName = "economics.processes.Mill.recovery_by_rock";
        const std::string byPlace = "economics.processes.#1.recovery_by_rock";
        QCOMPARE(findSetting(settingsOf(scenario), byPlace + ".Au.oxide").text(), "");
        QCOMPARE(tables.size(), 1U);
        QCOMPARE(textOf(scenario, byName + ".Cu.leached cap"), "0.3");

        changeSetting(scenario, byPlace + ".Au.zone 1.2", "0.4");
        changeSetting(scenario, byName + ".Cu.eq.ox.", "0.5");
        changeSetting(scenario, byName + ".Cu.eq", "0.6");
        QCOMPARE(textOf(scenario, byName),
                 "Au: zone 1.2 0.4; Cu: eq 0.6, leached cap 0.3; Cu.eq: ox. 0.5");
        changeSetting(scenario, byPlace + ".Au.zone 1.2", "");
        QCOMPARE(scenario.economics.processes[0].recoveryByRock.count("Au"), 0U);

        VERIFY_REFUSES(changeSetting(scenario, byName + ".Au.oxide", "88"), "must be from 0 to 1");
        VERIFY_REFUSES(changeSetting(scenario, byName + ".Au", "0.8"), "recovery_by_rock.Au.NAME");
        VERIFY_REFUSES(changeSetting(scenario, byName, "0.8"), "recovery_by_rock.PRODUCT.ROCK");
        VERIFY_REFUSES(changeSetting(scenario, byName + ".Zn.oxide", "0.8"),
                       "is not a product and a rock");
        VERIFY_HAS(linesOf(assumptionsOf({.scenarios = {porphyry()}}, {})),
                   "recovery (Au 0.65, Cu 0.87); recovery by rock (Cu: leached cap 0.3)");
    }
};

QTEST_APPLESS_MAIN(SettingsTest)
#include "settings_test.moc"
