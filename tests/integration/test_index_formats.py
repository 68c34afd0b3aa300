"""The HTML, LaTeX and roff that kwic writes, in the programs that read them."""
import html
import json
import re
import unittest
from pathlib import Path

import support

STYLES = ("kwic", "kwoc", "kwac", "double")
ALL_PARTS = ("--parts", "index,bibliography,authors,stop-words")
LIBRARY = support.SAMPLES / "library.bib"
HOSTILE = [r"\input{secret} costs 100% of $5 & #1_a^b ~ {", ".so /etc/hostname please",
           r"'br \n(.l \fB backslash\ ", "<script>alert(1)</script> </b> &amp; markup",
           "[option] bracket -- dashes"]


def hostile_index(*options):
    Path("hostile.txt").write_text("\n".join(HOSTILE))
    return support.kwic("--from", "lines", "--title", "50% <b>& \\more", *options, "hostile.txt")


@support.needs("lualatex", "pdftotext", "qpdf")
class Latex(support.TestCase):
    def compile(self, fragments):
        for number, fragment in enumerate(fragments):
            Path(f"part{number}.tex").write_text(fragment)
        inputs = "".join(f"\\input{{part{number}}}\n" for number in range(len(fragments)))
        Path("main.tex").write_text(
            f"\\documentclass{{article}}\\begin{{document}}\n{inputs}\\end{{document}}\n")
        log = support.output("lualatex", "-interaction=nonstopmode", "-halt-on-error", "main.tex")
        self.assertNotIn("Overfull", log)
        return " ".join(support.pdf_text("main.pdf").split())

    def test_every_style_and_part_compiles(self):
        text = self.compile([support.kwic("--to", "latex", "--style", style, *ALL_PARTS, LIBRARY)
                             for style in STYLES])
        self.assertEqual(text.count("Bibliography"), len(STYLES))
        self.assertIn("Gödel, Kurt", text)

    def test_a_title_stays_text(self):
        text = self.compile([hostile_index("--to", "latex", "--style", style) for style in STYLES])
        self.assertIn(r"\input{secret} costs 100% of $5 & #1", text)
        self.assertIn("[option] bracket -- dashes", text)


@support.needs("groff")
class Roff(support.TestCase):
    def groff(self, fragment, *options):
        done = support.call("groff", "-ww", *options, stdin=fragment)
        self.assertEqual((done.returncode, done.stderr), (0, b""))
        return done.stdout.decode()

    def test_it_prints_as_the_text_does(self):
        for style in STYLES:
            printed = self.groff(hostile_index("--to", "roff", "--style", style),
                                 "-Tutf8", "-P-cbu").replace("−", "-")
            text = hostile_index("--style", style)
            self.assertEqual(re.findall(".+", printed), re.findall(".+", text))

    def test_it_fits_the_page_and_restores_the_size(self):
        fragment = support.kwic("--to", "roff", support.SAMPLES / "titles.txt")
        sizes = re.findall(r"^s(\d+)$", self.groff(fragment + "After\n", "-Tps", "-Z"), re.M)
        self.assertEqual((sizes[0], sizes[-1]), ("5900", "10000"))  # 132 * 0.6 * 5.9 pt < 6.5 in


@support.needs("chromium")
class Html(support.TestCase):
    def evaluate(self, page, script):
        """Runs the body of a function in the page, and returns its result."""
        probe = ("<script>const all = query => [...document.querySelectorAll(query)];"
                 f"document.title = JSON.stringify((() => {{{script}}})())</script></body>")
        Path("page.html").write_text(page.replace("</body>", probe))
        dom = support.chromium("page.html", "--window-size=1200,800", "--dump-dom")
        return json.loads(html.unescape(re.search("<title>(.*?)</title>", dom).group(1)))

    def test_key_words_align_in_any_script(self):
        titles = "Über naïve Bären\n東京の歴史\nتصميم قواعد البيانات\nספר על Python היום\n"
        page = support.kwic("--to", "html", "-", LIBRARY, stdin=titles)
        edges = self.evaluate(page, "return all('#index b').map(b => b.getBoundingClientRect().x)")
        self.assertGreater(len(edges), 50)
        self.assertLess(max(edges) - min(edges), 1)

    def test_the_filter_ignores_case_and_accents_and_links_arrive(self):
        page = support.kwic("--to", "html", *ALL_PARTS, LIBRARY)
        self.assertIn('href="https://doi.org/10.1007/BF01700692"', page)
        result = self.evaluate(page, """
            const shown = query => all(query).filter(element => element.checkVisibility());
            const type = text => { filter.value = text; filter.dispatchEvent(new Event('input')); };
            type('SATZE uber');
            const result = [shown('#index b').length, count.value, shown('cite').length];
            type('');
            return [...result, all('[hidden]').length,
                    all('a[href^="#"]').filter(a => !document.querySelector(a.hash)).length];""")
        self.assertEqual(result, [8, "8 entries", 1, 0, 0])

    def test_a_title_stays_text(self):
        page = hostile_index("--to", "html", "--style", "kwoc")
        titles = self.evaluate(page, "return all('h1, #index span').map(e => e.textContent)")
        self.assertEqual(set(titles), {"50% <b>& \\more", *map(str.strip, HOSTILE)})

    def test_only_the_rows_in_view_are_laid_out(self):
        titles = "".join(f"Alpha{n} beta{n} gamma{n} delta{n} omega{n}\n" for n in range(10000))
        entries, laid_out = self.evaluate(support.kwic("--to", "html", stdin=titles), """
            const rows = all('#index p');
            const isLaidOut = row => row.checkVisibility({contentVisibilityAuto: true});
            return [rows.length, rows.filter(isLaidOut).length];""")
        self.assertEqual(entries, 50000)
        self.assertLess(laid_out, 1000)


if __name__ == "__main__":
    unittest.main()
