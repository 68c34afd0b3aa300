"""The book, and the properties of PDF, SVG and PNG, as other programs see them."""
import json
import os
import re
import struct
import unittest
from pathlib import Path
from xml.etree import ElementTree

from support import SAMPLES, TestCase, call, kwic, mathprint, needs, output, pdf_text

TITLES = SAMPLES / "titles.txt"
PROPORTIONAL = ("--font", "Latin Modern Roman")
LONG = " ".join(f"word{number:02}" for number in range(60))


def words(path):
    """For each page, its words as (text, left, top, right)."""
    pages = ElementTree.fromstring(output("pdftotext", "-bbox", path, "-")).findall(".//{*}page")
    return [[(word.text, *(float(word.get(edge)) for edge in ("xMin", "yMin", "xMax")))
             for word in page] for page in pages]


def structure(path):
    return json.loads(output("qpdf", "--json", path))


def annotations(path):
    objects = structure(path)["qpdf"][1].values()
    return [item for entry in objects if isinstance(entry.get("value"), list)
            for item in entry["value"] if isinstance(item, dict) and "/Rect" in item]


def paper_of(path):
    size = re.search(r"Page size: +([\d.]+) x ([\d.]+)", output("pdfinfo", path))
    return tuple(round(float(side)) for side in size.groups())


@needs("qpdf", "pdftotext", "pdfinfo")
class Book(TestCase):
    def test_the_author_index_and_the_stop_words(self):
        kwic("--parts", "authors,stop-words", "-o", "back.pdf", SAMPLES / "library.bib")
        text = pdf_text("back.pdf")
        self.assertIn("Knuth, Donald E. knuth77, knuth81", text)
        self.assertRegex(text, r"Words not indexed\s+into\s+their")

    def test_every_style_keeps_every_title_within_the_margins(self):
        count = len(kwic("--to", "jsonl", stdin=LONG).splitlines())
        for font in ((), PROPORTIONAL):
            for style in ("kwic", "kwoc", "kwac", "double"):
                with self.subTest(font=font, style=style):
                    kwic("-o", "a.pdf", "--style", style, "--margin", "50pt", *font, stdin=LONG)
                    self.assertEqual(len(set(re.findall(r"word\d\d", pdf_text("a.pdf")))), count)
                    for _, left, _, right in sum(words("a.pdf"), []):
                        self.assertTrue(49.5 < left and right < 792.5, (left, right))

    def test_key_words_stand_in_one_column(self):
        titles = "Illicit zebra\nMmmm wwww zebra crossing\nÜber ж zebra\nZebra\n"
        for font in ((), PROPORTIONAL):
            kwic("-o", "a.pdf", "--match", "zebra", *font, stdin=titles)
            lefts = [left for text, left, top, _ in words("a.pdf")[0]
                     if text.lower() == "zebra" and top > 60]
            self.assertEqual(len(lefts), 4)
            self.assertLess(max(lefts) - min(lefts), 0.2)

    def test_a_title_folds_round_by_measure(self):
        title = "Zebra " + "mile " * 25 + "end"
        kwic("-o", "a.pdf", "--match", "zebra", "--parts", "index", *PROPORTIONAL, stdin=title)
        page = words("a.pdf")[0]
        self.assertEqual([word[0] for word in page].count("mile"), 25)
        self.assertLess(next(word[1] for word in page if word[0] == "end"), 400)

    def test_references_lead_to_their_records(self):
        kwic("-o", "a.pdf", "--ref", "number", TITLES)
        targets = [link["/Dest"][1:] for link in annotations("a.pdf")]
        self.assertEqual(len(targets), len(kwic("--to", "jsonl", TITLES).splitlines()))
        pages = words("a.pdf")
        anchors = re.findall(r'(\d+) \[ XYZ +(\d+) +(\d+) .*"(r\d+)"',
                             output("pdfinfo", "-dests", "a.pdf"))
        self.assertEqual({anchor[3] for anchor in anchors}, set(targets))
        for page, x, y, name in anchors:
            near = [text for text, left, top, _ in pages[int(page) - 1]
                    if abs(left - int(x)) < 2 and 0 < top - (595 - int(y)) < 10]
            self.assertEqual(near, [name[1:]])

    def test_links_past_what_memory_holds_come_back_from_their_file(self):
        titles = "".join(f"alpha beta gamma {number}\n" for number in range(2000))
        kwic("-o", "a.pdf", "--match", "alpha|beta|gamma", stdin=titles)
        output("qpdf", "--check", "a.pdf")
        self.assertEqual(len(annotations("a.pdf")), 6000)

    def test_a_doi_is_a_link(self):
        Path("a.bib").write_text("@article{a, title={Some title}, doi={10.1000/a(1)}}")
        kwic("-o", "a.pdf", "a.bib")
        self.assertEqual([link["/A"]["/URI"] for link in annotations("a.pdf") if "/A" in link],
                         ["u:https://doi.org/10.1000/a%281%29"])

    def test_parts_and_letters_have_bookmarks(self):
        kwic("-o", "a.pdf", "--parts", "index,bibliography,stop-words", stdin="Apples with pears")
        outlines = structure("a.pdf")["outlines"]
        self.assertEqual([part["destpageposfrom1"] for part in outlines], [1, 2, 3])
        self.assertEqual([letter["title"] for letter in outlines[0]["kids"]], ["A", "P"])
        self.assertIn("with", pdf_text("a.pdf").split("\f")[2])

    def test_no_group_leaves_one_line_at_the_foot_and_heads_name_the_ends(self):
        titles = "".join(f"key{number:03}\n" * (2 + number % 3) for number in range(200))
        kwic("-o", "a.pdf", "--ref", "none", stdin=titles)
        pages = pdf_text("a.pdf").split("\f")[1:-1]
        self.assertGreater(len(pages), 10)
        for page in pages:
            first, last, *keys = re.findall(r"key\d+", page)
            self.assertEqual((first, last, last), (keys[0], keys[-1], keys[-2]))

    def test_paper(self):
        for options, size in (((), (842, 595)), (("--paper", "fanfold"), (1071, 792)),
                              (("--paper", "letter"), (612, 792)),
                              (("--paper", "6x9in", "--landscape"), (648, 432))):
            kwic("-o", "a.pdf", *options, TITLES)
            self.assertEqual(paper_of("a.pdf"), size)

    def test_math_in_a_title_is_set_in_a_proportional_font(self):
        Path("a.bib").write_text(r"@book{a, title={Sorting in $O(n^{\log n})$ steps}}")
        kwic("-o", "a.pdf", *PROPORTIONAL, "a.bib")
        self.assertIn("LatinModernMath", output("pdffonts", "a.pdf"))

    def test_other_scripts_can_be_searched(self):
        kwic("-o", "a.pdf", stdin="Война и мир\nתולדות ירושלים\n")
        self.assertIn("Война", pdf_text("a.pdf"))
        self.assertIn("ירושלים", pdf_text("a.pdf"))

    def test_ligatures_can_be_searched_by_their_letters(self):
        kwic("-o", "a.pdf", *PROPORTIONAL, stdin="Efficient classification")
        if Path("a.pdf").read_bytes().startswith(b"%PDF-1.4"):
            self.skipTest("this cairo labels a ligature with its own code point")
        self.assertEqual(output("pdftotext", "a.pdf", "-").count("Efficient classification"), 3)

    def test_bytes_depend_on_source_date_epoch_and_not_on_the_locale(self):
        def printed(**environment):
            return call("kwic", "--to", "pdf", "--title", "Война \uffff", stdin="東京の歴史 ไทย",
                        env={**os.environ, **environment}).stdout
        self.assertEqual(printed(LANG="C", TZ="UTC"), printed(LANG="zh_CN.UTF-8", TZ="Asia/Tokyo"))
        Path("a.pdf").write_bytes(printed(SOURCE_DATE_EPOCH="86400"))
        facts = output("pdfinfo", "-isodates", "a.pdf")
        self.assertIn("1970-01-02T00:00:00", facts)
        self.assertIn("Война", facts)


class Pictures(TestCase):
    def test_svg_has_a_file_a_page(self):
        kwic("-o", "a.svg", stdin="One title")
        self.assertEqual(sorted(os.listdir()), ["a-002.svg", "a.svg"])
        for name in os.listdir():
            self.assertEqual(ElementTree.parse(name).getroot().get("width"), "841.89pt")
        shorter = call("kwic", "-o", "a.svg", "--parts", "index", stdin="One title")
        self.assertIn(b"a-002.svg: warning", shorter.stderr)

    def test_a_page_never_overwrites_an_input(self):
        Path("a-002.svg").write_text("One title\n")
        self.assertNotEqual(call("kwic", "-o", "a.svg", "-f", "lines", "a-002.svg").returncode, 0)
        self.assertEqual(Path("a-002.svg").read_text(), "One title\n")

    def test_svg_on_standard_output_is_one_picture(self):
        root = ElementTree.fromstring(kwic("--to", "svg", stdin="One title"))
        self.assertEqual(root.get("height"), "1190.551pt")

    def test_png_grows_with_its_resolution_and_records_it(self):
        widths = []
        for dpi in (254, 508):
            mathprint("--dpi", dpi, "-o", "a.png", "-e", "a + b + c + d")
            data = Path("a.png").read_bytes()
            widths.append(struct.unpack(">I", data[16:20])[0])
            self.assertEqual(data[37:45], b"pHYs" + struct.pack(">I", dpi * 10000 // 254))
        self.assertAlmostEqual(widths[1], 2 * widths[0], delta=4)

    def test_png_has_a_limit(self):
        done = call("mathprint", "--font-size", "1000pt", "--dpi", 1200, "-o", "a.png", "-e", "a/b")
        self.assertEqual(done.returncode, 1)
        self.assertIn(b"image size limit", done.stderr)

    @needs("rsvg-convert", "pdftoppm", "compare", "convert")
    def test_svg_and_pdf_draw_the_same_page(self):
        for font in ((), PROPORTIONAL):
            for name in ("a.pdf", "a.svg"):
                kwic("-o", name, "--bars", *font, TITLES)
            output("rsvg-convert", "-f", "pdf", "-o", "b.pdf", "a.svg")
            for name in "ab":
                output("pdftoppm", "-r", 150, "-singlefile", f"{name}.pdf", name)
                output("convert", f"{name}.ppm", "-resize", "400x283!", f"{name}.ppm")
            different = call("compare", "-metric", "AE", "-fuzz", "20%", "a.ppm", "b.ppm", "null:")
            self.assertLess(float(different.stderr.split()[0]), 50)


if __name__ == "__main__":
    unittest.main()
