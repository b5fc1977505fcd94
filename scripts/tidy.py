#!/usr/bin/env python3
"""Runs clang-tidy on every source file in the build, a library at a time.

clang-tidy spends ten seconds on the system's headers in each file that it is given, so the files of
one library are joined into one unit. Their private names must therefore differ.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build"


@dataclass
class Unit:
    files: list[Path] = field(default_factory=list)
    flags: list[str] = field(default_factory=list)


def find_units() -> dict[str, Unit]:
    units: dict[str, Unit] = defaultdict(Unit)
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        file = Path(entry["file"]).resolve()
        if BUILD in file.parents:
            continue
        parts = file.relative_to(ROOT).parts
        unit = units["ui" if parts[0] == "ui" else "-".join(parts[:2])]
        unit.files.append(file)
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        unit.flags += [word for word in words if re.match("-(I|D|isystem|fPIC)", word)]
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


def check(name: str, unit: Unit) -> bool:
    # The static analyser looks into included sources only from a file that is named like this.
    source = BUILD / f"UnifiedSource-{name}.cpp"
    source.write_text(joined_source(unit.files))
    done = subprocess.run(["clang-tidy", "--quiet", f"--config-file={ROOT}/.clang-tidy", source,
                           "--", "-std=c++20", "-w", *dict.fromkeys(unit.flags)],
                          capture_output=True, text=True, check=False)
    print(f"clang-tidy: {name}\n{done.stdout}{done.stderr if done.returncode else ''}", end="",
          flush=True)
    return done.returncode == 0


def main() -> None:
    units = find_units()
    names = sys.argv[1:] or sorted(units, key=lambda name: -len(units[name].files))
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        passed = list(pool.map(lambda name: check(name, units[name]), names))
    sys.exit(0 if all(passed) else 1)


if __name__ == "__main__":
    main()
