"""The table of which layer may include which, and what the library must not do."""
import re
import unittest

from support import BIN, ROOT, SANITIZED, needs, output

BELOW = {"base": [], "text": ["base"], "font": ["text"], "layout": ["font"], "render": ["layout"],
         "notation": ["layout"], "expr": ["notation"], "algebra": ["expr"],
         "catalog": ["notation"], "index": ["catalog"], "api": ["algebra", "index", "render"],
         "cli": ["base"]}


def allowed(layer):
    return {layer}.union(*map(allowed, BELOW[layer]))


class Layers(unittest.TestCase):
    def test_each_layer_includes_only_those_below_it(self):
        paths = sorted((ROOT / "src").rglob("*.[ch]"))
        self.assertEqual({path.relative_to(ROOT).parts[1] for path in paths}, set(BELOW))
        for path in paths:
            layer = path.relative_to(ROOT).parts[1]
            included = set(re.findall(r'#include "(?:src/)?([^/"]+)', path.read_text()))
            self.assertLessEqual(included - {"fonts"}, allowed(layer), path)

    def test_the_library_neither_prints_nor_exits(self):
        banned = re.compile(r"\b(exit|printf|fprintf|puts|fputs|perror|setlocale|strtod)\(")
        for path in (ROOT / "src").rglob("*.c"):
            if path.relative_to(ROOT).parts[1] != "cli":
                code = re.sub(r'/\*.*?\*/|"(?:\\.|[^"\\\n])*"', "", path.read_text(), flags=re.S)
                self.assertIsNone(banned.search(code), path)

    @needs("nm")
    @unittest.skipIf(SANITIZED, "the sanitizers add symbols")
    def test_only_the_public_functions_are_exported(self):
        symbols = output("nm", "-D", "--defined-only", BIN.parent / "libgreenbar.so")
        header = (ROOT / "include/greenbar/greenbar.h").read_text()
        self.assertEqual({line.split()[-1] for line in symbols.splitlines()},
                         set(re.findall(r"^GB_API .*?(gb_\w+)\(", header, re.M)))

    @needs("readelf")
    def test_kwic_does_not_load_the_algebra_libraries(self):
        self.assertNotRegex(output("readelf", "-d", BIN / "kwic"), "flint|gmp")
        self.assertIn("flint", output("readelf", "-d", BIN / "mathprint"))


if __name__ == "__main__":
    unittest.main()
