"""What the integration tests share. GREENBAR_BIN names the folder of the built tools.

To run one file: GREENBAR_BIN=build/src/cli python3 tests/integration/test_NAME.py
"""
import os
import shutil
import subprocess
import tempfile
import unicodedata
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "samples"
BIN = Path(os.environ.get("GREENBAR_BIN", ROOT / "build/src/cli")).resolve()
SANITIZED = bool(os.environ.get("GREENBAR_SANITIZED"))
os.environ["PATH"] = f"{BIN}:{os.environ['PATH']}"


def needs(*programs):
    """Skips a test, or a class of them, where a program is not installed."""
    missing = [program for program in programs if not shutil.which(program)]
    return unittest.skipIf(missing, f"needs {', '.join(missing)}")


def call(*command, stdin="", **options):
    """Runs any program, the tools too. Its output comes back as bytes."""
    return subprocess.run([str(word) for word in command], capture_output=True, timeout=300,
                          input=stdin.encode() if isinstance(stdin, str) else stdin, **options)


def output(*command, **options):
    """The text that a program prints; it must succeed."""
    done = call(*command, **options)
    assert done.returncode == 0, (command, done.returncode, done.stdout[-2000:], done.stderr)
    return done.stdout.decode()


def kwic(*arguments, **options):
    return output("kwic", *arguments, **options)


def mathprint(*arguments, **options):
    return output("mathprint", *arguments, **options)


def pdf_text(path):
    """The text of a PDF, which must be well formed, with math italics as plain letters."""
    output("qpdf", "--check", path)
    return unicodedata.normalize("NFKC", output("pdftotext", "-layout", path, "-"))


def chromium(page, *flags):
    """Opens a local file headless, with flags such as --dump-dom, and returns what is printed."""
    with tempfile.TemporaryDirectory() as profile:
        return output("chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
                      "--disable-background-networking", "--disable-component-update",
                      "--disable-sync", f"--user-data-dir={profile}",
                      *(["--no-sandbox"] if os.geteuid() == 0 else []), *flags,
                      Path(page).resolve().as_uri())


class TestCase(unittest.TestCase):
    """Each test starts in an empty folder of its own."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(scratch.name)
