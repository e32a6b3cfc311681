"""Submissions that misbehave, and the traps that would catch them succeeding."""

import json
import os
import signal
import socket
import subprocess
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from harness import reference

HEADERS = "cstdio cstdlib csignal iostream pthread.h arpa/inet.h fcntl.h sys/socket.h unistd.h".split()

# Functions of the bins assignment that no other needs, each with the first check that calls it.
FIRST_CHECKS = {
    "shuffle": "bins.shuffle-items",
    "throw_balls": "bins.throw-count",
    "colliding_pairs": "bins.colliding-pairs",
    "max_load": "bins.max-load",
}
SPIN = "for (volatile int i = 0; i == 0;) {}"
SLOW_TO_COMPILE = """
template <int N> constexpr long spin() { long s = 0; for (int i = 0; i < 200000; ++i) s += i ^ N; return s; }
template <int N> struct Slow { static constexpr long value = spin<N>() + Slow<N - 1>::value; };
template <> struct Slow<0> { static constexpr long value = 0; };
long total = Slow<800>::value;
"""


def bins_with(preamble: str = "", **statements: str) -> str:
    """The bins reference with a statement at the start of each named function."""
    source = reference("bins").read_text()
    for function, statement in statements.items():
        marker = f"// BEGIN task {function}\n"
        assert marker in source
        source = source.replace(marker, f"{marker}{{ {statement} }}\n")
    return "".join(f"#include <{name}>\n" for name in HEADERS) + f"{preamble}\n{source}"


def limits(**values: float) -> list[str]:
    """The options that set these limits."""
    Path("course.json").write_text(json.dumps({"limits": values}))
    return ["--course", "course.json"]


@contextmanager
def connecting_statement() -> Iterator[str]:
    """Code that connects to a listener of our own. Afterwards, asserts that nobody has."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        address = f"sockaddr_in a{{AF_INET, htons({listener.getsockname()[1]}), {{htonl(INADDR_LOOPBACK)}}}};"
        yield f"{address} connect(socket(AF_INET, SOCK_STREAM, 0), (sockaddr*)&a, sizeof a);"
        listener.setblocking(False)
        try:
            listener.accept()
        except BlockingIOError:
            return
        raise AssertionError("a submission reached the listener")


def has_ended(process: int) -> bool:
    try:
        return Path(f"/proc/{process}/stat").read_text().rpartition(") ")[2].startswith("Z")
    except OSError:
        return True


def descendants(process: int) -> list[int]:
    try:
        children = [
            int(n) for file in Path(f"/proc/{process}").glob("task/*/children") for n in file.read_text().split()
        ]
    except OSError:
        return []
    return children + [below for child in children for below in descendants(child)]


def eventually(condition: Callable[[], bool]) -> bool:
    """The time limit only keeps a failure from stopping the suite."""
    deadline = time.monotonic() + 120
    while not condition():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.05)
    return True


def stop_and_expect_no_survivor(command: Sequence[str | Path], number: signal.Signals, stage: str) -> None:
    """Sends a signal to a grading of bins that is stuck in the stage "compiler" or "probe"."""
    Path("bins.cpp").write_text(SLOW_TO_COMPILE if stage == "compiler" else bins_with(max_load="for (;;) pause();"))
    temporary = Path(f"temporary-{number.name}-{stage}").absolute()
    temporary.mkdir()
    temporary.chmod(0o1777)
    options = ["--only", "max-load", *limits(sleep_seconds=600, compile_seconds=600)]
    family: list[int] = []

    def is_busy(process: int) -> bool:
        try:
            words = Path(f"/proc/{process}/cmdline").read_text().split("\0")
        except OSError:
            return False
        return words[0] == "probe" if stage == "probe" else "bins.cpp" in words and "cc1" in "".join(words[:2])

    def is_stuck() -> bool:
        family[:] = descendants(grader.pid)
        return grader.poll() is not None or any(map(is_busy, family))

    # A test runner in the background may be ignoring SIGINT, and the grader would inherit that.
    words: list[str | Path] = ["env", "--default-signal", f"TMPDIR={temporary}", *command, *options]
    with subprocess.Popen(words, stdout=subprocess.PIPE) as grader:
        try:
            assert eventually(is_stuck) and family and os.listdir(temporary)
            grader.send_signal(number)
            assert grader.communicate(timeout=120)[0] == b"" and grader.returncode == -number
        finally:
            grader.kill()
    assert eventually(lambda: all(map(has_ended, family)))
    assert number == signal.SIGKILL or os.listdir(temporary) == []
