#!/usr/bin/env python3
"""Run transcripts: shell commands, each followed by what it must print.

    # A sentence says what the case shows.
    $ mathprint -e 'x +' \\
    > -e y
    standard output and standard error, as they came
    [1]

The last line gives an exit status other than 0. A line of output that would read as one of these
marks, and a blank line at the end of the output, start with a backslash and a bar. The commands of
a file run in turn in a scratch copy of its folder, which also holds `samples`. In a Markdown file,
each ```console block is a transcript.
"""
import argparse
import difflib
import os
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ESCAPE = "\\|"
TIMEOUT_SECONDS = 300


@dataclass
class Case:
    line: int
    command: list[str]
    expected: list[str] = field(default_factory=list)


def starts_case(lines: list[str], index: int) -> bool:
    """Whether a command follows, after any comments."""
    while index < len(lines) and lines[index].startswith("#"):
        index += 1
    return index < len(lines) and lines[index].startswith("$ ")


def read_case(lines: list[str], start: int) -> Case:
    case = Case(start + 1, [lines[start]])
    index = start + 1
    while index < len(lines) and (lines[index] + " ").startswith("> "):
        case.command.append(lines[index])
        index += 1
    while index < len(lines) and lines[index] != "```" and not starts_case(lines, index):
        case.expected.append(lines[index])
        index += 1
    while case.expected and not case.expected[-1]:
        case.expected.pop()
    return case


def parse(path: Path) -> list[str | Case]:
    """The file as its cases and the lines between them."""
    lines = path.read_text(encoding="utf-8").removesuffix("\n").split("\n")
    parts: list[str | Case] = []
    active, index = path.suffix != ".md", 0
    while index < len(lines):
        if path.suffix == ".md" and lines[index].startswith("```"):
            active = lines[index] == "```console"
        if active and lines[index].startswith("$ "):
            case = read_case(lines, index)
            parts.append(case)
            index += len(case.command) + len(case.expected)
        else:
            parts.append(lines[index])
            index += 1
    return parts


def transcribe(output: str, status: int) -> list[str]:
    lines = output.removesuffix("\n").split("\n") if output else []
    for index, line in enumerate(lines):
        is_last = index == len(lines) - 1
        if (line.startswith(("$ ", ESCAPE)) or line == "```" or (index == 0 and line[:1] == ">")
                or (is_last and not status and re.fullmatch(r"|#.*|\[\d+\]", line))):
            lines[index] = ESCAPE + line
    return lines + ([f"[{status}]"] if status else [])


def execute(case: Case, folder: Path, tools: Path) -> list[str]:
    environment = {**os.environ, "PATH": f"{tools}:{os.environ['PATH']}", "LC_ALL": "C.UTF-8"}
    done = subprocess.run(["sh", "-c", "\n".join(line[2:] for line in case.command)], cwd=folder,
                          env=environment, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, timeout=TIMEOUT_SECONDS)
    return transcribe(done.stdout.decode(errors="backslashreplace"), done.returncode)


def prepare(path: Path, folder: Path) -> None:
    if path.suffix != ".md":
        shutil.copytree(path.parent, folder, dirs_exist_ok=True)
    shutil.copytree(ROOT / "samples", folder / "samples", dirs_exist_ok=True)
    (folder / "run").write_text('#!/bin/sh\nexec "$@"\n')  # stands for the project's ./run TOOL
    (folder / "run").chmod(0o755)


def run_file(path: Path, tools: Path, update: bool) -> list[bool]:
    """Whether each case passed."""
    results, rewritten = [], []
    with tempfile.TemporaryDirectory() as scratch:
        prepare(path, Path(scratch))
        for part in parse(path):
            if isinstance(part, str):
                rewritten.append(part)
                continue
            actual = execute(part, Path(scratch), tools)
            rewritten += part.command + actual
            results.append(update or actual == part.expected)
            if actual != part.expected:
                print(f"{path}:{part.line}: {part.command[0]}")
                changes = difflib.unified_diff(part.expected, actual, lineterm="")
                print(*list(changes)[2:], sep="\n")
    if update:
        path.write_text("\n".join(rewritten) + "\n", encoding="utf-8")
    return results


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--update", action="store_true", help="write the actual output in")
    parser.add_argument("tools", type=Path, help="the folder of the built tools")
    parser.add_argument("paths", type=Path, nargs="+", help="transcripts, or folders of them")
    options = parser.parse_args()
    files = [file for path in options.paths
             for file in (sorted([*path.rglob("*.t"), *path.rglob("*.md")]) if path.is_dir()
                          else [path])]
    results = [passed for file in files
               for passed in run_file(file, options.tools.resolve(), options.update)]
    print(f"{sum(results)} passed, {results.count(False)} failed")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
