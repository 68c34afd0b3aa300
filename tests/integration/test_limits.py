"""Each main limit, from just inside it and from far beyond, under caps on memory and CPU time."""
import resource
import unittest
import zipfile

from support import SANITIZED, TestCase, call

SHEET = ('<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>'
         '<row><c t="inlineStr"><is><t>Title</t></is></c></row>')
WORKBOOK = '<workbook xmlns:r="r"><sheets><sheet name="Titles" r:id="one"/></sheets></workbook>'
RELATIONS = ('<Relationships><Relationship Id="one" Type="/worksheet" '
             'Target="worksheets/sheet1.xml"/></Relationships>')


def cap():
    if not SANITIZED:  # the sanitizers need more of both
        resource.setrlimit(resource.RLIMIT_DATA, (1 << 30, 1 << 30))
        resource.setrlimit(resource.RLIMIT_CPU, (60, 60))


def nested(opening, middle, closing, depth):
    return opening * depth + middle + closing * depth


class Limits(TestCase):
    def assert_refused(self, *command, stdin=""):
        done = call(*command, stdin=stdin, preexec_fn=cap)
        self.assertEqual(done.returncode, 1, (command, done.stderr[:200]))
        self.assertIn(b"limit", done.stderr)

    def test_nesting_at_the_limit_goes_through_every_writer(self):
        horner = nested("1+x*(", "y", ")", 10000)
        for to in "text", "svg", "pdf", "latex", "mathml", "python", "fortran", "c":
            for options in [], ["--shrink"]:
                done = call("mathprint", "-t", to, *options, stdin=horner, preexec_fn=cap)
                self.assertEqual((done.returncode, done.stderr), (0, b""), (to, options))

    def test_nesting_past_the_limit(self):
        for text in (nested("(", "x", ")", 10001), nested("f(", "x", ")", 10 ** 6),
                     "x^" * 10 ** 6 + "y", nested(r"\sqrt{", "x", "}", 10 ** 6),
                     f"<math>{nested('<msqrt>', '<mi>x</mi>', '</msqrt>', 10 ** 5)}</math>"):
            self.assert_refused("mathprint", stdin=text)

    def test_macros_that_never_end(self):
        self.assert_refused("mathprint", "-e", r"\def\a{\a\a}\a")
        done = call("kwic", preexec_fn=cap,
                    stdin=r'@preamble{"\def\z{\z\z}"} @book{b, title = {Endless \z}}')
        self.assertIn(b"limit", done.stderr)
        self.assertIn(b"Endless", done.stdout)

    def test_results_that_are_too_large(self):
        doubling = "a = x$" + "a = sin(a) + cos(a)$" * 60 + "a"
        for script in ("expand((a+b+c+d+f+g+h+j)^1000)", "9^(9^9)", "character_table(99)",
                       "permutations([1,2,3,4,5,6,7,8,9,10,11,12])", doubling):
            self.assert_refused("mathprint", "--eval", "-e", script)

    def test_an_image_that_is_too_large(self):
        self.assert_refused("mathprint", "-t", "png", "--dpi", 9600, "-e", "+".join("x" * 999))

    def test_a_line_that_is_too_long(self):
        self.assert_refused("kwic", stdin="word " * 14000000)

    def test_a_workbook_that_unpacks_too_far(self):
        with (zipfile.ZipFile("large.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book,
              book.open("xl/worksheets/sheet1.xml", "w") as sheet):
            sheet.write(SHEET.encode())
            for _ in range(1025):
                sheet.write(b" " * (1 << 20))
        with zipfile.ZipFile("large.xlsx", "a") as book:
            book.writestr("xl/workbook.xml", WORKBOOK)
            book.writestr("xl/_rels/workbook.xml.rels", RELATIONS)
        self.assert_refused("kwic", "large.xlsx")


if __name__ == "__main__":
    unittest.main()
