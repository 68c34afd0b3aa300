"""What `meson install` gives, used from somewhere else."""
import os
import tempfile
import unittest
from pathlib import Path

from support import BIN, SAMPLES, SANITIZED, TestCase, call, needs, output, pdf_text


@unittest.skipIf(SANITIZED, "a program would have to be built with the sanitizers too")
@needs("meson", "cc", "pkg-config")
class Installed(TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.root = Path(scratch.name)
        output("meson", "install", "-C", BIN.parents[1], "--no-rebuild", "--destdir", cls.root)

    def find(self, name):
        return next(path for path in self.root.rglob(name) if path.is_file())

    def build_example(self, name):
        variables = {**os.environ, "PKG_CONFIG_SYSROOT_DIR": str(self.root),
                     "PKG_CONFIG_PATH": str(self.find("greenbar.pc").parent)}
        flags = output("pkg-config", "--cflags", "--libs", "greenbar", env=variables).split()
        output("cc", "-std=c99", "-Wall", "-Wpedantic", "-Werror", SAMPLES / f"api/{name}.c",
               *flags, f"-Wl,-rpath,{self.find('libgreenbar.so.1').parent}", "-o", name)

    def test_the_example_that_indexes(self):
        self.build_example("index_titles")
        self.assertEqual([line[36:].split()[0] for line in output("./index_titles").splitlines()],
                         ["list", "processor", "programming", "Recursive", "Symmetric"])

    def test_the_example_that_renders(self):
        self.build_example("render_formula")
        done = call("./render_formula", "alpha^2", "x_1", "(a + ) ")
        self.assertEqual((done.returncode, done.stdout.decode()), (1, "α²\nx₁\n"))
        self.assertRegex(done.stderr, b"^column 6: ")

    @needs("qpdf")
    def test_the_tools(self):
        output(self.find("bin/kwic"), "-o", "index.pdf", stdin="Symmetric list processor")
        output(self.find("bin/mathprint"), "-o", "formula.pdf", "-e", "sin(x)")
        self.assertIn("Symmetric", pdf_text("index.pdf"))
        self.assertIn("sin", pdf_text("formula.pdf"))
        self.assertIn("Greenbar", output(self.find("bin/mathprint-pandoc"), "--version"))

    @needs("scdoc")
    def test_the_man_pages_have_the_options(self):
        for tool, option in ("kwic", "classic"), ("mathprint", "shrink"):
            self.assertIn(f"--{option}", self.find(f"{tool}.1").read_text().replace("\\-", "-"))

    @needs("bash")
    def test_bash_completes_options_and_choices(self):
        for words, expected in ("--sty", "--style"), ("--style kwo", "kwoc"):
            script = (f". {self.find('kwic.bash')}; COMP_WORDS=(kwic {words}); "
                      f"COMP_CWORD={len(words.split())}; _kwic; echo ${{COMPREPLY[*]}}")
            self.assertEqual(output("bash", "-c", script).strip(), expected)

    @needs("zsh")
    def test_zsh_is_given_each_option(self):
        script = f"_arguments() {{ print -l -- \"$@\" }}; . {self.find('_mathprint')}"
        self.assertRegex(output("zsh", "-fc", script), r"\*--to=\[.*\]:FORMAT:\(text ascii svg ")


if __name__ == "__main__":
    unittest.main()
