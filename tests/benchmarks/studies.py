"""Projects on a synthetic porphyry, with values from grades, under slopes of several kinds."""

import json
import math
from pathlib import Path

from processes import ROOT, run

SIZES = {"0.3M": "90,90,42", "2.7M": "200,200,78"}
BLOCK_SIZE = "20 20 15"
ANGLE = 47


def zone(angle: int, *rocks: str) -> dict[str, object]:
    return {"name": rocks[0], "rosette": angle, "column": "rock", "values": rocks}


# The window's benchmark drags the first zone. Most of the wall's foot is in it.
SLOPES: dict[str, dict[str, object]] = {
    "One angle": {},
    "Four rock zones": {"zones": [zone(42, "phyllic"), zone(52, "potassic"), zone(30, "overburden"),
                                  zone(38, "leached cap", "supergene")]},
    "Slope column": {"angle_column": "slope"},
    "Weak fault": {"angle_column": "fault"}}


def write_model(cli: Path, counts: str, file: Path) -> int:
    """`slope` drifts by half degrees over a range of 25. `fault` is 32 in a band that dips through
    the east wall, and 50 elsewhere. Returns the count of rows."""
    run([cli, "generate", "porphyry", "--grid", counts, "--seed=3", "--output", file])
    header, *rows = file.read_text().splitlines()
    west, _, bottom = map(float, rows[0].split(",")[:3])
    width = 20 * int(counts.split(",")[0])
    with file.open("w") as text:
        text.write(f"{header},slope,fault\n")
        for row in rows:
            x, y, z = map(float, row.split(",", 3)[:3])
            slope = 48 + 6 * math.sin(x / 500) * math.cos(y / 700) - (z - bottom) / 80
            is_in_fault = 0 < x - west + 0.6 * (z - bottom) - 0.7 * width < 500
            text.write(f"{row},{slope:.1f},{32 if is_in_fault else 50}\n")
    return len(rows)


def write_project(model: Path, slopes: str) -> Path:
    sample = json.loads((ROOT / "sample_deposits" / "porphyry.pitwright").read_text())
    scenario = {"slopes": {"rosette": ANGLE} | SLOPES[slopes],
                "economics": sample["scenarios"][0]["economics"]}
    file = model.with_name(f"{slopes}.pitwright")
    file.write_text(json.dumps(sample | {"model": {"path": model.name}, "scenarios": [scenario]}))
    return file
