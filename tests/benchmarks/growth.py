#!/usr/bin/env python3
"""Times one pit in ever larger synthetic porphyries, and how soon a signal stops the run."""

import argparse
import json
import math
import tempfile
from pathlib import Path

from grids import SYNTHETIC, prepare
from processes import ROOT, alternate, print_heading, print_row, seconds_to_cancel

# Shares of the run. Most of it is one stage, and the others crowd its ends.
MOMENTS = (0.02, 0.04, 0.05, 0.06, 0.08, 0.5, 0.9, 0.93, 0.96, 0.98)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cli", type=Path, default=ROOT / "build" / "bin" / "pitwright-cli")
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    print_heading("Cells", "Share mined", "Read, s", "Solve and prove, s", "Audit, s", "In all, s",
                  "Peak, MB", "Slowest cancel, ms")
    for name in SYNTHETIC:
        with tempfile.TemporaryDirectory() as folder:
            model = prepare(name, Path(), options.cli, Path(folder))
            command = model.optimize(options.cli, "--benches=8")
            (run,) = alternate([command], options.rounds)
            result = json.loads(run.output)
            cells = math.prod(map(int, model.counts.split(",")))
            cancel = max(seconds_to_cancel(command, share * run.seconds)
                         for share in MOMENTS)
            print_row(f"{cells:,}", f"{result['blocks'] / cells:.2f}",
                      *(f"{result['seconds'][stage]:.3f}" for stage in ("read", "solve", "audit")),
                      f"{run.seconds:.2f}", f"{run.megabytes:.0f}", f"{1000 * cancel:.0f}")


if __name__ == "__main__":
    main()
