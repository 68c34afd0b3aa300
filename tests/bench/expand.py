#!/usr/bin/env python3
"""Expands and prints f*(f + 1) for f = (1+x+y+z+t)^15, beside FORM and Maxima."""
import math
import sys
import tempfile
from pathlib import Path

import harness


def count_terms(path: Path) -> int:
    """Every coefficient is positive, so there is a plus sign between each two terms."""
    return path.read_text().count("+") + 1


def main() -> None:
    power = int(sys.argv[1]) if len(sys.argv) > 1 else 15
    factor = f"(1+x+y+z+t)^{power}"
    product = f"{factor}*({factor}+1)"
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        # FORM sorts the factor first, which is much its faster way.
        (folder / "product.frm").write_text(
            f"Off statistics;\nSymbols x,y,z,t;\nLocal f = {factor};\n.sort\n"
            "Drop f;\nLocal g = f*(f+1);\nPrint g;\n.end\n")
        # Its rational form is likewise much faster than expand().
        (folder / "product.mac").write_text(f"display2d: false$\nratexpand({product});\n")

        def run(command: list[object], runs: int) -> harness.Cost:
            cost = harness.measure(command, runs=runs, stdout=folder / "output")
            if count_terms(folder / "output") < math.comb(2 * power + 4, 4):
                sys.exit(f"{command[0]} did not print every term")
            return cost

        form = run(["form", "-q", "-t", folder, folder / "product.frm"], 3)
        harness.show("FORM", form)
        maxima = run(["maxima", "--very-quiet", "-b", folder / "product.mac"], 1)
        harness.show("Maxima", maxima, form)
        for to in ("python", "text"):
            cost = run([harness.MATHPRINT, "--expand", "--to", to, "-e", product], 7)
            harness.show(f"mathprint --expand --to {to}", cost, form)


if __name__ == "__main__":
    main()
