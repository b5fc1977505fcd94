"""The check that configuring makes of each layer's includes."""

import subprocess
import tempfile
import unittest
from pathlib import Path

CHECK = Path(__file__).parents[2] / "cmake/CheckIncludes.cmake"


class LayersTest(unittest.TestCase):
    def complaint_about(self, include, leave=""):
        root = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for name in ("ui/widgets/theme.h", "ui/window/docks.h", "ui/steps/slopes/plot.h"):
            (root / name).parent.mkdir(parents=True)
            (root / name).touch()
        (root / "ui/steps/slopes/panel.cpp").write_text(f"#include {include}\n")
        (root / "check.cmake").write_text(
            f'cmake_minimum_required(VERSION 3.25)\ninclude("{CHECK}")\n'
            f'pitwright_check_includes("{root}" ui/steps {leave} USES ui/widgets)\n')
        run = subprocess.run(["cmake", "-P", root / "check.cmake"], capture_output=True, text=True,
                             check=False)
        self.assertEqual(run.returncode != 0, run.stderr != "", run.stderr)
        return run.stderr

    def test_its_own_folder_and_those_it_uses_pass(self):
        for include in ('"ui/widgets/theme.h"', '"ui/steps/slopes/plot.h"', "<vector>"):
            self.assertEqual(self.complaint_about(include), "")

    def test_a_layer_above_is_refused(self):
        self.assertIn("a layer that it does not use", self.complaint_about('"ui/window/docks.h"'))
        self.assertIn("angle brackets", self.complaint_about("<ui/window/docks.h>"))

    def test_a_path_that_is_not_in_the_tree_is_refused(self):
        self.assertIn("a header that has moved", self.complaint_about('"ui/widgets/old.h"'))

    def test_qt_and_vtk_need_leave(self):
        self.assertIn("includes Qt", self.complaint_about("<QLabel>"))
        self.assertEqual(self.complaint_about("<QLabel>", "WITH_QT"), "")
        self.assertIn("includes VTK", self.complaint_about("<vtkActor.h>", "WITH_QT"))
        self.assertEqual(self.complaint_about("<vtkActor.h>", "WITH_VTK"), "")


if __name__ == "__main__":
    unittest.main()
