"""Reports, folders of formulas, and the batch coprocess."""
import base64
import json
import os
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from support import SAMPLES, SANITIZED, TestCase, call, mathprint, needs, output, pdf_text

REPORT = """## The <first> part
# A root, with $x^2$ & a price of $5.
r = sqrt(a^2 + b^2 + c^2)/(1 + sqrt(a^2 + b^2 + c^2))

## The second part
s = log(sqrt(a^2 + b^2 + c^2))
"""


def page_size(path):
    return tuple(map(float, re.search(r"Page size: +(\S+) x (\S+)",
                                      output("pdfinfo", path)).groups()))


@needs("qpdf", "pdftotext")
class Reports(TestCase):
    def test_a_pdf_has_prose_numbers_bookmarks_and_links(self):
        mathprint("--shrink", "--number", "--title", "Roots", "-o", "r.pdf", stdin=REPORT)
        text = pdf_text("r.pdf")
        for words in "Roots", "& a price of $5.", "(1)", "(2)":
            self.assertIn(words, text)
        self.assertEqual(text.count("where"), 1)
        structure = json.loads(output("qpdf", "--json", "r.pdf"))
        self.assertEqual([item["title"] for item in structure["outlines"]],
                         ["The <first> part", "The second part"])
        self.assertIn('"/Link"', json.dumps(structure))

    def test_one_formula_is_cropped_unless_pages_are_asked_for_or_needed(self):
        mathprint("-e", "a/b", "-o", "crop.pdf")
        mathprint("-e", "a/b", "--paper", "letter", "-o", "sheet.pdf")
        mathprint("-o", "long.pdf", stdin="+".join(f"sin({n}*x)/{n}" for n in range(2, 602)))
        self.assertLess(max(page_size("crop.pdf")), 30)
        self.assertEqual(page_size("sheet.pdf"), (612, 792))
        self.assertGreater(pdf_text("long.pdf").count("\f"), 1)
        self.assertEqual(pdf_text("long.pdf").count("sin"), 600)

    def test_html_keeps_words_as_text(self):
        page = mathprint("--to", "html", "--title", "<script>", stdin=REPORT)
        self.assertNotRegex(page, "<script|<first")
        self.assertIn("The &lt;first&gt; part</h2>", page)
        self.assertEqual(page.count("<svg"), 3)

    @needs("make", "pandoc", "pdflatex")
    def test_the_sample_project_builds_once(self):
        shutil.copytree(SAMPLES, "samples")
        output("make", "-C", "samples/report", "-j2")
        self.assertIn("where", pdf_text("samples/report/out/report.pdf"))
        self.assertIn("<svg", Path("samples/report/out/report.html").read_text())
        output("make", "-C", "samples/report", "--question")


class Folders(TestCase):
    def test_threads_change_nothing_and_unchanged_files_are_left_alone(self):
        lines = [f"f{n} = sqrt(x + {n})/{n}" for n in range(100)]
        for folder, jobs in ("one", 1), ("four", 4):
            mathprint("-t", "svg", "--out-dir", folder, "-j", jobs, stdin="\n".join(lines))
        self.assertEqual(len(os.listdir("four")), 101)
        output("diff", "-r", "one", "four")
        for path in Path("four").iterdir():
            os.utime(path, (1, 1))
        lines[7] = "f7 = y"
        mathprint("-t", "svg", "--out-dir", "four", stdin="\n".join(lines))
        self.assertEqual({path.name for path in Path("four").iterdir() if path.stat().st_mtime > 1},
                         {"f7.svg", "manifest.jsonl"})


class Batches(TestCase):
    def test_each_reply_comes_before_the_next_request(self):
        with subprocess.Popen(["mathprint", "--batch"], stdin=subprocess.PIPE, text=True,
                              stdout=subprocess.PIPE) as tool:
            for request, field in ('{"input": "x"}', "output"), ("[", "error"):
                print(request, file=tool.stdin, flush=True)
                self.assertIn(field, json.loads(tool.stdout.readline()))
        self.assertEqual(tool.returncode, 1)

    def test_binary_formats_come_as_base64(self):
        for to in "pdf", "png":
            reply = json.loads(mathprint("--batch", stdin=json.dumps({"input": "a/b", "to": to})))
            self.assertEqual(base64.b64decode(reply["output"]),
                             call("mathprint", "-t", to, "-e", "a/b").stdout)

    @unittest.skipIf(SANITIZED, "the sanitizers hold on to freed memory")
    def test_memory_does_not_grow_with_the_requests(self):
        def kilobytes_after(tool, numbers):
            for n in numbers:
                for text, to in (f"x{n}/(1+{n})", "svg"), (rf"\frac{{{n}}}{{y}}", "text"):
                    print(json.dumps({"input": text, "to": to}), file=tool.stdin, flush=True)
                    self.assertIn('"output"', tool.stdout.readline())
            status = Path(f"/proc/{tool.pid}/status").read_text()
            return int(re.search(r"VmRSS:\s*(\d+)", status)[1])

        with subprocess.Popen(["mathprint", "--batch"], stdin=subprocess.PIPE, text=True,
                              stdout=subprocess.PIPE) as tool:
            early = kilobytes_after(tool, range(10000))
            self.assertLess(kilobytes_after(tool, range(10000, 40000)), early + 1000)


if __name__ == "__main__":
    unittest.main()
