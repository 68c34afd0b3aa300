"""A failing machine ends a run cleanly: the old output is whole, and no temporary file is left."""
import os
import pty
import resource
import signal
import subprocess
import termios
import time
import unittest
from pathlib import Path

from support import SANITIZED, TestCase, call, mathprint

TITLES = "".join(f"Notes about word{n} and other{n % 977} things\n" for n in range(40000))
TERMS = " + ".join(f"{n}*x**{n}" for n in range(1, 20000))
JOBS = [(["kwic"], TITLES), (["kwic", "--memory", "1M"], TITLES), (["kwic", "-t", "pdf"], TITLES),
        (["mathprint"], TERMS), (["mathprint", "-t", "pdf"], TERMS)]


def capped(kind, amount):
    return lambda: resource.setrlimit(kind, (amount, amount))


class Faults(TestCase):
    def setUp(self):
        super().setUp()
        Path("out").write_text("old")
        self.environment = {**os.environ, "TMPDIR": os.getcwd()}

    def assert_nothing_changed(self):
        self.assertEqual((os.listdir(), Path("out").read_text()), (["out"], "old"))

    def assert_fails(self, cause, *command, **options):
        done = call(*command, "-o", "out", env=self.environment, **options)
        self.assertEqual(done.returncode, 1, (command, done.stderr))
        self.assertIn(cause, done.stderr.decode())
        self.assert_nothing_changed()

    def test_a_disk_that_fills(self):
        for command, text in JOBS:
            self.assert_fails("too large", *command, stdin=text,
                              preexec_fn=capped(resource.RLIMIT_FSIZE, 20000))

    def test_a_full_standard_output(self):
        for command, text in JOBS:
            with open("/dev/full", "w") as full:
                done = subprocess.run(command, input=text.encode(), stdout=full,
                                      stderr=subprocess.PIPE)
            self.assertEqual((done.returncode, done.stderr.count(b"No space")), (1, 1), command)

    def test_a_closed_pipe_ends_the_run_in_silence(self):
        for command, text in JOBS:
            done = call("sh", "-c", '"$@" | head -c 1', "sh", *command, stdin=text,
                        env=self.environment)
            self.assertEqual((len(done.stdout), done.stderr), (1, b""), command)
            self.assert_nothing_changed()

    def test_an_unreadable_input(self):
        for tool in "kwic", "mathprint":
            self.assert_fails("missing: error: cannot read", tool, "missing")
            self.assert_fails("directory", tool, ".")

    def test_a_missing_font(self):
        for tool in "kwic", "mathprint":
            self.assert_fails("No Such Face", tool, "-t", "pdf", "--font", "No Such Face",
                              stdin="word")

    @unittest.skipIf(SANITIZED, "the sanitizers need more memory than the cap")
    def test_no_memory(self):
        cap = capped(resource.RLIMIT_DATA, 24 << 20)
        self.assert_fails("memory", "kwic", stdin=TITLES * 30, preexec_fn=cap)
        self.assert_fails("memory", "mathprint", preexec_fn=cap,
                          stdin="+".join(f"x{n}*y" for n in range(1000000)))
        self.assert_fails("memory", "mathprint", "--expand", "-e", "(a+b+c+d+f)^60", preexec_fn=cap)

    def test_an_interrupt(self):
        for command, text in JOBS:
            with subprocess.Popen([*command, "-o", "out"], stdin=subprocess.PIPE,
                                  env=self.environment) as tool:
                tool.stdin.write(text.encode())  # more than a pipe holds, so it is being read
                tool.stdin.flush()
                tool.send_signal(signal.SIGINT)
                self.assertEqual(tool.wait(60), -signal.SIGINT)
            self.assert_nothing_changed()

    def test_a_new_output_keeps_the_mode_and_the_link_of_the_old(self):
        Path("out").chmod(0o640)
        Path("link").symlink_to("out")
        mathprint("-e", "x", "-o", "link")
        self.assertTrue(Path("link").is_symlink())
        self.assertEqual((Path("out").read_text(), Path("out").stat().st_mode & 0o777),
                         ("x\n", 0o640))


class Terminal(TestCase):
    def show(self, *command, stdin="", pause=0, **variables):
        """What a terminal of 30 columns shows. The input comes after a pause."""
        screen, terminal = pty.openpty()
        termios.tcsetwinsize(terminal, (24, 30))
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=terminal, stderr=terminal,
                              env={**os.environ, "NO_COLOR": "", **variables}) as tool:
            time.sleep(pause)
            tool.communicate(stdin.encode())
        os.write(terminal, b"\0")
        shown = b""
        while not shown.endswith(b"\0"):
            shown += os.read(screen, 65536)
        os.close(terminal)
        os.close(screen)
        return shown[:-1].decode().replace("\r\n", "\n")

    def test_mathprint_fits_the_terminal(self):
        terms = " + ".join(f"a{n}" for n in range(20))
        self.assertEqual(self.show("mathprint", "-e", terms), mathprint("-w", 30, "-e", terms))

    def test_binary_formats_are_refused(self):
        for command in ["kwic", "-t", "pdf"], ["mathprint", "-t", "png"]:
            self.assertIn("do not go to a terminal", self.show(*command))

    def test_key_words_are_bold_unless_that_is_unwanted(self):
        self.assertIn("\033[1mLists", self.show("kwic", stdin="Lists"))
        self.assertNotIn("\033", self.show("kwic", stdin="Lists", NO_COLOR="1"))

    def test_long_work_shows_progress_and_then_wipes_it(self):
        for command, text in JOBS[0], JOBS[3]:
            shown = self.show(*command, "-o", "out", stdin=text, pause=3)
            self.assertRegex(shown, rf"^\r{command[0]}: .*\r\033\[K$")


if __name__ == "__main__":
    unittest.main()
