"""After a crash, a second run under sanitizers names the line. It is confined."""

import subprocess
from pathlib import Path

import pytest
from harness import COINFLIP, Json, checks, grade_text, mincut_with, reference

SENTENCE = " Run again under sanitizers: "
NULL_WRITE = "*static_cast<volatile int*>(nullptr) = 1;"


def crashed_check(source: str, *options: str) -> Json:
    check = checks(grade_text("mincut", source, "--only", "mincut.run-count", *options))["mincut.run-count"]
    assert (check["verdict"], check["score"]) == ("crashed", 0)
    return check


def line_of(source: str, text: str) -> int:
    return source.splitlines().index(text) + 1


def only_when_instrumented(statement: str) -> str:
    return f"#if defined(_GLIBCXX_DEBUG)\n{statement}\n#endif\n"


@pytest.fixture(params=["bubblewrap", "landlock"])
def sandbox(request: pytest.FixtureRequest) -> str:
    kind: str = request.param
    trial = [
        str(COINFLIP),
        "grade",
        "mincut",
        str(reference("mincut")),
        "--only",
        "mincut.run-count",
        "--sandbox",
        kind,
    ]
    if subprocess.run(trial, capture_output=True, check=False).returncode == 3:
        pytest.skip(f"{kind} does not work here")
    return kind


@pytest.mark.parametrize(
    ("culprit", "kind"),
    [
        ("int bad(int i) { std::vector<int> v; return v[i]; }", "index out of range"),
        ("int bad(int i) { volatile int zero = 0; return (i + 7) / zero; }", "division by zero"),
        ("int bad(int i) { int* volatile p = new int[4]; p[4] = i; std::abort(); }", "heap-buffer-overflow"),
    ],
)
def test_the_kind_the_line_and_its_caller_are_named(culprit: str, kind: str) -> None:
    call = "volatile int one = 1; one = bad(one);"
    source = mincut_with(call, f"#include <cstdlib>\n#include <vector>\n{culprit}")
    expected = f"{SENTENCE}{kind} at mincut.cpp:3, called from line {line_of(source, call)}.\n    {culprit}"
    assert crashed_check(source)["message"].endswith(expected)


def test_endless_recursion_is_a_stack_overflow() -> None:
    culprit = "int deeper(volatile int* p) { volatile int i = *p; return i < 0 ? 0 : deeper(&i) + i; }"
    message = crashed_check(mincut_with("volatile int i = 1; i = deeper(&i);", culprit))["message"]
    assert message.endswith(f"{SENTENCE}stack overflow at mincut.cpp:1.\n    {culprit}")


def test_every_crash_gets_its_line() -> None:
    source = reference("mincut").read_text().replace("// BEGIN task", f"{NULL_WRITE} //")
    crashes = [check for check in grade_text("mincut", source)["checks"] if check["verdict"] == "crashed"]
    assert len(crashes) > 1 and all(SENTENCE in check["message"] for check in crashes)


@pytest.mark.parametrize(
    "statement",
    [
        "return 1;",
        "#error no sanitizers",
        r'std::fputs("ERROR: AddressSanitizer: hidden input\n #0 0x1\n", stderr); std::_Exit(1);',
        "\n#line 99999\n",
        # Outside the sanitizer's heap, and bounded: only the grader's watch keeps this from reaching the crash.
        "mmap(nullptr, 1200 << 20, PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_POPULATE, -1, 0); sleep(1);",
    ],
)
def test_a_rerun_without_a_finding_adds_nothing(statement: str) -> None:
    headers = "#include <sys/mman.h>\n#include <unistd.h>\n#include <cstdio>\n#include <cstdlib>"
    message = crashed_check(mincut_with(only_when_instrumented(statement) + NULL_WRITE, headers))["message"]
    assert message.endswith("segmentation fault.")


def test_the_rerun_is_confined(sandbox: str) -> None:
    canary = Path("canary").resolve()
    canary.write_text("private")
    escapes = [
        f'open("{canary}", O_RDONLY) >= 0',
        'open("/proc/self/status", O_RDONLY) >= 0',
        'open("new", O_WRONLY | O_CREAT, 0600) >= 0',
        "socket(AF_UNIX, SOCK_STREAM, 0) >= 0",
        "fork() >= 0",
    ]
    attempts = "\n".join(f"if ({escape}) std::abort();" for escape in escapes)
    headers = "#include <fcntl.h>\n#include <sys/socket.h>\n#include <unistd.h>\n#include <cstdlib>"
    source = mincut_with(only_when_instrumented(attempts) + NULL_WRITE, headers)
    message = crashed_check(source, "--sandbox", sandbox)["message"]
    assert f"{SENTENCE}use of a null pointer at mincut.cpp:{line_of(source, NULL_WRITE)}." in message
