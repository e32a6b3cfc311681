"""What `./course` tells a user who is not root. A copy of it runs among stand-ins, which install and build nothing."""

import shutil
from pathlib import Path

import pytest
from harness import ROOT, Finished, run

STAND_INS = {
    "id": "echo 1000",
    "dpkg-query": '[ "$4" = libcctz-dev ] || echo installed',
    "apt-get": 'echo "apt-get $*" >>calls',
    "cmake": 'echo "cmake $*" >>calls',
}
REFUSING_SUDO = "echo 'sample is not in the sudoers file.' >&2; exit 1"


def course(*arguments: str, sudo: str | None, status: int = 0) -> Finished:
    for folder in ("bin", "grader"):
        Path(folder).mkdir()
    for file in ("course", "grader/packages.txt"):
        shutil.copy(ROOT / file, file)
    for tool in ("bash", "cat", "dirname", "env", "grep", "nproc", "true", "xargs", "echo"):
        Path("bin", tool).symlink_to(str(shutil.which(tool)))
    for tool, script in (STAND_INS | ({"sudo": sudo} if sudo else {})).items():
        Path("bin", tool).write_text(f"#!/bin/sh\n{script}\n")
        Path("bin", tool).chmod(0o755)
    return run("env", f"PATH={Path('bin').absolute()}", "./course", *arguments, status=status)


@pytest.mark.parametrize("sudo", [None, REFUSING_SUDO])
def test_without_sudo_it_says_what_to_ask_for_and_stops(sudo: str | None) -> None:
    said = course("build", sudo=sudo, status=2).stderr
    assert "apt-get install --no-install-recommends libcctz-dev\n" in said and "--no-install." in said
    assert not Path("calls").exists()


def test_with_sudo_it_installs_only_what_is_missing() -> None:
    course("build", sudo='exec "$@"')
    assert "--no-install-recommends libcctz-dev\ncmake -S" in Path("calls").read_text()


def test_on_request_it_goes_on_without_a_package() -> None:
    said = course("--no-install", "build", sudo=REFUSING_SUDO).stderr
    assert "without these packages: libcctz-dev\n" in said and "sudo" not in said
    assert [call.split()[0] for call in Path("calls").read_text().splitlines()] == ["cmake", "cmake"]


def test_the_list_for_an_administrator_has_what_a_term_needs_and_no_test_tool() -> None:
    packages = set(course("packages", sudo=None).stdout.split())
    assert {"g++", "tzdata", "doxygen", "wasi-libc", "texlive-xetex", "pandoc"} <= packages
    assert "python3-pytest" not in packages and not Path("calls").exists()
