#!/usr/bin/env python3
"""LaTeX formulas to SVG through --batch, beside MathJax 4 and KaTeX; a cold start; flat memory.

The peers are installed with npm into build/peers.
"""
import argparse
import json
import random
import subprocess
import tempfile
from pathlib import Path

from harness import MATHPRINT, ROOT, measure, show

PEERS = ROOT / "build/peers"
READ = """const fs = require("fs");
const formulas = fs.readFileSync(process.argv[2], "utf8").trimEnd().split("\\n");
const answer = output => fs.writeSync(1, JSON.stringify({output}) + "\\n");
"""
MATHJAX = READ + """require("mathjax").init({loader: {load: ["input/tex", "output/svg"]}})
  .then(async jax => {
    for (const formula of formulas)
      answer(jax.startup.adaptor.serializeXML(await jax.tex2svgPromise(formula)));
  });
"""
KATEX = READ + """const katex = require("katex");
for (const formula of formulas)
  answer(katex.renderToString(formula, {displayMode: true, throwOnError: false, strict: false}));
"""
LETTERS = [*"abcdfkmnpqrstxyzABFHLR", r"\alpha", r"\mu", r"\phi", r"\lambda", r"\Gamma"]
SHAPES = [r"\frac{{{0}}}{{{1}}}", r"{0} + {1}", r"{0} - {1}", r"{0} \, {1}", r"\sqrt{{{0}}} {1}",
          r"\left( {0} + {1} \right)^{{2}}", r"\sum_{{n=0}}^{{\infty}} {0} {1}", r"{0} e^{{{1}}}",
          r"\int_0^1 {0} \sin {1} \, dx"]


def generate(source: random.Random, depth: int) -> str:
    if depth == 0:
        return source.choice(["{0}", "{0}_{{{1}}}", r"\bar{{{0}}}"]).format(
            *source.choices(LETTERS, k=2))
    return source.choice(SHAPES).format(*(generate(source, source.randrange(depth // 2, depth))
                                          for _ in range(2)))


def write_requests(path: Path, formulas: list[str], repeats: int = 1) -> Path:
    lines = "".join(json.dumps({"input": formula, "from": "latex", "to": "svg"}) + "\n"
                    for formula in formulas)
    with path.open("w") as file:
        for _ in range(repeats):
            file.write(lines)
    return path


def mean_size(replies: Path) -> str:
    outputs = [json.loads(line).get("output") for line in replies.read_bytes().splitlines()]
    sizes = [len(output.encode()) for output in outputs if output]
    return f"{sum(sizes) / len(sizes) / 1000:.1f} kB each"


def run_batch(requests: Path) -> list[object]:
    """Formulas that cannot be set make the exit status 1, which is no failure here."""
    return ["sh", "-c", '"$0" -q --batch "$1" || [ $? = 1 ]', MATHPRINT, requests]


def compare(folder: Path, formulas: list[str], runs: int) -> None:
    source, replies = folder / "formulas.txt", folder / "replies.jsonl"
    source.write_text("\n".join(formulas) + "\n")
    peer = measure(["node", PEERS / "mathjax.js", source], runs=3, stdout=replies)
    show("MathJax to SVG", peer, note=mean_size(replies))
    katex = measure(["node", PEERS / "katex.js", source], runs=3, stdout=replies)
    show("KaTeX to HTML", katex, peer, mean_size(replies))
    ours = measure(run_batch(write_requests(folder / "requests", formulas)), runs=runs,
                   stdout=replies)
    show("mathprint --batch to SVG", ours, peer, mean_size(replies))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("formulas", type=Path, nargs="?", help="one a line; default: generated")
    path = parser.parse_args().formulas
    source = random.Random(1966)
    formulas = (path.read_text().rstrip("\n").split("\n") if path
                else [f"{generate(source, 2)} = {generate(source, 4)}" for _ in range(2000)])
    if not (PEERS / "node_modules").exists():
        subprocess.run(["npm", "install", "--prefix", PEERS, "mathjax@4", "katex"], check=True)
    (PEERS / "mathjax.js").write_text(MATHJAX)
    (PEERS / "katex.js").write_text(KATEX)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        print(f"{len(formulas)} formulas")
        compare(folder, formulas, 11)
        print("One formula, from a cold start")
        compare(folder, formulas[:1], 31)
        show("mathprint to text", measure([MATHPRINT, "-e", "(a+b)/c"], runs=31))
        requests = write_requests(folder / "requests", formulas, 1000000 // len(formulas))
        show("A million requests", measure(run_batch(requests), runs=1))


if __name__ == "__main__":
    main()
