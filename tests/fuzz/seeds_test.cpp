#include "core/io/file_formats.h"
#include "core/support/random.h"
#include "tests/fuzz/readers.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <set>

using namespace pitwright;

/// A seed whose name starts with "bad" must be refused, and any other must be read.
class SeedsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyFormatThatWeReadOurselvesHasSeeds() {
        std::set<const FileFormat*> seeded;
        for (const auto& folder :
             std::filesystem::directory_iterator(inSource("tests/fuzz/seeds"))) {
            seeded.insert(&formatWithExtension(extensionOfSeeds(folder.path().filename())));
        }
        QStringList unseeded;
        for (const FileFormat& format : fileFormats()) {
            const bool isRead =
                format.readModel != nullptr || format.holdsGround || format.holdsLimits;
            if (isRead && !format.needsGdal && !seeded.contains(&format)) {
                unseeded << QString::fromStdString(format.name);
            }
        }
        QCOMPARE(unseeded.join(", "), "");
    }

    void survivesDamage_data() {
        QTest::addColumn<QString>("file");
        const auto seeds = inSource("tests/fuzz/seeds");
        for (const auto& entry : std::filesystem::recursive_directory_iterator(seeds)) {
            if (entry.is_regular_file()) {
                QTest::newRow(entry.path().lexically_relative(seeds).c_str())
                    << entry.path().c_str();
            }
        }
    }

    void survivesDamage() {
        QFETCH(const QString, file);
        const std::filesystem::path path = file.toStdString();
        const std::string reader = path.parent_path().filename();
        const std::string seed = bytesOf(path);
        const Scratch scratch;
        QCOMPARE(feedReader(reader, seed, scratch / ""),
                 !path.filename().string().starts_with("bad"));
        Random random(seed.size());
        for (int trial = 0; trial < 40; ++trial) {
            const auto anywhere = [&] { return random.integer<std::size_t>(0, seed.size()); };
            const std::size_t cut = anywhere();
            const std::size_t resume = std::min(seed.size(), cut + random.integer(0U, 3U));
            feedReader(reader,
                       seed.substr(0, cut) + (random.chance(0.3) ? seed.substr(anywhere())
                                                                 : "-1e300" + seed.substr(resume)),
                       scratch / "");
        }
    }
};

QTEST_APPLESS_MAIN(SeedsTest)
#include "seeds_test.moc"
