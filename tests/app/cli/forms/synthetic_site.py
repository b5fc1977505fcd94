"""One synthetic deposit, its ground and its lease, in metres and tonnes."""

import itertools
import math
import random
from dataclasses import dataclass, field
from pathlib import Path

ORIGIN = (5000.0, 8000.0, 200.0)
COUNTS = (14, 12, 7)
SIZE = (20.0, 20.0, 10.0)
FOOT = 0.3048

# A valley that runs north. Lines at these eastings describe it exactly, in any format.
VALLEY = 5120.0
EASTINGS = [VALLEY + 40 * step for step in range(-4, 6)]
NORTHINGS = [7960.0 + 40 * step for step in range(9)]

# A rectangle whose east side is a half circle, and a hole in it.
LEASE_WEST, LEASE_EAST, LEASE_SOUTH, LEASE_NORTH = 5033.0, 5163.0, 8027.0, 8213.0
LEASE_HOLE = [(5046.0, 8164.0), (5074.0, 8164.0), (5074.0, 8193.0), (5046.0, 8193.0)]


def ground_at(x):
    return 247.3 + 0.11 * abs(x - VALLEY)


@dataclass
class Block:
    index: tuple
    gold: float
    density: float
    rock: str

    def corner(self):
        return [ORIGIN[axis] + self.index[axis] * SIZE[axis] for axis in range(3)]

    def is_air(self):
        x, _, z = self.corner()
        return z >= max(ground_at(x), ground_at(x + SIZE[0]))


def blocks():
    chance = random.Random(7)
    for k, j, i in itertools.product(*map(range, reversed(COUNTS))):
        distance = math.hypot(i - 6.5, j - 5.5, 1.5 * (k - 2.5))
        gold = round(max(0, chance.uniform(0.3, 1.5) * (3.2 - 0.55 * distance)), 2)
        rock = "clay" if i > 7 and k > 2 else "granite"
        yield Block((i, j, k), gold, round(chance.uniform(2.3, 2.9), 2), rock)


def plain_project():
    return {
        "format": "pitwright-project", "version": 1, "model": {},
        "scenarios": [{
            "name": "Base",
            "slopes": {"rosette": 52, "zones": [
                {"name": "Clay", "rosette": 30, "column": "rock", "values": ["clay"]}]},
            "economics": {
                "density": "density", "mining_cost": 3, "mining_cost_by_rock": {"clay": 2},
                "products": [{"name": "Au", "grade": "au", "grade_unit": "g/t", "price": 50,
                              "price_unit": "g"}],
                "processes": [{"name": "Plant", "cost": 30, "recovery": {"Au": 0.9}}]}}]}


@dataclass
class Writing:
    """The site as it is being written, and the forms that were picked for it."""

    folder: Path
    chance: random.Random | None
    unit: float = 1.0
    project: dict = field(default_factory=plain_project)
    flags: list = field(default_factory=list)
    forms: dict = field(default_factory=dict)
    # Where the files alone cannot settle the pit: the settings that a doubt should then name.
    unsettled: set = field(default_factory=set)

    def pick(self, question, plain, *others):
        self.forms[question] = self.chance.choice((plain, *others)) if self.chance else plain
        return self.forms[question]

    def risks(self, question, setting):
        """Seldom true, since one ambiguity excuses a different pit whatever the other forms."""
        if self.chance and self.chance.random() < 0.06:
            self.forms[question] = "yes"
            self.unsettled.add(setting)
        return question in self.forms

    def scaled(self, *lengths):
        return tuple(length / self.unit for length in lengths)

    @property
    def model(self):
        return self.project["model"]

    @property
    def economics(self):
        return self.project["scenarios"][0]["economics"]
