"""What --to latex writes is compiled by pdflatex, and Content MathML is checked by its values."""
import json
import math
import random
import re
import unittest
from pathlib import Path

import support
from support import mathprint, needs

TYPED = [
    r"\mathbb{1}\mathcal{a}\mathfrak{g}\boldsymbol{\alpha\nabla}\varGamma\Alpha\omicron",
    r"\llbracket a\coloneqq b\rrbracket\left\llbracket\frac12\right\rrbracket\oiint\nequiv",
    r"\text{50\% of \$x\_1 \& α² → ℝ, \d{e}} é x̂ \not\!p 90°",
    r"\operatorname*{arg\,max}_x\sin\limits_a\int\limits_0\sum\nolimits_i\mathop{x}_j",
    r"\underbrace{a}_{n}\xrightarrow[{]}]{f}\xmapsto{g}\stackrel{?}{x}\sqrt[{[a]}]{b}",
    r"\left(\begin{matrix}" + "&".join("abcdefghijklm") + r"\\{[}x\end{matrix}\right)",
    r"\begin{array}{|l|r|}\hline a&b\\[2pt]*&d\\\hline\end{array}\sum_{\substack{i\\j}}",
    r"\begin{eqnarray}a&=&b\\&\le&c\end{eqnarray}",
    r"\begin{align}a&=b\tag{1}\\c&=d\tag*{$\dag$}\end{align}",
    r"\boxed{x}\phantom{y}\smash[b]{z}\raisebox{1pt}{up}\mathllap{l}\rule{1em}{1pt}\mbox{\Large a}",
    r"\left\langle a\middle|{b\middle|c}\right\rangle\Bigl[\bigm|\genfrac{}{}{2pt}{}{a}{b}",
    "<math><mi>a_b#</mi><mo>&#x2061;</mo><mtext>\\input{x} ^~</mtext><mn>1%</mn></math>",
]
DOCUMENT = r"""\documentclass[12pt]{article}
\usepackage{amsmath,amssymb}
\begin{document}
\input{formulas}
\end{document}
"""


@needs("pdflatex")
class Compiling(support.TestCase):
    def compile(self, latex):
        Path("formulas.tex").write_text(latex)
        Path("main.tex").write_text(DOCUMENT)
        support.output("pdflatex", "-interaction=nonstopmode", "-no-shell-escape", "main.tex")
        log = Path("main.log").read_text(errors="replace")
        self.assertNotRegex(log, "Missing character|invalid in math mode|Overfull(?!.*paragraph)")
        return int(re.search(r"\((\d+) pages?", log)[1])

    def test_typed_formulas(self):
        for flags in ([], ["--inline", "--lines"]):
            formulas = [line for line in TYPED if not flags or r"\tag" not in line]
            self.compile(mathprint("--lines", "--to", "latex", *flags, stdin="\n".join(formulas)))

    def test_every_symbol(self):
        table = (support.ROOT / "src/notation/latex/symbols.c").read_text()
        # LaTeX's own fonts have no such letters or signs.
        lacking = re.findall(r'\{"([a-zA-Z]+)", "[^"]+", \w+, \w+, EXTRA', table)
        names = [name for name in re.findall(r'\{"([a-zA-Z]+)",', table) if name not in lacking]
        self.assertGreater(len(names), 500)
        self.compile(mathprint("--lines", "--from", "latex", "--to", "latex",
                               stdin="\n".join(rf"a\{name} b" for name in names)))

    def test_a_large_expression_fits_and_flows_over_pages(self):
        terms = (f"a{n}*x^{n}/(1 + sqrt(b_{n} + sin(x)^2)) - exp(-k_cat*t)" for n in range(400))
        text = " + ".join(terms)
        self.assertGreater(self.compile(mathprint("--to", "latex", stdin=text)), 3)
        self.compile(mathprint("--to", "latex", "--shrink", support.SAMPLES / "derivative.txt"))


OPERATORS = {
    "plus": (3, lambda a, b, c: a + b + c),
    "minus": (2, lambda a, b: a - b),
    "times": (2, lambda a, b: a * b),
    "divide": (2, lambda a, b: a / b),
    "cos": (1, math.cos),
    "abs": (1, abs),
}
VALUES = {"x": 0.7, "y": -1.3, "k_1": 2.9}


def grow(chance, depth):
    """Random Content MathML, and its value."""
    if depth == 0:
        name, number = chance.choice(sorted(VALUES)), chance.choice([-2, 3, 7])
        return chance.choice([
            (f"<ci> {name} </ci>", VALUES[name]),
            (f"<cn>{number}</cn>", number),
            (f'<cn type="rational">{number}<sep/>5</cn>', number / 5),
            (f'<cn type="e-notation">{number}<sep/>-1</cn>', number / 10)])
    name = chance.choice([*OPERATORS, "negate"])
    count, function = OPERATORS.get(name, (1, lambda a: -a))
    texts, values = zip(*(grow(chance, chance.randrange(depth)) for _ in range(count)))
    if name == "divide" and abs(values[1]) < 1e-6:
        return texts[0], values[0]
    return f"<apply><{name.replace('negate', 'minus')}/>{''.join(texts)}</apply>", function(*values)


class Content(support.TestCase):
    def test_exported_formulas_keep_their_values(self):
        chance = random.Random(1)
        formulas = [grow(chance, 6) for _ in range(500)]
        requests = "".join(json.dumps({"input": text}) + "\n" for text, _ in formulas)
        replies = mathprint("--batch", "--to", "python", stdin=requests).splitlines()
        self.assertEqual(len(replies), len(formulas))
        for (text, value), reply in zip(formulas, replies):
            result = eval(json.loads(reply)["output"], {"cos": math.cos, "Abs": abs, **VALUES})
            self.assertTrue(math.isclose(result, value, rel_tol=1e-9, abs_tol=1e-9), text)


if __name__ == "__main__":
    unittest.main()
