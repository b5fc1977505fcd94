#!/usr/bin/env python3
"""Runs clang-tidy on every source file in the build, a library at a time.

clang-tidy spends ten seconds on the system's headers in each file that it is given, so the files of
one library are joined into one unit. Their private names must therefore differ.
"""

import argparse
import json
import os
import re
import shlex
import subprocess
import sys
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build"
FOLDERS = ("app", "core", "tests", "ui")
# At clang's own 225,000 steps a function, the static analyser alone takes a quarter of CI's time.
QUICK_ANALYSIS = ["-Xclang", "-analyzer-config", "-Xclang", "max-nodes=25000"]


@dataclass
class Unit:
    files: list[Path] = field(default_factory=list)
    flags: list[str] = field(default_factory=list)


def sources_in(compiled: Path) -> list[Path]:
    """The project's own files in what the compiler is given, which may be a batch of them."""
    files = [compiled]
    if compiled.parent.name == "Unity":
        files = [Path(name) for name in re.findall(r'^#include "(.*)"', compiled.read_text(), re.M)]
    return [file.resolve() for file in files if BUILD not in file.resolve().parents]


def find_units() -> dict[str, Unit]:
    units: dict[str, Unit] = defaultdict(Unit)
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        for file in sources_in(Path(entry["file"])):
            parts = file.relative_to(ROOT).parts
            unit = units["ui" if parts[0] == "ui" else "-".join(parts[:2])]
            if file not in unit.files:  # The PDF module compiles some files again.
                unit.files.append(file)
            unit.flags += [word for word in words if re.match("-(I|D|isystem|fPIC)", word)]
    sources = {file for folder in FOLDERS for file in (ROOT / folder).rglob("*.cpp")}
    if missed := sources.difference(*(unit.files for unit in units.values())):
        raise SystemExit(f"{min(missed)} is not in the build. Run scripts/test first.")
    return units


def joined_source(files: list[Path]) -> str:
    lines = []
    for number, file in enumerate(files):
        text = file.read_text()
        inclusion = f'#include "{file}" // NOLINT(bugprone-suspicious-include)'
        if re.search(r"^(QTEST_\w*MAIN|int main)\(", text, re.M) and "tests" in file.parts:
            # Each test is a program, so each gets a namespace, with its headers kept outside it.
            lines += re.findall(r"^#include (?!.*\.moc).*", text, re.M)
            lines += [f"namespace program{number} {{", inclusion, "}"]
        else:
            lines.append(inclusion)
    return "\n".join(lines) + "\n"


def check(name: str, unit: Unit, deep: bool) -> bool:
    # The static analyser looks into included sources only from a file that is named like this.
    source = BUILD / f"UnifiedSource-{name}.cpp"
    source.write_text(joined_source(unit.files))
    start = time.monotonic()
    done = subprocess.run(["clang-tidy", "--quiet", f"--config-file={ROOT}/.clang-tidy", source,
                           "--", "-std=c++20", "-w", *dict.fromkeys(unit.flags),
                           *([] if deep else QUICK_ANALYSIS)],
                          capture_output=True, text=True, check=False)
    print(f"clang-tidy: {name}, {time.monotonic() - start:.0f} s\n"
          f"{done.stdout}{done.stderr if done.returncode else ''}", end="", flush=True)
    return done.returncode == 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("units", nargs="*", help="such as core-io or ui. Default: all")
    parser.add_argument("--deep", action="store_true", help="let the analyser follow longer paths")
    options = parser.parse_args()
    units = find_units()
    names = options.units or sorted(units, key=lambda name: -len(units[name].files))
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        passed = list(pool.map(lambda name: check(name, units[name], options.deep), names))
    sys.exit(0 if all(passed) else 1)


if __name__ == "__main__":
    main()
