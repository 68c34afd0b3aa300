"""The readers on input that has to be built: workbooks, binary MARC, and big files."""
import zipfile
from pathlib import Path

import support

FIXTURES = support.ROOT / "tests/cli/catalog"


def titles(*arguments, **options):
    listed = support.kwic("--list", "titles", *arguments, **options)
    return [line.split("\t")[1] for line in listed.splitlines()]


def workbook(sheets, strings=(), hidden=()):
    """Writes book.xlsx. A sheet is rows of cells: text, or the number of a shared string."""
    def cell(column, value):
        kind, body = (("s", f"<v>{value}</v>") if isinstance(value, int)
                      else ("inlineStr", f"<is><t>{value}</t></is>"))
        return "" if value == "" else f'<c r="{chr(65 + column)}1" t="{kind}">{body}</c>'

    numbers = range(len(sheets))
    with zipfile.ZipFile("book.xlsx", "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("xl/workbook.xml", "<workbook><sheets>" + "".join(
            f'<sheet r:id="r{n}" state="{"hidden" if n in hidden else "visible"}"/>'
            for n in numbers) + "</sheets></workbook>")
        book.writestr("xl/_rels/workbook.xml.rels", "<Relationships>" + "".join(
            f'<Relationship Id="r{n}" Target="/xl/s{n}.xml"/>' for n in reversed(numbers))
            + "</Relationships>")
        book.writestr("xl/sharedStrings.xml",
                      "<sst>" + "".join(f"<si>{text}</si>" for text in strings) + "</sst>")
        for n, rows in enumerate(sheets):
            book.writestr(f"xl/s{n}.xml", "<worksheet><sheetData>" + "".join(
                "<row>" + "".join(cell(*item) for item in enumerate(row)) + "</row>"
                for row in rows) + "</sheetData></worksheet>")
    return "book.xlsx"


def marc(title, coding=b" "):
    field = b"10\x1fa" + title + b"\x1e"
    directory = b"245%04d00000\x1e" % len(field)
    base = 24 + len(directory)
    leader = b"%05dnam %b22%05d a 4500" % (base + len(field) + 1, coding, base)
    return leader + directory + field + b"\x1d"


class Workbooks(support.TestCase):
    def test_every_visible_sheet_with_titles_is_read(self):
        book = workbook([[["Notes"], ["Read me"]],
                         [["Search"], [], ["", "Year", "TITLE"], ["", "", "First"]],
                         [["Title"], ["Hidden"]], [["Titre"], ["Second"]]], hidden=[2])
        self.assertEqual(titles(book), ["First", "Second"])
        self.assertEqual(titles(stdin=Path(book).read_bytes()), ["First", "Second"])

    def test_one_column_needs_no_header(self):
        self.assertEqual(titles(workbook([[], [["", "One"], ["", "Two"]]])), ["One", "Two"])

    def test_rich_text_is_whole(self):
        rich = ('<r><t>CO</t></r><r><rPr><vertAlign val="subscript"/></rPr><t>2</t></r>'
                "<r><t>_x000D_lasers</t></r><rPh><t>guide</t></rPh>")
        self.assertEqual(titles(workbook([[["Title"], [0]]], [rich])), ["CO₂ lasers"])

    def test_strings_past_those_kept_in_memory_are_found(self):
        strings = ["<t>" + "abstract " * 3000 + "</t>"] * 700 + ["<t>Late</t>", "<t>Later</t>"]
        self.assertEqual(titles(workbook([[["Title"], [701], [700]]], strings)), ["Later", "Late"])

    def test_unpacked_size_is_limited(self):
        with zipfile.ZipFile(workbook([]), "a") as book:
            book.writestr("padding", "")
            book.getinfo("xl/workbook.xml").file_size = 3 << 29
        self.assertIn(b"limit", support.call("kwic", "book.xlsx").stderr)

    def test_a_cut_workbook_is_an_error(self):
        done = support.call("kwic", stdin=Path(workbook([[["Title"]]])).read_bytes()[:300])
        self.assertEqual(done.returncode, 1)
        self.assertIn(b"damaged workbook", done.stderr)


class Marc(support.TestCase):
    def test_marc_8_and_utf_8(self):
        records = (marc(b"\xe8Uber \xa1\xe2od\xe2z /") + marc(b"H\x1bb2\x1bsO \x1b(NMIR\x1b(B.")
                   + marc("Война :".encode(), b"a") + b"\n" + marc("Bären".encode()))
        self.assertEqual(titles(stdin=records), ["Über Łódź", "H₂O мир", "Война", "Bären"])

    def test_another_page_can_be_named(self):
        record = marc("Мир".encode("cp1251"))
        self.assertEqual(titles("--encoding", "cp1251", stdin=record), ["Мир"])

    def test_a_cut_record_does_not_cost_the_next(self):
        records = marc(b"First") + marc(b"Second")[:-5] + marc(b"Third")
        self.assertEqual(titles(stdin=records), ["First", "Third"])
        self.assertIn(b"record 2 is cut short", support.call("kwic", stdin=records).stderr)


class Size(support.TestCase):
    def test_records_survive_every_cut_between_reads(self):
        for path in sorted(FIXTURES.glob("two.*")):
            with self.subTest(path.name):
                text = b"".join(path.read_bytes() + b"\n" * (1 + n % 7) for n in range(400))
                self.assertEqual(titles("--strict", stdin=text), titles(path) * 400)

    def test_a_line_has_a_limit(self):
        done = support.call("kwic", stdin=b"word " * (14 << 20))
        self.assertEqual(done.returncode, 1)
        self.assertIn(b"limit", done.stderr)


if __name__ == "__main__":
    support.unittest.main()
