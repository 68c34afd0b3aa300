"""The pandoc filter, with the real pandoc."""
import json
import re
import unittest
import zipfile
from pathlib import Path

from support import TestCase, call, chromium, needs, output, pdf_text

LONG_SUM = " + ".join(f"a_{{{n}}} x^{{{n}}}" for n in range(2, 40))
DOCUMENT = rf"""Let $y_j$ be small. Then $$\frac{{a+b}}{{c}}$$ holds, and $${LONG_SUM}$$

``` {{#root .mathprint shrink=true width=40}}
sqrt(a^2 + b^2 + c^2)/(1 + sqrt(a^2 + b^2 + c^2))
```

``` python
x = 1/2
```
"""


def pandoc(*arguments, stdin=DOCUMENT):
    return output("pandoc", "--filter", "mathprint-pandoc", "-M", "title=Test", *arguments,
                  stdin=stdin)


@needs("pandoc")
class Filter(TestCase):
    def test_html_and_epub_get_inline_svg(self):
        page = pandoc("-t", "html")
        self.assertEqual(page.count("<svg"), 4)
        self.assertIn('id="root"', page)
        self.assertIn("sourceCode python", page)
        pandoc("-o", "book.epub")
        with zipfile.ZipFile("book.epub") as book:
            self.assertEqual(book.read("EPUB/text/ch001.xhtml").count(b"<svg"), 4)

    def test_docx_gets_images_of_the_size_of_the_text(self):
        pandoc("-o", "report.docx")
        with zipfile.ZipFile("report.docx") as report:
            self.assertEqual(sum(name.endswith(".png") for name in report.namelist()), 4)
            heights = re.findall(rb'<wp:extent cx="\d+" cy="(\d+)"',
                                 report.read("word/document.xml"))
        self.assertTrue(6 < int(heights[0]) / 12700 < 16, "y_j, in points")

    @needs("pdflatex", "qpdf")
    def test_pdf_gets_broken_latex_that_fits(self):
        Path("report.tex").write_text(pandoc("-s", "-t", "latex"))
        log = output("pdflatex", "-interaction=nonstopmode", "report.tex")
        self.assertNotIn("Overfull", log)
        self.assertIn("where", pdf_text("report.pdf"))
        self.assertIn(r"\[\frac{a+b}{c}\]", Path("report.tex").read_text())

    def test_plain_gets_two_dimensions(self):
        text = pandoc("-t", "plain")
        self.assertRegex(text, r"Let yⱼ be small. Then\n\n +a \+ b\n +─+\n +c\n\nholds, and\n")
        self.assertLessEqual(max(map(len, text.splitlines())), 72)

    def test_a_bad_formula_is_warned_of_and_kept(self):
        done = call("pandoc", "--filter", "mathprint-pandoc", "--mathjax",
                    stdin=r"$\frobnicate{x}$ and $y$")
        self.assertIn(b"frobnicate", done.stderr)
        self.assertRegex(done.stdout, rb"(?s)frobnicate.*<svg")

    @needs("chromium")
    def test_inline_math_sits_on_the_baseline(self):
        # An empty inline block ends on the baseline of its line.
        script = """<span id="mark" style="display:inline-block"></span><script>
            const svg = document.querySelector("svg");
            const origin = new DOMPoint(0, 0).matrixTransform(svg.getScreenCTM());
            document.title = JSON.stringify([origin.y, svg.getBoundingClientRect().bottom,
                document.getElementById("mark").getBoundingClientRect().bottom]);</script>"""
        formula = pandoc("-t", "html", stdin="$y_j$").replace("</p>", script + "</p>")
        Path("page.html").write_text(f'<!DOCTYPE html><body style="font-size:100px">{formula}')
        origin, bottom, baseline = json.loads(
            re.search("<title>(.*)</title>", chromium("page.html", "--dump-dom"))[1])
        self.assertAlmostEqual(origin, baseline, delta=1)
        self.assertGreater(bottom, baseline + 20)


if __name__ == "__main__":
    unittest.main()
