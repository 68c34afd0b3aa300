#!/usr/bin/env python3
"""What ten times the input costs, for each writer and the awkward shapes of input.

A ratio near 10 is linear, and one near 100 quadratic. Below 10, start-up counts.
"""
import argparse
import tempfile
from collections.abc import Callable
from pathlib import Path

from harness import KWIC, MATHPRINT, measure, show

Maker = Callable[[int], str]


def long_sum(size: int) -> str:
    return " + ".join(f"{n % 997 + 2}*x**{n + 2}" for n in range(size))


def latex_sum(size: int) -> str:
    return " + ".join(rf"\alpha_{{{n}}} x^{{{n}}}" for n in range(size))


def mathml_sum(size: int) -> str:
    return "<math>" + "<mo>+</mo>".join(f"<mn>{n}</mn><mi>x</mi>" for n in range(size)) + "</math>"


def content_sum(size: int) -> str:
    return f"<math><apply><plus/>{''.join(f'<cn>{n}</cn>' for n in range(size))}</apply></math>"


def statements(size: int) -> str:
    return "".join(f"y{n} = sqrt(x + {n})/(1 + sqrt(x + {n}))\n" for n in range(size))


def long_title(size: int) -> str:
    return " ".join(f"word{n % 5003}" for n in range(size))


def equal_titles(size: int) -> str:
    return "Symmetric list processor\n" * size


# The tool, its input, the larger size, and the options of each run.
CASES: list[tuple[Path, Maker, int, list[str]]] = [
    (MATHPRINT, long_sum, 1000000,
     [f"-t {to}" for to in "text ascii latex mathml python fortran c maxima mathematica".split()]
     + ["--shrink", "--shrink-levels 3", "--eval"]),
    (MATHPRINT, long_sum, 100000, ["-t svg", "-t html", "-t pdf"]),
    (MATHPRINT, latex_sum, 200000, ["-t text"]),
    (MATHPRINT, mathml_sum, 200000, ["-t text"]),
    (MATHPRINT, content_sum, 200000, ["-t text"]),
    (MATHPRINT, statements, 100000, ["-t text", "--lines", "--shrink"]),
    (KWIC, long_title, 1000000, ["-t text", "--style kwac", "--style double"]),
    (KWIC, long_title, 50000, ["-t html", "-t pdf"]),
    (KWIC, equal_titles, 1000000,
     [f"-t {to}" for to in "text jsonl csv html latex roff".split()]
     + ["--style kwoc", "--style double", "--ref luhn", "--unique", "--memory 16M"]),
    (KWIC, equal_titles, 20000, ["-t pdf"]),
]


def main() -> None:
    argparse.ArgumentParser(description=__doc__).parse_args()
    with tempfile.TemporaryDirectory() as folder:
        small, large = Path(folder, "small"), Path(folder, "large")
        for tool, make, size, runs in CASES:
            small.write_text(make(size // 10))
            large.write_text(make(size))
            print(f"{tool.name}, {make.__name__} of {size:,}")
            for options in runs:
                before, after = (measure([tool, *options.split(), path], runs=1)
                                 for path in (small, large))
                show(f"  {options}", after,
                     note=f"{after.seconds / before.seconds:.1f} times the time of a tenth")


if __name__ == "__main__":
    main()
