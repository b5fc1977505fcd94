#!/usr/bin/env python3
"""Times the whole process of finding one pit, beside MineFlow, and checks that the two agree."""

import argparse
import json
import statistics
import tempfile
from pathlib import Path

from grids import PUBLIC, SYNTHETIC, mineflow_value, prepare
from processes import ROOT, alternate, print_heading, print_row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mineflow", type=Path, help="the MineFlow program")
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data",
                        help="a folder that holds grids/NAME.dat.gz")
    parser.add_argument("--cli", type=Path, default=ROOT / "build" / "bin" / "pitwright-cli")
    parser.add_argument("--models", nargs="+", choices=[*PUBLIC, *SYNTHETIC], default=[*PUBLIC])
    parser.add_argument("--slopes", nargs="+", type=int, default=[45])
    parser.add_argument("--rounds", type=int, default=5)
    options = parser.parse_args()

    print_heading("Model", "Slope", "MineFlow, s", "Pitwright, s", "Times faster",
                  "MineFlow, MB", "Pitwright, MB", "Share of memory")
    speedups: dict[int, list[float]] = {slope: [] for slope in options.slopes}
    with tempfile.TemporaryDirectory() as folder:
        for name in options.models:
            model = prepare(name, options.data, options.cli, Path(folder))
            for slope in options.slopes:
                peer, ours = alternate(
                    [model.mineflow(options.mineflow, slope),
                     model.optimize(options.cli, "--no-audit", "--benches=8", f"--slope={slope}")],
                    options.rounds)
                result = json.loads(ours.output)
                if not result["proven_optimal"] or result["value"] != mineflow_value(peer):
                    raise SystemExit(f"{name}: the answers differ:\n{ours.output}{peer.output}")
                speedups[slope].append(peer.seconds / ours.seconds)
                print_row(name, slope, f"{peer.seconds:.2f}", f"{ours.seconds:.3f}",
                          f"{speedups[slope][-1]:.1f}", f"{peer.megabytes:.0f}",
                          f"{ours.megabytes:.0f}", f"{ours.megabytes / peer.megabytes:.2f}")
    for slope, ratios in speedups.items():
        print(f"Geometric mean at {slope} degrees: {statistics.geometric_mean(ratios):.1f}")


if __name__ == "__main__":
    main()
