"""Seeded synthetic deposits for designs, and a way to run the design command on them."""

import json
import math
import os
import random
import subprocess

import numpy

ORIGIN = (480000.0, 7210000.0, 600.0)


def run(*arguments, statuses=(0,)):
    done = subprocess.run([os.environ["PITWRIGHT_CLI"], *map(str, arguments), "--json"],
                          capture_output=True, text=True)
    assert done.returncode in statuses, f"status {done.returncode}: {done.stderr}"
    result = json.loads(done.stdout) if done.stdout else {}
    return {**result, "status": done.returncode, "stderr": done.stderr}


class Site:
    """Ore bodies under tilted, rolling ground. Its own coordinates are along the grid's axes."""

    def __init__(self, seed, bodies=1, tilt=0.0, rotation=0.0, counts=(56, 48, 20),
                 size=(15, 15, 10)):
        chance = random.Random(seed)
        self.counts, self.size, self.rotation, self.tilt = counts, size, rotation, tilt
        self.extent = [count * side for count, side in zip(counts, size)]
        width, length, height = self.extent
        self.downhill = chance.uniform(0, 2 * math.pi)
        self.phases = [chance.uniform(0, 6) for _ in range(2)]
        x, y, z = numpy.meshgrid(
            *[(numpy.arange(count) + 0.5) * side for count, side in zip(counts, size)],
            indexing="ij")
        strength = numpy.zeros(counts)
        for body in range(bodies):
            across = (0.5 + 0.34 * (body - (bodies - 1) / 2) / max(bodies - 1, 1)) * width
            along = chance.uniform(0.44, 0.56) * length
            level = max(self.ground(across, along) - chance.uniform(0.3, 0.45) * height,
                        0.15 * height)
            radii = [chance.uniform(0.06, 0.13) * length / math.sqrt(bodies) for _ in range(2)]
            turn = chance.uniform(0, math.pi)
            u = (x - across) * math.cos(turn) + (y - along) * math.sin(turn)
            v = (y - along) * math.cos(turn) - (x - across) * math.sin(turn)
            strength += numpy.exp(-(u / radii[0]) ** 2 - (v / radii[1]) ** 2
                                  - ((z - level) / (0.13 * height)) ** 2)
        noise = numpy.random.RandomState(seed).uniform(0.6, 1.4, counts)
        self.is_rock = z < self.ground(x, y)
        self.values = numpy.where(self.is_rock, numpy.round(160000 * strength * noise - 6000), 0)
        self.is_weak = self.ground(x, y) - z < 0.15 * height
        self.centres = (x, y, z)

    def ground(self, x, y):
        width, length, height = self.extent
        fall = ((x - width / 2) * math.cos(self.downhill)
                + (y - length / 2) * math.sin(self.downhill))
        rolls = numpy.sin(x / 130 + self.phases[0]) * numpy.sin(y / 170 + self.phases[1])
        return numpy.clip(0.75 * height - self.tilt * fall + 0.04 * height * rolls,
                          2 * self.size[2], height)

    def to_world(self, x, y):
        sine, cosine = math.sin(math.radians(self.rotation)), math.cos(math.radians(self.rotation))
        return ORIGIN[0] + x * cosine + y * sine, ORIGIN[1] + y * cosine - x * sine

    def from_world(self, east, north):
        sine, cosine = math.sin(math.radians(self.rotation)), math.cos(math.radians(self.rotation))
        east, north = east - ORIGIN[0], north - ORIGIN[1]
        return east * cosine - north * sine, north * cosine + east * sine

    def write(self, file):
        """Returns the arguments that read it."""
        x, y, z = (axis[self.is_rock] for axis in self.centres)
        east, north = self.to_world(x, y)
        with open(file, "w") as table:
            table.write("x,y,z,rock,value\n")
            for row in zip(east, north, z + ORIGIN[2],
                           numpy.where(self.is_weak[self.is_rock], "clay", "granite"),
                           self.values[self.is_rock]):
                table.write("%.4f,%.4f,%.2f,%s,%d\n" % row)
        return [file, "--value", "value"]

    def write_ground(self, file):
        with open(file, "w") as points:
            for x in numpy.linspace(-20, self.extent[0] + 20, 60):
                for y in numpy.linspace(-20, self.extent[1] + 20, 60):
                    points.write("%.3f %.3f %.3f\n" % (*self.to_world(x, y),
                                                       self.ground(x, y) + ORIGIN[2]))
        return ["--topography", file]

    def ring(self, corners):
        """Corners that are given as shares of the model's sides, in the world."""
        return [list(self.to_world(x * self.extent[0], y * self.extent[1])) for x, y in corners]


def write_project(file, model, scenario, **options):
    with open(file, "w") as project:
        json.dump({"format": "pitwright-project", "version": 1,
                   "model": {"path": str(model), "value": "value", **options},
                   "scenarios": [{"name": "Base", **scenario}]}, project)
    return file
