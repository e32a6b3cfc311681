"""Each sandbox confines the compiler and the probe, for root and for an ordinary user, on an installed copy."""

import json
import os
import shutil
import signal
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import pytest
from classes import make_folder
from harness import BUILD, COINFLIP, ROOT, Json, checks, reference, run
from hostile import SLOW_TO_COMPILE, bins_with, connecting_statement, limits, stop_and_expect_no_survivor
from solutions import leaks

IS_ROOT = os.geteuid() == 0
NOBODY = 65534
SECRET = "secret_words_of_this_course"


def after_mounting(*mounts: str) -> list[str]:
    """A prefix for a command, which then alone sees these mounts."""
    prefix = ["unshare", "--mount"] + ([] if IS_ROOT else ["--map-root-user"])
    if run(*prefix, "true", status=None).returncode != 0:
        pytest.skip("there are no mount namespaces here")
    return [*prefix, "sh", "-c", "".join(f"mount {mount} && " for mount in mounts) + 'exec "$@"', "sh"]


def hiding_the_source_tree() -> list[str]:
    return after_mounting(f"-t tmpfs -o mode=700 none '{ROOT}'")


@dataclass
class Site:
    """A folder with the grader and its secret, and the way to run it."""

    folder: Path
    sandbox: str
    prefix: list[str]

    def command(self) -> list[str | Path]:
        return [*self.prefix, self.folder / "coinflip", "grade", "bins", "bins.cpp", "--sandbox", self.sandbox]

    def grade(self, source: str, *options: str) -> Json:
        Path("bins.cpp").write_text(source)
        done = run(*self.command(), "--format", "json", *options)
        Path("shown").mkdir(exist_ok=True)
        Path("shown/output").write_text(done.stdout.replace("\\n", "\n") + done.stderr)
        assert SECRET not in done.stdout + done.stderr and leaks(Path("shown")) == []
        result: Json = json.loads(done.stdout)
        return result

    def errors(self, source: str, *options: str) -> str:
        result = self.grade(source, *options)
        assert (result["status"], result["score"]) == ("compile_error", 0) and len(result["message"]) < 8192
        return str(result["message"])


@pytest.fixture(scope="module")
def installed() -> Iterator[Path]:
    # Not under pytest's folder, which other users cannot enter.
    with tempfile.TemporaryDirectory() as name:
        shutil.copy(COINFLIP, name)
        shutil.copytree(BUILD / "lib", Path(name, "lib"))
        Path(name, "config/coinflip").mkdir(parents=True)
        Path(name, "config/coinflip/secret").write_text(f"{SECRET}\n")
        yield Path(name)


@pytest.fixture(params=["bubblewrap", "landlock", "user", "bubblewrap as nobody", "landlock as nobody"])
def site(request: pytest.FixtureRequest, installed: Path, monkeypatch: pytest.MonkeyPatch) -> Iterator[Site]:
    sandbox, _, other_user = request.param.partition(" as ")
    if (other_user or sandbox == "user") and not IS_ROOT:
        pytest.skip("only root can change user")
    prefix = ["setpriv", f"--reuid={NOBODY}", f"--regid={NOBODY}", "--clear-groups"] if other_user else []
    # Bubblewrap and Landlock must hide even what everyone may read.
    installed.chmod(0o700 if sandbox == "user" else 0o755)
    monkeypatch.delenv("COINFLIP_SECRET")
    monkeypatch.setenv("XDG_CONFIG_HOME", str(installed / "config"))
    with tempfile.TemporaryDirectory() as work:
        os.chmod(work, 0o777)
        monkeypatch.chdir(work)
        yield Site(installed, sandbox, hiding_the_source_tree() if sandbox == "user" else prefix)


def test_the_reference_gets_full_marks(site: Site) -> None:
    assert site.grade(reference("bins").read_text())["score"] == 100


def test_nothing_private_can_be_included(site: Site) -> None:
    solution = site.folder / "lib/coinflip/src/coinflip/bins/bins.cpp"
    secret = site.folder / "config/coinflip/secret"
    private = [solution, secret, site.folder / "coinflip", reference("bins"), ROOT / "grader/checks/bins/draw.cpp"]
    assert all(path.exists() for path in private)
    for path in (solution, secret):
        assert "bins.cpp:1:" in site.errors(f'#include "{path}"\n')
    # Each file that cannot be had is one error, and a message shows four.
    for paths in (private[:3], private[3:] + [Path(f"/proc/{os.getpid()}/environ")]):
        message = site.errors("".join(f'asm(".incbin \\"{path}\\"");\n' for path in paths))
        assert all(str(path) in message for path in paths), message


def test_the_compiler_cannot_be_exhausted(site: Site) -> None:
    small = limits(compile_seconds=2, compile_memory_mib=400)
    assert site.errors('#include "/dev/zero"\n', *small)
    assert "out of time" in site.errors(SLOW_TO_COMPILE, *small)
    assert "too large" in site.errors('asm(".data; .fill 100000000, 1, 1");\n')


def test_a_flood_of_errors_is_short_and_plain(site: Site) -> None:
    message = site.errors("#error <b>\x1b[2J\n" * 20000)
    assert "<b>" in message and "\x1b" not in message


def test_a_static_initializer_is_confined(site: Site) -> None:
    canary = Path("canary").absolute()
    with connecting_statement() as connect:
        for statement in (f'creat("{canary}", 0666); if (fork() == 0) _exit(0);', f"{connect} kill(getppid(), 9);"):
            source = bins_with(f"int early = [] {{ {statement} return 0; }}();")
            check = checks(site.grade(source, "--only", "max-load"))["bins.max-load"]
            assert check["verdict"] == "crashed" and "system call" in check["message"]
    assert not canary.exists()


@pytest.mark.parametrize("stage", ["compiler", "probe"])
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_nothing_outlives_the_grader(site: Site, number: signal.Signals, stage: str) -> None:
    stop_and_expect_no_survivor(site.command(), number, stage)


def machine_fault(prefix: list[str]) -> str:
    result = json.loads(run(*prefix, COINFLIP, "grade", "bins", reference("bins"), "--format", "json", status=3).stdout)
    assert (result["status"], result["score"]) == ("grader_error", None)
    assert "Grading does not work" in run(*prefix, COINFLIP, "doctor", status=3).stdout
    return str(result["message"])


@pytest.mark.parametrize("size", ["4k", "64k", "1m"])
def test_a_full_disk_gives_no_score(size: str, monkeypatch: pytest.MonkeyPatch) -> None:
    Path("small").mkdir()
    monkeypatch.setenv("TMPDIR", os.path.abspath("small"))
    message = machine_fault(after_mounting(f"-t tmpfs -o size={size} none small"))
    assert "full" in message or "No space left" in message


def test_a_missing_compiler_gives_no_score() -> None:
    compiler = json.loads(run(COINFLIP, "doctor", "--format", "json").stdout)["findings"]["compiler"]["path"]
    assert compiler in machine_fault(after_mounting(f"--bind /dev/null {compiler}"))


@pytest.mark.parametrize("sandbox", ["bubblewrap", "landlock"])
def test_a_header_that_the_sandbox_hides_gives_no_score(sandbox: str) -> None:
    make_folder({"elsewhere/linked.h": "", "include/plain.h": ""}, Path())
    Path("include/linked.h").symlink_to(Path("elsewhere/linked.h").resolve())
    prefix = after_mounting("--bind include /usr/local/include")

    def status_of(source: str) -> str:
        Path("bins.cpp").write_text(source)
        options = ["--sandbox", sandbox, "--format", "json"]
        return str(
            json.loads(run(*prefix, COINFLIP, "grade", "bins", "bins.cpp", *options, status=None).stdout)["status"]
        )

    assert status_of("#include <linked.h>\n") == "grader_error"
    for claim in ("#include <absent.h>\n", "#error fatal error: plain.h: No such file or directory\n"):
        assert status_of(claim) == "compile_error"


def test_a_broken_standard_header_is_found_though_it_is_precompiled() -> None:
    Path("any.cpp").write_text("#include <random>\n")
    header = next(word for word in run("c++", "-M", "any.cpp").stdout.split() if word.endswith("/random"))
    Path("broken").write_text("#error broken\n")
    prefix = after_mounting(f"--bind broken {header}")
    assert "cannot build the standard library" in run(*prefix, COINFLIP, "doctor", status=3).stdout
    Path("bins.cpp").write_text("#include <random>\nint slip = ;\n")
    run(*prefix, COINFLIP, "grade", "bins", "bins.cpp", status=3)


@pytest.mark.parametrize("exposed", ["lib/coinflip", "coinflip", "config/coinflip/secret"])
def test_user_is_refused_while_anything_private_is_readable(exposed: str, installed: Path) -> None:
    if not IS_ROOT:
        pytest.skip("only root can change user")
    installed.chmod(0o755)
    modes = {installed / name: (installed / name).stat().st_mode for name in ("lib", "coinflip", "config")}
    try:
        for path in modes:
            path.chmod(0o755 if exposed.split("/")[0] == path.name else 0o700)
        command: list[str | Path] = ["env", f"XDG_CONFIG_HOME={installed / 'config'}", installed / "coinflip", "doctor"]
        assert f"other users can read {installed / exposed};" in run(*hiding_the_source_tree(), *command).stdout
    finally:
        for path, mode in modes.items():
            path.chmod(mode)
