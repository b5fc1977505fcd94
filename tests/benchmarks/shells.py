#!/usr/bin/env python3
"""Times the whole process of finding 61 shells of mclaughlin, beside MineFlow finding one pit."""

import argparse
import json
import tempfile
from pathlib import Path

from grids import mineflow_value, prepare
from processes import ROOT, alternate, print_heading, print_row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mineflow", type=Path, help="the MineFlow program")
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data")
    parser.add_argument("--cli", type=Path, default=ROOT / "build" / "bin" / "pitwright-cli")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        model = prepare("mclaughlin", options.data, options.cli, Path(folder))
        peer, ours = alternate(
            [model.mineflow(options.mineflow, 45),
             [options.cli, "shells", model.values, "--grid", model.counts, "--benches=8",
              "--factors=0.3:1.5:0.02", "--json"]], 5)
    result = json.loads(ours.output)
    if not result["proven_optimal"] or result["shells"][35]["value"] != mineflow_value(peer):
        raise SystemExit("the answers at a factor of 1 differ")
    print_heading("MineFlow, one pit, s", "Pitwright, 61 shells, s", "Share", "Pitwright, MB")
    print_row(f"{peer.seconds:.2f}", f"{ours.seconds:.2f}", f"{ours.seconds / peer.seconds:.2f}",
              f"{ours.megabytes:.0f}")


if __name__ == "__main__":
    main()
