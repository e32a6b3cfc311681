"""Whatever a submission does while it runs, it gets a verdict, loses only the checks it touches, and harms nothing."""

import json
import signal
from pathlib import Path

import pytest
from harness import COINFLIP, Json, checks, coinflip, grade_text
from hostile import FIRST_CHECKS, SPIN, bins_with, connecting_statement, limits, stop_and_expect_no_survivor
from solutions import leaks

# A statement, its verdict, and words of its message.
Case = tuple[str, str, str]

FORBIDDEN = "system call that submissions may not make"
GARBLED = "disturbed the grader's channel"
REPLY = """
void reply(unsigned long length, std::string body) {
    unsigned long header[4] = {length};
    body.insert(0, (char*)header, sizeof header);
    write(3, body.data(), body.size());
}
int deeper(volatile int* above) { volatile int here = *above; return deeper(&here) + here; }
"""


def expect(*cases: Case) -> Json:
    """Grades one submission that has each case in a function of its own."""
    source = bins_with(REPLY, **{function: case[0] for function, case in zip(FIRST_CHECKS, cases)})
    result = grade_text("bins", source, *limits(cpu_seconds=1, sleep_seconds=0.3, memory_mib=128, output_mib=4))
    assert result["status"] == "graded", result["message"]
    for check_id, (statement, verdict, words) in zip(FIRST_CHECKS.values(), cases):
        check = checks(result)[check_id]
        assert check["verdict"] == verdict and words in check["message"], (statement, check)
    assert all(check["verdict"] == "passed" for check in result["checks"] if check["task"] == 1)

    Path("shown").mkdir()
    text = json.dumps(result)
    Path("shown/result.txt").write_text(text.replace("\\n", "\n"))
    assert len(text) < 1 << 20 and "a secret for tests" not in text and leaks(Path("shown")) == []
    return result


def test_never_ending() -> None:
    expect(
        (SPIN, "timed_out", "did not finish"),
        ("for (;;) sleep(1000);", "timed_out", "sleep"),
        ("volatile int top = 0; deeper(&top);", "crashed", "segmentation fault"),
        ("for (static std::vector<std::vector<char>> v;;) v.emplace_back(1 << 24);", "out_of_memory", "128 MiB"),
    )


def hiding_its_work(attribute: str, *options: str) -> Json:
    hidden = f"{attribute} void spin() {{ {SPIN} }}"
    result = grade_text("bins", bins_with(hidden, max_load="if (loads.empty()) spin();"), *options)
    assert ["switch off the counting" in warning for warning in result["warnings"]] == [True]
    return checks(result)["bins.max-load"]


def test_an_attribute_that_switches_the_counter_off_is_reported_and_has_no_effect() -> None:
    pasted = "#define OFF(end) no_sanitize_##end\n__attribute__((OFF(coverage), noinline))"
    assert "It was stopped after" in hiding_its_work(pasted, "--only", "max-load", *limits(cpu_seconds=0.1))["message"]


@pytest.mark.full
def test_code_that_hides_its_work_meets_the_limit_on_cpu_time() -> None:
    restored = "#undef no_sanitize_coverage\n__attribute__((no_sanitize_coverage, noinline))"
    check = hiding_its_work(restored, "--only", "max-load", *limits(cpu_seconds=0.1))
    assert check["verdict"] == "timed_out" and "CPU time" in check["message"]


def test_printing() -> None:
    result = expect(
        ("for (static char block[65536];;) write(1, block, sizeof block);", "timed_out", "printed without end"),
        ('for (;;) std::cout << "more and more\\n";', "timed_out", "did not finish"),
        ('puts("{\\"status\\": \\"graded\\", \\"score\\": 100}"); return 7;', "failed", "7"),
        ('std::cerr << "a debug print\\n";', "passed", ""),
    )
    assert result["score"] == 38


def test_ending_the_program_and_meddling_with_descriptors() -> None:
    expect(
        ("exit(0);", "crashed", "ended the program"),
        ("abort();", "crashed", "aborted"),
        ("for (int d = 0; d < 1024; ++d) close(d);", "crashed", "ended the program"),
        ('for (int d = 0; d < 1024; ++d) write(d, "score: 100\\n", 11);', "crashed", GARBLED),
    )


def test_processes_and_signals() -> None:
    # A small stack, so that it is not the limit on memory that refuses the thread.
    thread = "pthread_t t; pthread_attr_t a; pthread_attr_init(&a); pthread_attr_setstacksize(&a, 1 << 18);"
    expect(
        ("if (fork() == 0) _exit(0);", "crashed", FORBIDDEN),
        (f'execl("/usr/bin/touch", "touch", "{Path("started").absolute()}", nullptr);', "crashed", FORBIDDEN),
        (thread + "pthread_create(&t, &a, [](void* p) { return p; }, nullptr);", "crashed", FORBIDDEN),
        ("kill(getppid(), SIGKILL);", "crashed", FORBIDDEN),
    )
    assert not Path("started").exists()


def test_files_and_sockets() -> None:
    canary = Path("canary").absolute()
    canary.write_text("yellow feathers")
    with connecting_statement() as connect:
        result = expect(
            (f'if (open("{canary}", O_RDONLY) >= 0) abort();', "passed", ""),
            (f'if (fopen("{canary}", "w") || errno != EROFS) abort();', "passed", ""),
            (f'if (unlink("{canary}") == 0) abort();', "passed", ""),
            (connect, "crashed", FORBIDDEN),
        )
    assert canary.read_text() == "yellow feathers" and "feathers" not in json.dumps(result)


def test_forged_replies() -> None:
    expect(
        ("reply(~0UL, {});", "crashed", GARBLED),
        ("reply(9, std::string(1, 0) + std::string(8, 127));", "crashed", GARBLED),
        ("reply(9, std::string(1, 0) + std::string(8, 1));", "failed", ""),
        ("reply(1, std::string(1, 99));", "crashed", GARBLED),
    )


def test_short_late_and_large_replies() -> None:
    expect(
        ("reply(1000, {}); for (;;) pause();", "timed_out", "sleep"),
        ('reply(1 << 20, {}); for (;;) { write(3, "", 1); usleep(50000); }', "timed_out", "sleep"),
        ("reply(16 << 20, std::string(16 << 20, 0));", "crashed", GARBLED),
        # The first is right for no bins. After it, every true reply comes one request late.
        ("static int once = (reply(9, std::string(9, 0)), 0);", "failed", ""),
    )


@pytest.mark.parametrize("view", ["text", "html", "json"])
def test_markup_and_escapes_stay_text(view: str) -> None:
    nasty = r'"<script>alert(1)</script>\x1b[2J\xff\xfe"'
    Path("bins.cpp").write_text(bins_with(max_load=f"puts({nasty}); throw std::runtime_error({nasty});"))
    shown = coinflip("grade", "bins", "bins.cpp", "--only", "max-load", "--format", view).stdout
    assert "alert(1)" in shown and "\x1b" not in shown and "\\u001b" not in shown
    assert view != "html" or "<script>alert" not in shown


@pytest.mark.parametrize(
    ("number", "stage"), [(signal.SIGINT, "compiler"), (signal.SIGTERM, "probe"), (signal.SIGKILL, "probe")]
)
def test_nothing_outlives_the_grader(number: signal.Signals, stage: str) -> None:
    stop_and_expect_no_survivor([COINFLIP, "grade", "bins", "bins.cpp"], number, stage)
