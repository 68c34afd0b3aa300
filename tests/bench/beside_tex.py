#!/usr/bin/env python3
"""Sets LaTeX formulas with mathprint and with LuaLaTeX, and compares their boxes.

An error in LuaLaTeX can spoil its boxes for the formulas that follow.
With --sheet, it also writes a PDF that shows each formula by LuaLaTeX above the same by mathprint.
"""
import argparse
import base64
import json
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import harness

POINTS_PER_EM = 10
PREAMBLE = r"""\documentclass{article}
\usepackage[a4paper,margin=10mm]{geometry}
\usepackage{amsmath,graphicx,color,multicol,unicode-math}
\setmathfont{%s}
\pagestyle{empty}\parindent=0pt
\newwrite\sizes \immediate\openout\sizes=sizes.txt
\long\def\measure#1#2{\setbox0\hbox{$\displaystyle #2$}%%
  \immediate\write\sizes{#1 \the\wd0 \the\ht0 \the\dp0}}
\def\beside#1{\vbox{\hrule height.1pt\smallskip\hbox{\makebox[6mm][l]{\tiny#1}\box0}\smallskip
  \hbox{\hskip5mm\includegraphics{#1.pdf}}}\par}
\begin{document}
"""
Size = tuple[float, ...]


def write_requests(folder: Path, formulas: list[str]) -> Path:
    path = folder / "requests.jsonl"
    path.write_text("".join(json.dumps({"input": formula}) + "\n" for formula in formulas))
    return path


def mathprint(font: str, output: str) -> list[str]:
    return [str(harness.MATHPRINT), "--batch", "--from=latex", f"--to={output}", f"--font={font}",
            f"--font-size={POINTS_PER_EM}"]


def replies(command: list[str], requests: Path) -> list[dict[str, Any]]:
    done = subprocess.run(command, input=requests.read_bytes(), capture_output=True)
    return [json.loads(line) for line in done.stdout.splitlines()]


def run_lualatex(folder: Path, font: str, body: str) -> dict[int, Size]:
    """The sizes in ems of the formulas that it measured, by their numbers."""
    (folder / "sheet.tex").write_text(PREAMBLE % font + body + "\n\\end{document}\n")
    subprocess.run(["lualatex", "-interaction=batchmode", "sheet.tex"], cwd=folder,
                   capture_output=True)
    rows = [line.replace("pt", " ").split() for line in (folder / "sizes.txt").open()]
    return {int(row[0]): tuple(float(size) / POINTS_PER_EM for size in row[1:]) for row in rows}


def agrees(ours: Size, theirs: Size) -> bool:
    return (abs(ours[0] - theirs[0]) <= 0.02 * theirs[0]
            and all(abs(a - b) <= 0.1 for a, b in zip(ours[1:], theirs[1:])))


def compare(folder: Path, font: str, formulas: list[str]) -> None:
    requests = write_requests(folder, formulas)
    body = "".join(f"\\measure{{{n}}}{{{formula}\n}}\n" for n, formula in enumerate(formulas, 1))
    theirs = run_lualatex(folder, font, body)
    ours = [tuple(reply.get(key, 0) for key in ("width", "height", "depth"))
            for reply in replies(mathprint(font, "svg"), requests)]
    apart = [n for n in theirs if not agrees(ours[n - 1], theirs[n])]
    for n in apart:
        print(f"{n:5}", *(f"{a - b:+6.2f}" for a, b in zip(ours[n - 1], theirs[n])),
              formulas[n - 1][:100])
    print(f"{len(theirs) - len(apart)} of {len(theirs)} are within 2% of LuaLaTeX's width, "
          "and 0.1 em of its height and depth")


def write_sheet(folder: Path, font: str, formulas: list[str], path: Path) -> None:
    body = ""
    pictures = replies(mathprint(font, "pdf"), write_requests(folder, formulas))
    for n, (formula, reply) in enumerate(zip(formulas, pictures), 1):
        if "output" in reply:
            (folder / f"{n}.pdf").write_bytes(base64.b64decode(reply["output"]))
            body += f"\\measure{{{n}}}{{{formula}\n}}\\beside{{{n}}}\n"
    run_lualatex(folder, font, f"\\begin{{multicols}}{{2}}{body}\\end{{multicols}}")
    shutil.copy(folder / "sheet.pdf", path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("formulas", nargs="?", type=Path, help="one a line",
                        default=Path(__file__).with_name("formulas.txt"))
    parser.add_argument("--font", default="Latin Modern Math")
    parser.add_argument("--sheet", type=Path, metavar="PDF")
    arguments = parser.parse_args()
    formulas = arguments.formulas.read_text().splitlines()
    with tempfile.TemporaryDirectory() as scratch:
        compare(Path(scratch), arguments.font, formulas)
        if arguments.sheet:
            write_sheet(Path(scratch), arguments.font, formulas, arguments.sheet)


if __name__ == "__main__":
    main()
