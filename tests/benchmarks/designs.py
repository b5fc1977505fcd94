#!/usr/bin/env python3
"""Times a searched and a pinned design against one `optimize`, with the value that each keeps."""

import argparse
import json
import tempfile
from pathlib import Path

import whole_study
from processes import ROOT, Command, alternate, print_heading, print_row, slowest_cancel
from reserves import PORPHYRIES, WHOLE_STUDIES, porphyry_site

# Bench height, berm, ramp width and mining width.
SAMPLES = {"porphyry": (15, 8, 30, 40), "marvin": (15, 8, 30, 40), "iron": (10, 6, 25, 40),
           "vein": (10, 6, 15, 20)}


def study_of(name: str, folder: Path, options: argparse.Namespace) -> Command:
    if name in WHOLE_STUDIES:
        whole_study.write_study(folder, WHOLE_STUDIES[name])
        return [folder / "study.pitwright", "--lease", folder / "lease.dxf"]
    if name in PORPHYRIES:
        return [porphyry_site(folder, options.cli, PORPHYRIES[name]).project, "--slope", "42"]
    home = options.data / "models" if name == "marvin" else ROOT / "sample_deposits"
    return [home / f"{name}.pitwright", "--slope", "42"]


def time_study(name: str, study: Command, options: argparse.Namespace) -> None:
    sizes = SAMPLES.get(name, (10, 4, 20, 30) if name in WHOLE_STUDIES else SAMPLES["porphyry"])
    searched: Command = [options.cli, "design", *study, "--json", "--face-angle", "70"]
    for flag, size in zip(("--bench-height", "--berm-width", "--ramp-width", "--min-width"), sizes):
        searched += [flag, str(size)]
    ramp = json.loads(alternate([searched], 1)[0].output)["ramps"][0]
    pinned = [*searched, "--exit", str(round(ramp["exit_azimuth"]) % 360), "--direction",
              ramp["direction"]]
    plain, *designs = alternate([[options.cli, "optimize", *study, "--json"], searched, pinned],
                                options.rounds)
    cells = []
    for design in designs:
        result = json.loads(design.output)
        cells += [f"{100 * result['value'] / result['shell_value']:.1f}", f"{design.seconds:.2f}",
                  f"{design.seconds / plain.seconds:.1f}"]
    print_row(name, f"{plain.seconds:.3f}", *cells, f"{designs[0].megabytes:.0f}",
              slowest_cancel(searched, designs[0].seconds) if options.cancel else "")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cli", type=Path, default=ROOT / "build" / "bin" / "pitwright-cli")
    parser.add_argument("--data", type=Path, help="the public models, for marvin")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--cancel", action="store_true", help="also time ten cancels")
    parser.add_argument("--models", nargs="+", choices=[*SAMPLES, *PORPHYRIES, *WHOLE_STUDIES],
                        default=["porphyry", "iron", "vein", "2.7M", *WHOLE_STUDIES])
    options = parser.parse_args()
    if "marvin" in options.models and not options.data:
        parser.error("marvin needs --data")
    print_heading("Model", "`optimize`, s", "Searched, % of shell", "s", "Times",
                  "Pinned, % of shell", "s", "Times", "Peak, MB", "Slowest cancel, ms")
    for model in options.models:
        with tempfile.TemporaryDirectory() as folder:
            time_study(model, study_of(model, Path(folder), options), options)


if __name__ == "__main__":
    main()
