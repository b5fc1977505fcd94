#!/usr/bin/env python3
"""Times the default run, with one angle and with zones, and MineFlow on the same deposit."""

import argparse
import json
import tempfile
from pathlib import Path

from processes import ROOT, Command, alternate, print_heading, print_row, run
from studies import ANGLE, BLOCK_SIZE, SIZES, SLOPES, write_model, write_project


def peer_command(mineflow: Path, cli: Path, counts: str, folder: Path) -> Command:
    """It takes only a list of values, so it is spared the grades; and it reaches only 8 benches."""
    values, pattern = folder / "values.dat", folder / "pattern"
    run([cli, "generate", "porphyry", "--grid", counts, "--seed=3", "--output", values])
    pattern.write_text(f"{counts.replace(',', ' ')}\n{BLOCK_SIZE}\n8\n0 {ANGLE}\n")
    return [mineflow, "--minsearch", pattern, values, folder / "pit"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mineflow", type=Path, help="the MineFlow program")
    parser.add_argument("--cli", type=Path, default=ROOT / "build" / "bin" / "pitwright-cli")
    parser.add_argument("--sizes", nargs="+", choices=[*SIZES], default=[*SIZES])
    parser.add_argument("--slopes", nargs="+", choices=[*SLOPES], default=[*SLOPES],
                        help="the rest are compared with the first")
    parser.add_argument("--shells", action="store_true", help="time 61 shells, and not one pit")
    parser.add_argument("--benches", help="in place of the automatic reach")
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    job = ["shells", "--factors=0.3:1.5:0.02"] if options.shells else ["optimize"]
    if options.benches:
        job.append(f"--benches={options.benches}")

    print_heading("Rows", "Slopes", "Reach", "Seconds", "Times the first", "Peak, MB")
    for size in options.sizes:
        with tempfile.TemporaryDirectory() as name:
            model = Path(name) / "model.csv"
            rows = write_model(options.cli, SIZES[size], model)
            commands: list[Command] = [[options.cli, *job, write_project(model, slopes), "--json"]
                                       for slopes in options.slopes]
            commands.append(peer_command(options.mineflow, options.cli, SIZES[size], Path(name)))
            *runs, peer = alternate(commands, options.rounds)
        for slopes, timed in zip(options.slopes, runs):
            result = json.loads(timed.output)
            if not result["proven_optimal"]:
                raise SystemExit(f"{slopes}: not proven")
            print_row(f"{rows:,}", slopes, result.get("benches", ""), f"{timed.seconds:.2f}",
                      f"{timed.seconds / runs[0].seconds:.1f}", f"{timed.megabytes:.0f}")
        print_row(f"{rows:,}", "MineFlow, one pit", 8, f"{peer.seconds:.2f}",
                  f"{peer.seconds / runs[0].seconds:.1f}", f"{peer.megabytes:.0f}")


if __name__ == "__main__":
    main()
