"""Times whole processes, and lays out what was measured."""

import os
import signal
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from operator import attrgetter
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

Command = list[str | Path]


@dataclass
class Run:
    seconds: float
    megabytes: float
    output: str


def run(command: Command) -> Run:
    # GNU time measures the memory: a child of Python would be charged with Python's own.
    with tempfile.NamedTemporaryFile("r") as peak:
        start = time.perf_counter()
        done = subprocess.run(["/usr/bin/time", "-f", "%M", "-o", peak.name, *command],
                              capture_output=True, text=True, check=False)
        seconds = time.perf_counter() - start
        if done.returncode != 0:
            raise SystemExit(f"{os.fspath(command[0])} failed:\n{done.stderr}")
        return Run(seconds, int(peak.read()) / 1024, done.stdout)


def runs_in_turn(commands: list[Command], rounds: int) -> list[list[Run]]:
    """The runs of each command. They take turns, so that all see the same noise."""
    results = [[run(command) for command in commands] for _ in range(rounds)]
    return [list(runs) for runs in zip(*results)]


def alternate(commands: list[Command], rounds: int) -> list[Run]:
    """The median of each command's runs in turn."""
    return [Run(statistics.median(one.seconds for one in runs),
                statistics.median(one.megabytes for one in runs),
                sorted(runs, key=attrgetter("seconds"))[rounds // 2].output)
            for runs in runs_in_turn(commands, rounds)]


def seconds_to_cancel(command: Command, after: float) -> float:
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        time.sleep(after)
        start = time.perf_counter()
        process.send_signal(signal.SIGINT)
        process.wait()
        return time.perf_counter() - start


def slowest_cancel(command: Command, seconds: float) -> str:
    """In milliseconds, of ten signals spread over a run of that length."""
    waits = [seconds_to_cancel(command, seconds * (tenth + 0.5) / 10) for tenth in range(10)]
    return f"{1000 * max(waits):.0f}"


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_heading(*cells: str) -> None:
    print_row(*cells)
    print("|---|" + "--:|" * (len(cells) - 1))
