#!/usr/bin/env python3
"""Times one pit in ever larger synthetic porphyries, and how soon a signal stops the run."""

import argparse
import json
import math
import tempfile
from pathlib import Path

from grids import SYNTHETIC, prepare
from processes import ROOT, alternate, print_heading, print_row, slowest_cancel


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
            print_row(f"{cells:,}", f"{result['blocks'] / cells:.2f}",
                      *(f"{result['seconds'][stage]:.3f}" for stage in ("read", "solve", "audit")),
                      f"{run.seconds:.2f}", f"{run.megabytes:.0f}",
                      slowest_cancel(command, run.seconds))


if __name__ == "__main__":
    main()
