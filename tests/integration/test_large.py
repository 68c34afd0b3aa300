"""Formulas larger than a page: all of them is set, within the margins."""
import re
import unittest

import support
from support import mathprint, output, pdf_text

A4_WIDTH, MARGIN = 595.3, 36  # in points


@support.needs("qpdf", "pdftotext")
class PagesTest(support.TestCase):
    def print_pages(self, source, *options):
        """The text of the pages, once it is known to be inside the margins."""
        mathprint("--paper", "a4", "--margin", f"{MARGIN}pt", "-o", "large.pdf", *options,
                  stdin=source)
        words = re.findall(r'xMin="([\d.]+)" yMin="[\d.]+" xMax="([\d.]+)"',
                           output("pdftotext", "-bbox", "large.pdf", "-"))
        self.assertGreater(min(float(left) for left, _ in words), MARGIN - 1)
        self.assertLess(max(float(right) for _, right in words), A4_WIDTH - MARGIN + 1)
        text = pdf_text("large.pdf")
        self.assertGreater(text.count("\f"), 1)
        return text

    def test_a_typed_sum_flows_over_pages(self):
        text = self.print_pages("+".join(f"Q_{{{n}}}x^{{{n}}}" for n in range(1000)))
        self.assertEqual(text.count("Q"), 1000)

    def test_equations_flow_row_by_row(self):
        rows = r"\\".join(f"Q &= {n}" for n in range(120))
        text = self.print_pages(r"\begin{align*}" + rows + r"\end{align*}")
        self.assertEqual(re.findall(r"Q\s*=\s*(\d+)", text), [str(n) for n in range(120)])

    def test_a_large_matrix_is_set_in_blocks(self):
        text = self.print_pages(f"Matrix({[[1000 + n for n in range(30)]] * 70})")
        self.assertEqual(text.count("1029"), 70)
        self.assertRegex(text, r"rows \d+-70")
        self.assertRegex(text, r"columns \d+-30")

    def test_a_shrunken_sum_keeps_every_term(self):
        terms = (f"sin(a*b + c*{n} + d*e)/(1 + cos(d*e + c*{n} + a*b)^2)" for n in range(2, 400))
        text = self.print_pages("+".join(terms), "--shrink")
        self.assertEqual(text.count("where"), 1)
        self.assertEqual(text.count("sin"), 398)


if __name__ == "__main__":
    unittest.main()
