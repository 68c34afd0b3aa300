#!/usr/bin/env python3
"""Large expressions to text: beside Maxima and SymPy, and how time and memory grow with size."""
import argparse
import random
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

import harness

WIDTH = 132
# Its seventh derivative is some hundreds of kilobytes.
FUNCTION = "sqrt(1 + a*sin(x)^2 + sqrt(b + c*cos(x)))*log(a + b*tan(x))/(c + exp(x*sin(x)))"
SYMPY = f"""import sys, sympy
sys.setrecursionlimit(100000)
print(sympy.pretty(sympy.sympify(open(sys.argv[1]).read()), num_columns={WIDTH}, use_unicode=True))
"""


def flat_terms(rng: random.Random) -> Iterator[str]:
    """A polynomial in which hardly any term comes twice."""
    while True:
        powers = (f"{name}**{rng.randint(2, 40)}" for name in "xyzt")
        yield "*".join((str(rng.randint(2, 99999)), *powers))


def nested(rng: random.Random, depth: int, repeats: list[str]) -> str:
    if depth == 0:
        return rng.choice(repeats or [f"{rng.randint(2, 99)}*{rng.choice('abcdxyz')}"])
    a, b, c = (nested(rng, rng.randrange(max(0, depth - 2), depth), repeats) for _ in range(3))
    return rng.choice([f"{a} + {b} - ({c})", f"({a} + {c})*({b})", f"({a} + {b})/({c})",
                       f"sqrt({a} + {b})", f"({a} + {b})**3", f"sin({a})*({b} + {c})"])


def nested_terms(rng: random.Random) -> Iterator[str]:
    """Quotients, roots and powers some lines long, over parts that repeat, as in a derivative."""
    repeats = [nested(rng, 2, []) for _ in range(200)]
    while True:
        yield nested(rng, 6, repeats)


def write_sum(path: Path, terms: Iterator[str], megabytes: float) -> None:
    with path.open("w") as file:
        size = file.write(next(terms))
        while size < megabytes * 1e6:
            size += file.write(" + " + next(terms))
        file.write("\n")


def has_sympy(python: str) -> bool:
    return subprocess.run([python, "-c", "import sympy"], capture_output=True).returncode == 0


def compare_with_peers(path: Path, folder: Path) -> None:
    print(f"{path.name}, {path.stat().st_size / 1e3:.0f} kB, to text of {WIDTH} columns")
    command: list[object] = [harness.MATHPRINT, "--width", WIDTH, path]
    whole = harness.measure(command, runs=9)
    harness.show("mathprint", whole)
    harness.show("mathprint --shrink", harness.measure([*command, "--shrink"], runs=9))
    peers: dict[str, list[object]] = {}
    if shutil.which("maxima"):
        script = folder / "print.mac"
        script.write_text(f"linel: {WIDTH}$ e: {path.read_text().strip()}$ print(e)$\n")
        peers["Maxima"] = ["maxima", "--very-quiet", "-r", f'batchload("{script}")$ quit()$']
    python = next(filter(has_sympy, filter(shutil.which, ("python3", "/usr/bin/python3"))), None)
    if python:
        peers["SymPy"] = [python, "-c", SYMPY, path]
    for name, peer in peers.items():
        cost = harness.measure(peer, runs=1)
        harness.show(name, cost, note=f"takes {cost.seconds / whole.seconds:.0f} times as long")


def show_growth(kind: str, terms: Callable[[random.Random], Iterator[str]], megabytes: float,
                folder: Path) -> None:
    path = folder / f"{kind}.txt"
    write_sum(path, terms(random.Random(1966)), megabytes)
    manners: dict[str, list[str]] = {"whole": [], "shrunk": ["--shrink"]}
    for manner, options in manners.items():
        cost = harness.measure([harness.MATHPRINT, "--width", WIDTH, *options, path],
                               runs=3 if megabytes < 50 else 1)
        harness.show(f"{kind}, {megabytes:g} MB, {manner}", cost,
                     note=f"{cost.megabytes / megabytes:.1f} times the input")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("expression", nargs="?", type=Path,
                        help="one in the syntax that SymPy and Maxima share; else a derivative")
    parser.add_argument("--sizes", type=float, nargs="*", default=[1, 10, 100], metavar="MB")
    parser.add_argument("--no-peers", action="store_true")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if not arguments.no_peers:
            path = arguments.expression or folder / "derivative.txt"
            if not arguments.expression:
                subprocess.run([harness.MATHPRINT, "--eval", "-e", f"diff({FUNCTION}, x, 7)",
                                "--to", "python", "-o", path], check=True)
            compare_with_peers(path, folder)
        for kind, terms in (("flat", flat_terms), ("nested", nested_terms)):
            for megabytes in arguments.sizes:
                show_growth(kind, terms, megabytes, folder)


if __name__ == "__main__":
    main()
