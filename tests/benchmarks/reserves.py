#!/usr/bin/env python3
"""Times the commands of a study against one `optimize` of the same synthetic model."""

import argparse
import json
import math
import tempfile
from dataclasses import dataclass
from pathlib import Path

import whole_study
from processes import ROOT, Command, alternate, print_heading, print_row, run

PORPHYRIES = {"2.7M": (200, 200, 78), "27M": (430, 430, 168)}
WHOLE_STUDIES = dict(zip(("whole-0.35M", "whole-3.3M"), whole_study.SIDES))
TRIANGLES = 100_000


@dataclass
class Site:
    """A project, and where a pit may be drawn in it."""
    project: Path
    options: Command
    east: float
    north: float
    floor: float
    top: float


def write_design(file: Path, site: Site, depth_share: float) -> None:
    """A round pit of 25 benches, with faces and berms at 45 degrees overall, as 3DFACEs."""
    benches = 25
    sectors = TRIANGLES // (4 * benches)
    height = depth_share * (site.top - site.floor)
    step = height / benches
    profile = [(0.0, site.top - height)]
    for bench in range(benches):
        toe = 0.1 * height + bench * step
        profile += [(toe, site.top - height + bench * step),
                    (toe + 0.4 * step, site.top - height + (bench + 1) * step)]

    def corner(ring: int, sector: int) -> tuple[float, float, float]:
        radius, elevation = profile[ring]
        turn = 2 * math.pi * (sector % sectors) / sectors
        return site.east + radius * math.sin(turn), site.north + radius * math.cos(turn), elevation

    faces = []
    for ring in range(len(profile) - 1):
        for sector in range(sectors):
            a, b = corner(ring, sector), corner(ring + 1, sector)
            c, d = corner(ring + 1, sector + 1), corner(ring, sector + 1)
            for face in ((a, b, c, c), (a, c, d, d)):
                faces.append("0\n3DFACE\n8\nPit\n" + "".join(
                    f"1{i}\n{x:.3f}\n2{i}\n{y:.3f}\n3{i}\n{z:.3f}\n"
                    for i, (x, y, z) in enumerate(face)))
    file.write_text("0\nSECTION\n2\nENTITIES\n" + "".join(faces) + "0\nENDSEC\n0\nEOF\n")


def porphyry_site(folder: Path, cli: Path, counts: tuple[int, int, int]) -> Site:
    """The sample study on a larger model. With no capital or fixed cost to vary, and one price
    more than most studies, its sensitivity has 24 cases, and each is a solve."""
    made = json.loads(run([cli, "generate", "porphyry", "--grid", ",".join(map(str, counts)),
                           "--classes", "--json", "--output", folder / "model.csv"]).output)
    project = json.loads((ROOT / "sample_deposits" / "porphyry-study.pitwright").read_text())
    project["model"]["path"] = "model.csv"
    scenario = project["scenarios"][0]
    del scenario["finance"]
    scale = math.prod(counts) / (84 * 80 * 32)
    for limit in ("mining_limit", "processing_limit"):
        scenario["shells"][limit] *= scale
    (folder / "study.pitwright").write_text(json.dumps(project))
    (west, south, bottom), size = made["origin"], made["block_size"]
    height = counts[2] * size[2]
    return Site(folder / "study.pitwright", [], west + counts[0] * size[0] / 2,
                south + counts[1] * size[1] / 2, bottom + 0.1 * height, bottom + height)


def whole_site(folder: Path, side: int) -> Site:
    whole_study.write_study(folder, side)
    height = side * whole_study.SIZE / 2
    return Site(folder / "study.pitwright", ["--lease", folder / "lease.dxf"], whole_study.EAST,
                whole_study.NORTH, whole_study.FLOOR + 0.3 * height, whole_study.FLOOR + height)


def time_site(name: str, site: Site, cli: Path, rounds: int) -> None:
    design, survey = site.project.with_name("design.dxf"), site.project.with_name("survey.dxf")
    write_design(design, site, 1)
    write_design(survey, site, 0.5)
    jobs: dict[str, Command] = {
        "optimize": [],
        "evaluate": ["--design", design],
        "statement": ["--design", design],
        "reconcile": ["--mined-out", survey],
        "sensitivity": [],
        "sensitivity --fixed-pit": ["--design", design]}
    results = alternate([[cli, *job.split(), site.project, "--json", *site.options, *more]
                         for job, more in jobs.items()], rounds)
    for job, result in zip(jobs, results):
        cases = len(json.loads(result.output).get("cases", []))
        print_row(name, f"`{job}`" + (f", {cases} cases" if cases else ""),
                  f"{result.seconds:.2f}", f"{result.seconds / results[0].seconds:.2f}",
                  f"{result.megabytes:.0f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cli", type=Path, default=ROOT / "build" / "bin" / "pitwright-cli")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--models", nargs="+", choices=[*PORPHYRIES, *WHOLE_STUDIES],
                        default=["2.7M", *WHOLE_STUDIES])
    options = parser.parse_args()
    print_heading("Model", "Command", "Seconds", "Times `optimize`", "Peak, MB")
    for model in options.models:
        with tempfile.TemporaryDirectory() as name:
            if model in PORPHYRIES:
                site = porphyry_site(Path(name), options.cli, PORPHYRIES[model])
            else:
                site = whole_site(Path(name), WHOLE_STUDIES[model])
            time_site(model, site, options.cli, options.rounds)


if __name__ == "__main__":
    main()
