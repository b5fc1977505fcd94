// pit_value INPUT [OUTLINES]: prints the value of the ultimate pit, and may export its outlines.

#include <core/exports/exports.h>

#include <cstdio>

int main(int argc, char** argv) {
    using namespace pitwright;
    if (argc < 2) {
        std::fputs("usage: pit_value INPUT [OUTLINES]\n", stderr);
        return 2;
    }
    try {
        const Project project = projectFor(argv[1]);
        // A result is empty only if it was cancelled, and nothing here cancels.
        const Deposit deposit = loadDeposit(project).value();
        const PitResult result = optimize(deposit, project.scenario()).value();
        if (argc > 2) {
            writeExports({.files = {{ExportKind::outlines, argv[2]}}}, {project, deposit, result});
        }
        std::printf("%.2f\n", result.value);
        return result.pit.verdict.proven() ? 0 : 1;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
