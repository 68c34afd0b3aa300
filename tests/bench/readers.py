"""How fast kwic reads each format, BibTeX beside pandoc, and whether abstracts cost memory.

usage: readers.py [FILE.bib]...   Without files, only generated ones are read.
"""
import json
import random
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

import harness

WORDS = ("analysis of the symbolic matrix for parallel systems with linear method and recursive "
         "structure in large programs by theory on efficient sorting networks").split()
Record = dict[str, str]

LAYOUTS: dict[str, tuple[str, Callable[[Record], str], str]] = {
    "BibTeX": ("", """@article{{key{id},
  author   = {{B{{\\"o}}hm, Corrado and Giuseppe Jacopini}},
  title    = {{{title} in {{ALGOL}}}},
  journal  = {{Communications of the {{ACM}}}},
  volume   = 9,
  pages    = {{366--371}},
  year     = 1966,
  doi      = {{10.1000/{id}}},
  abstract = {{{abstract}}},
}}\n\n""".format_map, ""),
    "RIS": ("", """TY  - JOUR\r
AU  - Böhm, Corrado\r
AU  - Jacopini, Giuseppe\r
TI  - {title}\r
T2  - Communications of the ACM\r
VL  - 9\r
SP  - 366\r
PY  - 1966\r
DO  - 10.1000/{id}\r
AB  - {abstract}\r
ER  - \r\n\r\n""".format_map, ""),
    "CSV": ("Authors,Title,Year,DOI,Abstract\n",
            '"Böhm, C.; Jacopini, G.",{title},1966,10.1000/{id},"{abstract}"\n'.format_map, ""),
    "CSL-JSON": ("[", lambda record: json.dumps(record) + ",\n", '{"title": "End"}]'),
    "EndNote XML": ("<xml><records>",
                    "<record><rec-number>{id}</rec-number><titles><title>{title}</title></titles>"
                    "<abstract>{abstract}</abstract></record>\n".format_map, "</records></xml>"),
    "lines": ("", "{title}\n".format_map, ""),
}


def records(count: int, abstract_words: int) -> Iterator[Record]:
    chance = random.Random(1966)
    titles = [" ".join(chance.choices(WORDS, k=6)).capitalize() for _ in range(1000)]
    abstract = " ".join(chance.choices(WORDS, k=abstract_words))
    for number in range(count):
        yield {"id": str(number), "title": titles[number % len(titles)], "abstract": abstract}


def write(path: Path, layout: str, count: int, abstract_words: int) -> Path:
    head, spell, tail = LAYOUTS[layout]
    with open(path, "w", encoding="utf-8", newline="") as file:
        file.write(head)
        file.writelines(map(spell, records(count, abstract_words)))
        file.write(tail)
    return path


def read(label: str, path: Path, peer: harness.Cost | None = None) -> None:
    cost = harness.measure([harness.KWIC, "--list", "titles", path])
    rate = path.stat().st_size / 1e6 / (cost.cpu_seconds or cost.seconds)
    harness.show(label, cost, peer, f"{rate:.0f} MB/s of CPU")


def beside_pandoc(label: str, path: Path) -> None:
    peer = None
    if shutil.which("pandoc"):
        peer = harness.measure(["pandoc", "-f", "bibtex", "-t", "csljson", path], runs=1)
        harness.show(f"pandoc, {label}", peer)
    read(f"kwic, {label}", path, peer)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "input"
        read("lines, 1,000,000 titles", write(path, "lines", 1_000_000, 0))
        for layout in list(LAYOUTS)[:-1]:
            read(f"{layout}, 100,000, no abstracts", write(path, layout, 100_000, 0))
            read(f"{layout}, 100,000, abstracts", write(path, layout, 100_000, 150))
        beside_pandoc("2,000 BibTeX entries", write(path, "BibTeX", 2000, 150))
    for name in sys.argv[1:]:
        beside_pandoc(Path(name).name, Path(name))


if __name__ == "__main__":
    main()
