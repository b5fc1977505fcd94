"""What `cmake --install` leaves works away from the checkout, for users and for programs."""

import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).parents[2]


def output_of(*command):
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stdout + run.stderr
    return run.stdout


def leads_somewhere(page, link):
    name, _, anchor = link.partition("#")
    target = page.parent / name if name else page
    if not target.exists() or not anchor:
        return target.exists()
    headings = re.findall(r"^#+ (.*)", target.read_text(), re.M)
    return anchor in [re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings]


class InstallTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="pit é ")))
        output_of("cmake", "--install", os.environ["PITWRIGHT_BUILD"], "--prefix",
                  self.folder / "first")
        self.prefix = (self.folder / "first").rename(self.folder / "moved")
        self.vein = self.prefix / "share/pitwright/sample_deposits/vein.pitwright"

    def test_the_command_line_and_an_outside_program_agree(self):
        # GeoJSON is written by the GDAL module, which each of them must find.
        result = json.loads(output_of(self.prefix / "bin/pitwright-cli", "optimize", self.vein,
                                      "--json", "--outlines", self.folder / "ours.geojson"))
        build = self.folder / "build"
        output_of("cmake", "-G", "Ninja", "-S", SOURCE / "docs/examples/library", "-B", build,
                  f"-DCMAKE_PREFIX_PATH={self.prefix}")
        output_of("cmake", "--build", build)
        value = output_of(build / "pit_value", self.vein, self.folder / "theirs.geojson")
        self.assertAlmostEqual(float(value), result["value"], delta=0.01)
        ours, theirs = (json.loads((self.folder / name).read_text())["features"]
                        for name in ("ours.geojson", "theirs.geojson"))
        self.assertTrue(ours and ours == theirs)
        self.assertNotRegex(output_of("ldd", build / "pit_value"), "Qt|vtk")

    def test_the_command_line_finds_its_pdf_module(self):
        if not Path(os.environ["PITWRIGHT_BUILD"], "lib/pitwright/pitwright_pdf.so").exists():
            self.skipTest("built without PITWRIGHT_PDF")
        output_of(self.prefix / "bin/pitwright-cli", "optimize", self.vein, "--report",
                  self.folder / "a.pdf")
        self.assertIn("Ultimate pit: vein", output_of("pdftotext", self.folder / "a.pdf", "-"))

    def test_every_link_in_the_manual_leads_somewhere(self):
        manual = self.prefix / "share/doc/pitwright"
        pages = [manual / "README.md", *manual.glob("docs/*.md"), *manual.glob("sample_*/*.md")]
        links = [(page, link) for page in pages
                 for link in re.findall(r"\]\(([^):]*)\)", page.read_text())]
        self.assertGreater(len(links), 80)
        self.assertEqual([f"{page.name}: {link}" for page, link in links
                          if not leads_somewhere(page, link)], [])

    def test_the_window_links_no_gpl_part_of_qt(self):
        programs = [*self.prefix.glob("bin/*"), *self.prefix.glob("lib/pitwright/*.so")]
        libraries = "".join(output_of("ldd", program) for program in programs)
        self.assertLessEqual(set(re.findall(r"libQt6(\w+)", libraries)),
                             {"Core", "DBus", "Gui", "OpenGL", "OpenGLWidgets", "Widgets"})

    def test_no_program_names_the_checkout(self):
        programs = list((self.prefix / "bin").iterdir())
        self.assertTrue(programs)
        for program in programs:
            self.assertFalse(bytes(SOURCE) + b"/" in program.read_bytes(), program)


if __name__ == "__main__":
    unittest.main()
