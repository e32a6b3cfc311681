"""Measures what a command costs, with every process that it starts."""

import ctypes
import os
import resource
import subprocess
import tempfile
import time
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

PR_SET_CHILD_SUBREAPER = 36

Command = Sequence[str | Path]


@dataclass
class Usage:
    cpu_seconds: float
    wall_seconds: float
    peak_megabytes: float  # Of all its processes together. It is sampled, so a very short peak can be missed.
    output: str


def resident_bytes(process: int) -> int:
    try:
        own = int(Path(f"/proc/{process}/statm").read_text().split()[1]) * resource.getpagesize()
        lists = [file.read_text() for file in Path(f"/proc/{process}").glob("task/*/children")]
    except OSError:
        return 0
    return own + sum(resident_bytes(int(child)) for children in lists for child in children.split())


def cpu_of_children() -> float:
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return used.ru_utime + used.ru_stime


def measure(*command: str | Path) -> Usage:
    # A sandbox's processes can outlive their parent. Adopting them makes their time count.
    ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    cpu, start, peak = cpu_of_children(), time.monotonic(), 0
    with tempfile.TemporaryDirectory() as folder:
        output, errors = Path(folder, "output"), Path(folder, "errors")
        with output.open("w") as stdout, errors.open("w") as stderr:
            process = subprocess.Popen(command, stdout=stdout, stderr=stderr)
        while process.poll() is None:
            peak = max(peak, resident_bytes(process.pid))
            time.sleep(0.02)
        wall = time.monotonic() - start
        with suppress(ChildProcessError):
            while True:
                os.wait()
        if process.returncode != 0:
            raise SystemExit(f"{command[0]} ended with status {process.returncode}:\n{errors.read_text()}")
        return Usage(cpu_of_children() - cpu, wall, peak / 1e6, output.read_text())


def side_by_side(long: Command, short: Command) -> tuple[Usage, list[Usage]]:
    """Repeats `short` while `long` runs, so that a host whose speed varies slows both alike."""
    with ProcessPoolExecutor(2) as pool:
        running = pool.submit(measure, *long)
        repeats = [pool.submit(measure, *short).result()]
        while not running.done():
            repeats.append(pool.submit(measure, *short).result())
        return running.result(), repeats
