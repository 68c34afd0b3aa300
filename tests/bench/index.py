#!/usr/bin/env python3
"""Indexes a million generated titles beside GNU ptx: in memory, spilled, and in other scripts.

The titles and a copy of the output take about 2 GB under TMPDIR. --ten-million takes 8 GB more.
"""
import argparse
import filecmp
import itertools
import random
import tempfile
from pathlib import Path

import harness

VOCABULARY = 60_000
FUNCTION_WORDS = "of the a and in for on to".split()
PTX = ["ptx", "-f", "-A", "-S", r"\n", "-w", "132", "-W", "[A-Za-z][A-Za-z][A-Za-z][A-Za-z]+"]
KWIC: list[object] = [harness.KWIC, "--no-default-stop"]
LATIN = "eeeeeeettttaaaaooooiiiinnnnsssrrrhhllddccuummfpgwybvkxjqz"
ALPHABETS = {
    "accented Latin": LATIN + "ééèàüöçñ",
    "Cyrillic": "ооооеееаааиииннттссррввллкмдпуяызьбгчйхжшюцщэф",
    "Chinese": "".join(map(chr, range(0x4E00, 0x4E00 + 3000))),
}


def write_titles(path: Path, count: int, alphabet: str) -> None:
    """Titles of three to seven words from a Zipf vocabulary, with function words between them."""
    chance = random.Random(1966)
    is_chinese = alphabet == ALPHABETS["Chinese"]
    lengths = (2, 2) if is_chinese else (4, 11)
    words: dict[str, None] = {}
    while len(words) < VOCABULARY:
        words["".join(chance.choices(alphabet, k=chance.randint(*lengths)))] = None
    vocabulary = list(words)
    weights = list(itertools.accumulate(1 / rank for rank in range(1, VOCABULARY + 1)))
    with path.open("w", encoding="utf-8") as titles:
        for _ in range(count):
            title = chance.choices(vocabulary, cum_weights=weights,
                                   k=chance.choice((3, 4, 5, 5, 7)))
            if is_chinese:
                print("".join(title), file=titles)
                continue
            for _ in range(chance.randint(0, 3)):
                title.insert(chance.randrange(len(title)), chance.choice(FUNCTION_WORDS))
            print(" ".join(title).capitalize(), file=titles)


def compare_with_ptx(folder: Path, titles: Path, runs: int) -> None:
    index, other = folder / "index.txt", folder / "other.txt"
    ptx = harness.measure([*PTX, titles], runs=1, environment={"LC_ALL": "C"})
    harness.show("ptx", ptx)
    harness.show("kwic", harness.measure([*KWIC, titles], runs=runs), ptx)
    harness.show("kwic -j 1", harness.measure([*KWIC, "-j", 1, titles], runs=runs), ptx)
    harness.show("kwic --memory 64M",
                 harness.measure([*KWIC, "--memory", "64M", titles], runs=runs), ptx)

    ptx = harness.measure([*PTX, titles], runs=1, stdout=other, environment={"LC_ALL": "C"})
    harness.show("ptx, into a file", ptx, note=f"{other.stat().st_size / 1e6:.0f} MB")
    cost = harness.measure([*KWIC, titles], runs=runs, stdout=index)
    with index.open("rb") as lines:
        note = f"{sum(1 for _ in lines):,} entries, {index.stat().st_size / 1e6:.0f} MB"
    harness.show("kwic, into a file", cost, ptx, note)
    copy = ["dd", "bs=256K", "status=none"]  # cat and cp may share the blocks and copy nothing
    harness.show("merely copying that file",
                 harness.measure(copy, runs=runs, stdin=index, stdout=other))
    harness.measure([*KWIC, "--memory", "64M", titles], runs=1, stdout=other)
    if not filecmp.cmp(index, other, shallow=False):
        raise SystemExit("--memory 64M changed the output")
    index.unlink()
    other.unlink()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--titles", type=int, default=1_000_000)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--ten-million", action="store_true",
                        help="also index ten times the titles with --memory 64M")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        titles = Path(scratch) / "titles.txt"
        write_titles(titles, arguments.titles, LATIN)
        print(f"{arguments.titles:,} titles, {titles.stat().st_size / 1e6:.0f} MB;",
              "the output is discarded unless a row says otherwise")
        compare_with_ptx(Path(scratch), titles, arguments.runs)
        for name, alphabet in ALPHABETS.items():
            write_titles(titles, arguments.titles, alphabet)
            harness.show(f"kwic, {name}", harness.measure([*KWIC, titles], runs=arguments.runs),
                         note=f"{titles.stat().st_size / 1e6:.0f} MB of titles")
        if arguments.ten_million:
            write_titles(titles, 10 * arguments.titles, LATIN)
            harness.show("kwic --memory 64M, ten times the titles",
                         harness.measure([*KWIC, "--memory", "64M", titles], runs=1))


if __name__ == "__main__":
    main()
