#pragma once

#include "core/support/error.h"
#include "tests/support/shown_values.h"

#include <QTest>

#include <string>

namespace pitwright {

/// The message of the Error that `action` throws.
template <class Action>
std::string errorOf(Action action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "(no error)";
}

} // namespace pitwright

template <>
inline char* QTest::toString(const std::string& text) {
    return qstrdup(text.c_str());
}

#define VERIFY_HAS(text, part)                                                                     \
    do {                                                                                           \
        const std::string whole{text};                                                             \
        QVERIFY2(whole.find(part) != std::string::npos, whole.c_str());                            \
    } while (false)

#define VERIFY_REFUSES(statement, part) VERIFY_HAS(errorOf([&] { statement; }), part)

#define VERIFY_NEAR(actual, expected, tolerance)                                                   \
    do {                                                                                           \
        const double got = (actual);                                                               \
        QVERIFY2(std::abs(got - (expected)) <= (tolerance),                                        \
                 qPrintable(QString::number(got, 'g', 17) + " is not " +                           \
                            QString::number(static_cast<double>(expected), 'g', 17)));             \
    } while (false)

/// Names its seed if the test fails while it lives.
struct SeedNote {
    QString seed;
    bool hadFailed = QTest::currentTestFailed();

    ~SeedNote() {
        if (!hadFailed && QTest::currentTestFailed()) {
            qWarning("That was with seed %s", qPrintable(seed));
        }
    }
};

/// Any check, in a loop over random cases, so that a failure names the one to rerun.
#define FOR_SEED(seed, check)                                                                      \
    do {                                                                                           \
        const SeedNote seedNote{QString::number(seed)};                                            \
        check;                                                                                     \
    } while (false)

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#ifdef NDEBUG
#error "A sanitized build must assert its invariants"
#endif
#define SKIP_IF_SANITIZED() QSKIP("The sanitizers reserve more memory than this test allows")
#else
#define SKIP_IF_SANITIZED()
#endif
