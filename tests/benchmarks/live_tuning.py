#!/usr/bin/env python3
"""Times the window, from a 1-degree change to geometry ready: on mclaughlin beside MineFlow, in
one of four zones beside one angle, and in the weak zone of a study that has it all."""

import argparse
import json
import statistics
import tempfile
from pathlib import Path

from grids import prepare
from processes import ROOT, Command, Run, print_heading, print_row, runs_in_turn
from studies import SIZES, write_model, write_project
from whole_study import SIDES, write_study

STEPS = ("preview", "proven", "frame", "still_frame")


def median_steps(runs: list[Run]) -> dict[str, float]:
    """The length of a whole run says little of its steps, since most of it is starting up."""
    return {step: statistics.median(json.loads(run.output)[step] for run in runs) for step in STEPS}


def time_whole_studies(window: Command, rounds: int) -> None:
    print_heading("Rows", *(f"{step}, s" for step in STEPS))
    for side in SIDES:
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            rows = write_study(folder, side)
            (runs,) = runs_in_turn(
                [[*window, folder / "study.pitwright", "--lease", folder / "lease.dxf"]], rounds)
        print_row(f"{rows:,}", *(f"{seconds:.3f}" for seconds in median_steps(runs).values()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mineflow", type=Path, help="the MineFlow program")
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data")
    parser.add_argument("--programs", type=Path, default=ROOT / "build" / "bin")
    parser.add_argument("--rounds", type=int, default=5)
    options = parser.parse_args()
    cli = options.programs / "pitwright-cli"
    window: Command = ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24",
                       options.programs / "live_tuning_benchmark"]
    with tempfile.TemporaryDirectory() as folder:
        model = prepare("mclaughlin", options.data, cli, Path(folder))
        porphyry = Path(folder) / "porphyry.csv"
        write_model(cli, SIZES["2.7M"], porphyry)
        peer_runs, *window_runs = runs_in_turn(
            [model.mineflow(options.mineflow, 45),
             [*window, model.values, "--grid", model.counts, "--benches=8"],
             [*window, write_project(porphyry, "One angle")],
             [*window, write_project(porphyry, "Four rock zones")]], options.rounds)
    peer = statistics.median(run.seconds for run in peer_runs)
    mclaughlin, plain, zoned = map(median_steps, window_runs)
    print_heading("Step", "mclaughlin, s", f"Share of one MineFlow run, {peer:.2f} s",
                  "Porphyry, one angle, s", "Four zones, s", "Times one angle")
    for step in STEPS:
        print_row(step, f"{mclaughlin[step]:.3f}", f"1/{peer / mclaughlin[step]:.1f}",
                  f"{plain[step]:.3f}", f"{zoned[step]:.3f}", f"{zoned[step] / plain[step]:.1f}")
    print()
    time_whole_studies(window, options.rounds)


if __name__ == "__main__":
    main()
