"""What the benchmarks share. GREENBAR_BIN names the folder of the tools, built for release."""
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BIN = Path(os.environ.get("GREENBAR_BIN", ROOT / "build/src/cli")).resolve()
KWIC = BIN / "kwic"
MATHPRINT = BIN / "mathprint"


@dataclass
class Cost:
    seconds: float  # on the wall, start-up included
    cpu_seconds: float
    megabytes: float  # peak resident


def time_run(command: Sequence[object], stdin: Path | str, stdout: Path | str,
             environment: dict[str, str]) -> float:
    with open(stdin, "rb") as source, open(stdout, "wb") as sink:
        start = time.perf_counter()
        done = subprocess.run([*map(str, command)], stdin=source, stdout=sink,
                              stderr=subprocess.PIPE, env={**os.environ, **environment})
        seconds = time.perf_counter() - start
    if done.returncode:
        sys.exit(f"{command} failed: {done.stderr.decode(errors='replace')[-2000:]}")
    return seconds


def run_once(command: Sequence[object], stdin: Path | str, stdout: Path | str,
             environment: dict[str, str]) -> Cost:
    # A child of Python starts with Python's peak memory, so the small GNU time stands between.
    with tempfile.NamedTemporaryFile("r") as figures:
        seconds = time_run(["time", "-f", "%U %S %M", "-o", figures.name, *command],
                           stdin, stdout, environment)
        user, system, kilobytes = map(float, figures.read().split())
    if seconds < 0.5:  # where starting GNU time would be much of the figure
        seconds = time_run(command, stdin, stdout, environment)
    return Cost(seconds, user + system, kilobytes * 1024 / 1e6)


def measure(command: Sequence[object], *, runs: int = 3, stdin: Path | str = os.devnull,
            stdout: Path | str = os.devnull, environment: dict[str, str] | None = None) -> Cost:
    """The median times, and the highest peak of memory, over some runs."""
    costs = [run_once(command, stdin, stdout, environment or {}) for _ in range(runs)]
    return Cost(statistics.median(cost.seconds for cost in costs),
                statistics.median(cost.cpu_seconds for cost in costs),
                max(cost.megabytes for cost in costs))


def show(label: str, cost: Cost, peer: Cost | None = None, note: str = "") -> None:
    """Prints a row, with the ratios to a peer's cost if there is one."""
    ratios = (f"{peer.seconds / cost.seconds:.1f} times as fast, "
              f"{cost.megabytes / peer.megabytes:.2f} of the memory" if peer else "")
    print(f"{label:<40}{cost.seconds:9.3f} s{cost.cpu_seconds:8.2f} s CPU{cost.megabytes:8.0f} MB",
          *filter(None, (ratios, note)), sep="   ", flush=True)
