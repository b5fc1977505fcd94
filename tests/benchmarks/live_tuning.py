#!/usr/bin/env python3
"""Times the window on mclaughlin, from a 1-degree change to geometry ready, beside MineFlow."""

import argparse
import json
import tempfile
from pathlib import Path

from grids import prepare
from processes import ROOT, alternate, print_heading, print_row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mineflow", type=Path, help="the MineFlow program")
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data")
    parser.add_argument("--programs", type=Path, default=ROOT / "build" / "bin")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        cli = options.programs / "pitwright-cli"
        model = prepare("mclaughlin", options.data, cli, Path(folder))
        peer, ours = alternate(
            [model.mineflow(options.mineflow, 45),
             ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24",
              options.programs / "live_tuning_benchmark", model.values, "--grid", model.counts,
              "--benches=8"]], 3)
    seconds = json.loads(ours.output)
    print_heading("Step", "Seconds", "Share of one MineFlow run")
    print_row("MineFlow, 45 degrees", f"{peer.seconds:.2f}", 1)
    for key in ("preview", "proven", "frame"):
        print_row(key, f"{seconds[key]:.3f}", f"1/{peer.seconds / seconds[key]:.1f}")
    print("Previews:", seconds["previews"], "Proofs:", seconds["proofs"])


if __name__ == "__main__":
    main()
