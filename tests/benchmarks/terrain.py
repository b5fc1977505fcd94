"""Synthetic ground over a square, written in several forms."""

import itertools
import math
import random
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

Point = tuple[float, float, float]


@dataclass
class Terrain:
    west: float
    south: float
    side: float
    level: float

    def at(self, across: float, up: float) -> Point:
        """At those shares of the side."""
        relief = 25 * math.sin(9 * across) * math.cos(7 * up) + 3 * math.sin(90 * across + 70 * up)
        return self.west + across * self.side, self.south + up * self.side, self.level + relief

    def lattice(self, count: int) -> list[Point]:
        return [self.at(i / (count - 1), j / (count - 1))
                for j in range(count) for i in range(count)]

    def write_triangles(self, file: Path, triangles: int) -> None:
        count = round(math.sqrt(triangles / 2)) + 1
        points = self.lattice(count)
        with file.open("w") as text:
            if file.suffix == ".obj":
                text.writelines(f"v {x:.3f} {y:.3f} {z:.3f}\n" for x, y, z in points)
                text.writelines(f"f {a + 1} {b + 1} {c + 1}\n" for a, b, c in faces_of(count))
                return
            text.write("0\nSECTION\n2\nENTITIES\n")
            for a, b, c in faces_of(count):
                text.write("0\n3DFACE\n8\nGround\n" + groups_of([points[n] for n in (a, b, c, c)]))
            text.write("0\nENDSEC\n0\nEOF\n")

    def write_lattice(self, file: Path, points: int) -> None:
        write_points(file, self.lattice(math.isqrt(points)))

    def write_scatter(self, file: Path, points: int) -> None:
        chance = random.Random(1)
        write_points(file, [self.at(chance.random(), chance.random()) for _ in range(points)])

    def write_strings(self, file: Path, points: int) -> None:
        """Winding strings, side by side."""
        count = math.isqrt(points)
        with file.open("w") as text:
            text.write("0\nSECTION\n2\nENTITIES\n")
            for string in range(count):
                text.write("0\nPOLYLINE\n8\nGround\n66\n1\n70\n8\n")
                for step in range(count):
                    point = self.at(step / count, (string + 3 * math.sin(step / 9)) / count)
                    text.write("0\nVERTEX\n8\nGround\n70\n32\n" + groups_of([point]))
                text.write("0\nSEQEND\n")
            text.write("0\nENDSEC\n0\nEOF\n")

    def write_raster(self, file: Path, points: int) -> None:
        count = math.isqrt(points)
        heights = [f"{z:.3f}" for _, _, z in self.lattice(count)]
        with file.open("w") as text:
            text.write(f"ncols {count}\nnrows {count}\nxllcenter {self.west}\n"
                       f"yllcenter {self.south}\ncellsize {self.side / (count - 1)}\n")
            for row in reversed(range(count)):
                text.write(" ".join(heights[row * count:(row + 1) * count]) + "\n")


def faces_of(count: int) -> Iterator[tuple[int, int, int]]:
    for j, i in itertools.product(range(count - 1), repeat=2):
        first = j * count + i
        yield first, first + 1, first + count + 1
        yield first, first + count + 1, first + count


def groups_of(points: list[Point]) -> str:
    return "".join(f"1{n}\n{x:.3f}\n2{n}\n{y:.3f}\n3{n}\n{z:.3f}\n"
                   for n, (x, y, z) in enumerate(points))


def write_points(file: Path, points: list[Point]) -> None:
    with file.open("w") as text:
        text.writelines(f"{x:.3f},{y:.3f},{z:.3f}\n" for x, y, z in points)
