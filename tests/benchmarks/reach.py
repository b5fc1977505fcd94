#!/usr/bin/env python3
"""Times what the whole cone and the slope audit add to a run at 8 benches."""

import argparse
import json
import tempfile
from pathlib import Path

from grids import PUBLIC, prepare
from processes import ROOT, alternate, print_heading, print_row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=ROOT.parent / "shared" / "data")
    parser.add_argument("--cli", type=Path, default=ROOT / "build" / "bin" / "pitwright-cli")
    options = parser.parse_args()
    print_heading("Model", "8 benches, s", "All benches, s", "Times as long", "Audit, s",
                  "Audit's share")
    with tempfile.TemporaryDirectory() as folder:
        for name in PUBLIC:
            model = prepare(name, options.data, options.cli, Path(folder))
            short, whole, audited = alternate(
                [model.optimize(options.cli, "--no-audit", "--benches=8"),
                 model.optimize(options.cli, "--no-audit", "--benches=all"),
                 model.optimize(options.cli, "--benches=8")], 9)
            audit = json.loads(audited.output)["seconds"]["audit"]
            print_row(name, f"{short.seconds:.3f}", f"{whole.seconds:.3f}",
                      f"{whole.seconds / short.seconds:.1f}", f"{audit:.3f}",
                      f"{audit / short.seconds:.2f}")


if __name__ == "__main__":
    main()
