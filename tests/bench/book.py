#!/usr/bin/env python3
"""Prints generated titles as a PDF book at two sizes, to show its speed and that memory is flat.

The sort is held to 8 MB, so that what grows would be the book's own.
"""
import argparse
import re
import subprocess
import tempfile
from pathlib import Path

import harness
from index import LATIN, write_titles

FONTS = {"fixed pitch": "DejaVu Sans Mono", "proportional": "Latin Modern Roman"}


def page_count(book: Path) -> int:
    facts = subprocess.run(["pdfinfo", book], capture_output=True, text=True, check=True).stdout
    return int(re.findall(r"Pages: +(\d+)", facts)[0])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--titles", type=int, default=100_000, help="in the larger run")
    most = parser.parse_args().titles
    with tempfile.TemporaryDirectory() as folder:
        titles, book = Path(folder, "titles.txt"), Path(folder, "book.pdf")
        for count in (most // 10, most):
            write_titles(titles, count, LATIN)
            for label, font in FONTS.items():
                cost = harness.measure(
                    [harness.KWIC, "--memory", "8M", "--font", font, "-o", book, titles], runs=1)
                pages = page_count(book)
                harness.show(f"{count} titles, {label}", cost,
                             note=f"{pages} pages, {pages / cost.cpu_seconds:.0f} a CPU second, "
                                  f"{book.stat().st_size / pages / 1000:.1f} kB each")


if __name__ == "__main__":
    main()
