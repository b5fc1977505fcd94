"""Reads the command line's PDFs back with Poppler."""

import os
import shutil
import subprocess
import unittest
from pathlib import Path

from study import PROCESS, ROCKS, ExportCase

CLI = Path(os.environ["PITWRIGHT_CLI"])
HAS_MODULE = (CLI.parents[1] / "lib/pitwright/pitwright_pdf.so").exists()


def output_of(*command):
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout


class PdfTest(ExportCase):
    @unittest.skipUnless(HAS_MODULE, "built without PITWRIGHT_PDF")
    def test_names_stay_text_with_no_display_whatever_the_desktop_asks_for(self):
        self.project.write_text(self.project.read_text().replace("<script>", "Карьер Añejo"),
                                encoding="utf-8")
        desktop = {"QT_QPA_PLATFORM": "xcb", "QT_QPA_PLATFORMTHEME": "gtk3", "LC_ALL": "C"}
        run = self.run_cli("--report=a.pdf", env=desktop)
        self.assertEqual(run.returncode, 0, run.stderr)
        self.assertEqual(run.stderr, self.run_cli("--report=a.html").stderr)
        self.export("--report", "b.html")
        text = " ".join(output_of("pdftotext", "-layout", self.folder / "a.pdf", "-").split())
        for part in ("Карьер Añejo", *ROCKS, PROCESS, f"{self.result['value']:,.0f}"):
            self.assertIn(part, text)

    @unittest.skipUnless(HAS_MODULE, "built without PITWRIGHT_PDF")
    def test_with_no_font_it_is_refused(self):
        (self.folder / "fonts.conf").write_text("<fontconfig/>")
        run = self.run_cli("--report=a.pdf", env={"FONTCONFIG_FILE": self.folder / "fonts.conf"})
        self.assertEqual(run.returncode, 2)
        self.assertIn("a PDF needs a font", run.stderr)

    def test_with_no_module_it_is_refused_before_the_model_is_read(self):
        (self.folder / "bin").mkdir()
        alone = shutil.copy(CLI, self.folder / "bin")
        (self.folder / "model.csv").write_text("")
        run = subprocess.run([alone, "optimize", self.project, "--report", self.folder / "a.pdf"],
                             capture_output=True, text=True, check=False)
        self.assertEqual(run.returncode, 2)
        self.assertIn("a PDF needs Pitwright's PDF module", run.stderr)

    def test_the_command_line_itself_links_no_qt(self):
        self.assertNotIn("Qt", output_of("ldd", CLI))


if __name__ == "__main__":
    unittest.main()
