"""The benchmarks' models, as unzipped lists of integers that both programs read."""

import gzip
import re
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from processes import Command, Run, run

PUBLIC = {"bauxite": "120,120,26", "copper": "170,215,50", "mclaughlin": "140,296,68"}
SYNTHETIC = {"porphyry-2M": "180,180,62", "porphyry-16M": "360,360,124",
             "porphyry-100M": "664,664,228"}


@dataclass
class Model:
    name: str
    counts: str
    values: Path

    def optimize(self, cli: Path, *options: str) -> Command:
        return [cli, "optimize", self.values, "--grid", self.counts, "--json", *options]

    def mineflow(self, program: Path, slope: int) -> Command:
        pattern = self.values.with_suffix(f".{slope}.pattern")
        pattern.write_text(f"{self.counts.replace(',', ' ')}\n1 1 1\n8\n0 {slope}\n")
        return [program, "--minsearch", pattern, self.values, self.values.with_suffix(".out")]


def prepare(name: str, data: Path, cli: Path, folder: Path) -> Model:
    model = Model(name, (PUBLIC | SYNTHETIC)[name], folder / f"{name}.dat")
    if name in SYNTHETIC:
        run([cli, "generate", name.split("-")[0], "--grid", model.counts, "--output", model.values])
        return model
    with gzip.open(data / "grids" / f"{name}.dat.gz", "rt") as lines:
        # MineFlow reads only integers, so copper's values go to both programs in whole cents.
        scale = 100 if name == "copper" else 1
        model.values.write_text("".join(f"{round(Decimal(line) * scale)}\n" for line in lines))
    return model


def mineflow_value(result: Run) -> int:
    found = re.search(r"Value\s*: (-?\d+)", result.output)
    if found is None:
        raise SystemExit(f"MineFlow printed no value:\n{result.output}")
    return int(found[1])
