"""What was written against a release still works with what is installed now.

Each folder here is frozen at its release: the headers that it installed, a program on its library,
commands with what they printed, and the files that those read. All of the data is synthetic.
"""

import json
import math
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

RELEASES = sorted(folder for folder in Path(__file__).parent.glob("[0-9]*"))


def output_of(*command):
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stdout + run.stderr
    return run.stdout


def differences(released, now, path=""):
    """Later releases may add keys. In what was recorded, "number" and "list" stand for any."""
    if isinstance(released, dict) and isinstance(now, dict):
        for key, value in released.items():
            if key in now:
                yield from differences(value, now[key], f"{path}.{key}")
            else:
                yield f"{path}.{key} is gone"
    elif isinstance(released, list) and isinstance(now, list) and len(released) == len(now):
        for index, (old, new) in enumerate(zip(released, now)):
            yield from differences(old, new, f"{path}[{index}]")
    elif not is_same(released, now):
        yield f"{path} was {released}, and is {now}"


def is_same(released, now):
    is_number = type(now) in (int, float)
    if (released == "number" and is_number) or (released == "list" and isinstance(now, list)):
        return True
    if is_number and type(released) in (int, float):
        return math.isclose(released, now, rel_tol=1e-6, abs_tol=1e-9)
    return type(released) is type(now) and released == now


class ReleasesTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        assert RELEASES
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.prefix = cls.folder / "installed"
        output_of("cmake", "--install", os.environ["PITWRIGHT_BUILD"], "--prefix", cls.prefix)
        for release in RELEASES:
            shutil.copytree(release / "inputs", cls.folder / release.name)

    def test_released_headers_are_installed(self):
        for release in RELEASES:
            headers = (release / "headers.txt").read_text().split()
            include = self.prefix / "include/pitwright"
            self.assertEqual([name for name in headers if not (include / name).is_file()], [])

    def test_a_program_on_the_library_prints_the_same(self):
        for release in RELEASES:
            build = self.folder / f"build-{release.name}"
            output_of("cmake", "-G", "Ninja", "-S", release / "library", "-B", build,
                      f"-DCMAKE_PREFIX_PATH={self.prefix}")
            output_of("cmake", "--build", build)
            self.assertEqual(output_of(build / "client", self.folder / release.name),
                             (release / "library/expected.txt").read_text())

    def test_commands_keep_their_flags_statuses_and_keys(self):
        for release in RELEASES:
            for line in (release / "commands.jsonl").read_text().splitlines():
                recorded = json.loads(line)
                with self.subTest(release=release.name, command=recorded["command"]):
                    run = subprocess.run(
                        [self.prefix / "bin/pitwright-cli", *recorded["command"].split(), "--json"],
                        cwd=self.folder / release.name, capture_output=True, text=True, check=False)
                    self.assertEqual(run.returncode, recorded["status"], run.stderr)
                    printed = json.loads(run.stdout) if run.stdout else None
                    self.assertEqual(list(differences(recorded["output"], printed)), [])

    def test_every_released_flag_is_offered(self):
        for release in RELEASES:
            for command, flags in json.loads((release / "flags.json").read_text()).items():
                words = output_of(self.prefix / "bin/pitwright-cli", command, "--help")
                offered = words.replace(",", " ").split()
                self.assertEqual([flag for flag in flags.split() if flag not in offered], [])


if __name__ == "__main__":
    unittest.main()
