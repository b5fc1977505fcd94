#include "tests/support/checks.h"
#include "tests/support/deposits.h"

using namespace pitwright;

namespace {

/// Block 1 lies under blocks 0, 2 and 3, but the file says that it needs only 0.
struct Instance {
    std::string upit = "NAME: small\nTYPE: UPIT\nNBLOCKS: 4\nOBJECTIVE_FUNCTION:\n"
                       "0 -1\n1 10\n% a comment\n2 -2\n3 -3\nEOF\n";
    std::string blocks = "3 2 0 1 0.1\n1 1 0 0 2.5\n0 1 0 1 0.1\n2 0 0 1 0.1\n";
    std::string prec = "0 0\n1 1 0\n2 0\n3 0\n";

    PitResult solve(const Slopes& slopes = {}) const {
        const Scratch scratch;
        for (const auto& [name, text] : {std::pair{"a.blocks", blocks}, {"a.prec.gz", prec}}) {
            if (!text.empty()) {
                scratch.write(name, text);
            }
        }
        return pitIn(depositIn(scratch.write("a.upit", upit)), slopes);
    }
};

} // namespace

class MineLibTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void usesTheFilesOwnPrecedence() {
        for (const Instance& instance : {Instance{}, Instance{.blocks = ""}}) {
            const PitResult result = instance.solve();
            QCOMPARE(result.value, 9);
            QCOMPARE(result.survey.blocks, 2);
            QCOMPARE(result.pit.verdict.flaw, "");
        }
    }

    void aSlopeReplacesIt() { QCOMPARE(Instance().solve({.rosette = Rosette()}).value, 4); }

    void noSlopeIsAssumedInItsPlace() {
        VERIFY_REFUSES(Instance{.prec = ""}.solve(), "there is no .prec file");
        VERIFY_REFUSES(Instance{.blocks = ""}.solve({.rosette = Rosette()}), "no .blocks file");
    }

    void damagedFilesAreRefused() {
        const auto faultOf = [](const Instance& instance) {
            return errorOf([&] { instance.solve(); });
        };
        const std::string head = "NBLOCKS: 4\nOBJECTIVE_FUNCTION:\n";
        VERIFY_HAS(faultOf({.upit = head + "0 -1\n"}), "line 3: OBJECTIVE_FUNCTION ends after 1");
        VERIFY_HAS(faultOf({.upit = head + "0 x\n"}), "line 3: \"x\" is not a number");
        VERIFY_HAS(faultOf({.upit = head + "0 1\n1 1\n1 1\n2 1\n"}), "already has a value");
        VERIFY_HAS(faultOf({.prec = "0 0\n1 1 0\n"}), "block 2 has no line");
        VERIFY_HAS(faultOf({.prec = "0 0\n1 2 0\n"}), "line 2: block 1 does not list as many");
        VERIFY_HAS(faultOf({.prec = "0 1 4\n"}), "line 1: \"4\" is not a block");
        VERIFY_HAS(faultOf({.blocks = "0 0 0 0\n1 1 0 0\n"}), "but NBLOCKS is 4");
    }
};

QTEST_APPLESS_MAIN(MineLibTest)
#include "minelib_test.moc"
