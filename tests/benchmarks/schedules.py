#!/usr/bin/env python3
"""Schedules four MineLib instances, and sets the results beside those that MineLib lists."""

import argparse
import json
from pathlib import Path

from processes import ROOT, print_heading, print_row, run

# The listed NPV, the LP bound, and what stands in for a missing .prec file.
INSTANCES: dict[str, tuple[int, int, list[str]]] = {
    "newman1": (23_483_671, 24_486_184, []),
    "zuck_small": (788_652_600, 854_182_396, []),
    "kd": (396_858_193, 409_498_555, []),
    "marvin": (820_726_048, 863_916_131, ["--slope=45", "--benches=8", "--block-size=30,30,30"]),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data",
                        help="a folder that holds minelib/NAME.cpit")
    parser.add_argument("--cli", type=Path, default=ROOT / "build" / "bin" / "pitwright-cli")
    options = parser.parse_args()
    print_heading("Instance", "Seconds", "NPV", "Over MineLib's NPV", "Under its LP bound",
                  "Our bound over that")
    for name, (listed, relaxed, precedence) in INSTANCES.items():
        done = run([options.cli, "schedule", options.data / "minelib" / f"{name}.cpit", "--json",
                    *precedence])
        result = json.loads(done.output)
        if not result["feasible"]:
            raise SystemExit(f"{name}: the schedule is not feasible")
        print_row(name, f"{done.seconds:.1f}", f"{result['npv']:,.0f}",
                  f"{result['npv'] / listed - 1:.1%}", f"{1 - result['npv'] / relaxed:.2%}",
                  f"{result['upper_bound'] / relaxed - 1:.3%}")


if __name__ == "__main__":
    main()
