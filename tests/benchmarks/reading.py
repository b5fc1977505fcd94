#!/usr/bin/env python3
"""Times the reading of synthetic tables of 10 columns, up to 10 million rows, grid and all."""

import argparse
import json
import random
import tempfile
from pathlib import Path

from processes import ROOT, alternate, print_heading, print_row, slowest_cancel

SIDE = 250


def write_table(file: Path, benches: int) -> None:
    chance = random.Random(1)
    rocks = ["andesite", "phyllic", "potassic", "oxide"]
    tails = [f"{chance.expovariate(3):.3f},{chance.expovariate(5):.3f},{chance.expovariate(1):.2f},"
             f"{chance.uniform(2.3, 2.9):.2f},{chance.randint(1, 3)},{chance.choice(rocks)},"
             f"{chance.gauss(-2e4, 5e4):.2f}\n" for _ in range(SIDE * SIDE)]
    places = [f"{412006.25 + 12.5 * x},{7654006.25 + 12.5 * y}," for y in range(SIDE)
              for x in range(SIDE)]
    with file.open("w") as table:
        table.write("x,y,z,cu,au,ag,density,class,rock,value\n")
        for bench in range(benches):
            chance.shuffle(tails)
            level = 2705 + 10 * bench
            table.writelines(f"{place}{level},{tail}" for place, tail in zip(places, tails))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cli", type=Path, default=ROOT / "build" / "bin" / "pitwright-cli")
    options = parser.parse_args()
    print_heading("Rows", "File, MB", "Seconds", "MB/s", "Columns kept, MB", "Peak, MB",
                  "Slowest cancel, ms")
    with tempfile.TemporaryDirectory() as folder:
        for benches in (40, 80, 160):
            file = Path(folder) / "model.csv"
            write_table(file, benches)
            command = [options.cli, "inspect", file, "--json"]
            (result,) = alternate([command], 3)
            rows = json.loads(result.output)["rows"]
            size = file.stat().st_size / 1e6
            print_row(f"{rows:,}", f"{size:.0f}", f"{result.seconds:.2f}",
                      f"{size / result.seconds:.0f}", f"{rows * 80 / 2**20:.0f}",
                      f"{result.megabytes:.0f}", slowest_cancel(command, result.seconds))


if __name__ == "__main__":
    main()
