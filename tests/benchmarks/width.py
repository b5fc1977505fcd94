#!/usr/bin/env python3
"""Times a minimum width, and pushbacks that keep one, against the same runs with none: on the
public grids if their folder is given, and on the synthetic study of whole_study.py."""

import argparse
import json
import tempfile
from pathlib import Path

from processes import ROOT, Command, Run, alternate, print_heading, print_row, slowest_cancel
from whole_study import SIDES, write_study

GRIDS = {"section.dat": "75,1,40", "bauxite.dat.gz": "120,120,26", "copper.dat.gz": "170,215,50",
         "mclaughlin.dat.gz": "140,296,68"}
WIDTHS = (3, 5, 8)
STUDY_WIDTH = "--min-width=40"


def times(narrow: Run, wide: Run) -> list[str]:
    return [f"{narrow.seconds:.2f}", f"{wide.seconds:.2f}", f"{wide.seconds / narrow.seconds:.0f}"]


def time_grids(cli: Path, folder: Path, rounds: int) -> None:
    print_heading("Model", "Width", "Value", "Under the bound, %", "With no width, s", "With it, s",
                  "Times")
    for name, counts in GRIDS.items():
        plain: Command = [cli, "optimize", folder / name, "--grid", counts, "--benches=8", "--json"]
        for width in WIDTHS:
            narrow, wide = alternate([plain, [*plain, f"--min-width={width}"]], rounds)
            answer = json.loads(wide.output)
            gap = 100 * (1 - answer["value"] / answer["upper_bound"])
            print_row(name.split(".")[0], width, f"{answer['value']:,.0f}", f"{gap:.2f}",
                      *times(narrow, wide))
    print()


def final_figure(result: Run) -> float:
    """A pit's value, or the NPV of its pushbacks."""
    answer = json.loads(result.output)
    if "shells" not in answer:
        return float(answer["value"])
    return float(answer["shells"][answer["pushbacks"][-1]["shell"] - 1]["npv_chosen"])


def time_study(cli: Path, rounds: int, cancels: bool) -> None:
    print_heading("Rows", "Run", "Value or NPV kept, %", "With no width, s", "With it, s", "Times",
                  "Peak, MB", "Slowest cancel, ms")
    for side in SIDES:
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            rows = write_study(folder, side)
            study: Command = [folder / "study.pitwright", "--json", "--lease", folder / "lease.dxf"]
            runs: dict[str, Command] = {
                "One pit": [cli, "optimize", *study],
                "Three pushbacks": [cli, "shells", *study, "--factors=0.3:1:0.1",
                                    "--pushback-count=3"]}
            for title, plain in runs.items():
                command = [*plain, STUDY_WIDTH]
                narrow, wide = alternate([plain, command], rounds)
                print_row(f"{rows:,}", title,
                          f"{100 * final_figure(wide) / final_figure(narrow):.2f}",
                          *times(narrow, wide), f"{wide.megabytes:.0f}",
                          slowest_cancel(command, wide.seconds) if cancels else "")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cli", type=Path, default=ROOT / "build" / "bin" / "pitwright-cli")
    parser.add_argument("--grids", type=Path, help="the folder of the public grids")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--cancels", action="store_true", help="time ten interruptions of each too")
    options = parser.parse_args()
    if options.grids:
        time_grids(options.cli, options.grids, options.rounds)
    time_study(options.cli, options.rounds, options.cancels)


if __name__ == "__main__":
    main()
