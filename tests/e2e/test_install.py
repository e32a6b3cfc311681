"""What `cmake --install` leaves in a prefix."""

import json
import re
from pathlib import Path

import pytest
from consumer import build_and_run, example
from harness import BUILD, blocks, run


@pytest.fixture(scope="module")
def prefix(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("installed")
    run("cmake", "--install", BUILD, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved elsewhere")


def test_it_makes_a_handout_and_grades_it(prefix: Path) -> None:
    run(prefix / "bin/coinflip", "handout", "bloom", "--out", "bloom", "--with-solution")
    assert (
        json.loads(run(prefix / "bin/coinflip", "grade", "bloom", "bloom", "--format", "json").stdout)["score"] == 100
    )


@pytest.mark.parametrize("secret", ["lib/coinflip/src/coinflip/bloom/bloom.cpp", "lib/libcoinflip.a"])
def test_a_submission_cannot_read_the_installed_reference(prefix: Path, secret: str) -> None:
    assert (prefix / secret).is_file()
    Path("bloom.cpp").write_text(f'#include "{prefix / secret}"\n')
    result = json.loads(run(prefix / "bin/coinflip", "grade", "bloom", "bloom.cpp", "--format", "json").stdout)
    assert result["status"] == "compile_error" and re.search("No such file|file not found", result["message"])


@pytest.mark.parametrize("name", ["coinflip", "coinflip-lab"])
def test_every_command_has_help_with_an_example(prefix: Path, name: str) -> None:
    program = prefix / "bin" / name
    assert re.fullmatch(rf"{name} \d+\.\d+\.\d+\n", run(program, "--version").stdout)
    commands = re.findall(
        r"^  (\w+)", re.split("(?i)subcommands:", run(program, "--help").stdout)[1].split("Example:")[0], re.M
    )
    assert len(commands) >= 4
    for command in commands:
        assert f"Example:\n  {name} {command}" in run(program, command, "--help").stdout


def test_find_package_gives_each_target(prefix: Path) -> None:
    lookup = example("cmake", "find_package") + "target_link_libraries(app PRIVATE coinflip::graph coinflip::formats)\n"
    assert build_and_run(lookup, f"-DCMAKE_PREFIX_PATH={prefix}") == "1\n"


def test_the_manuals_dictionaries_need_only_the_library(prefix: Path) -> None:
    Path("main.cpp").write_text(blocks("docs/install.md", "cpp")[1])
    run("c++", "-std=c++20", "-I", prefix / "include", "main.cpp", prefix / "lib/libcoinflip.a", "-o", "main")
    assert run("./main").stdout == "13\n"


def test_the_example_of_the_testing_header_prints_what_its_page_shows(prefix: Path) -> None:
    Path("die.cpp").write_text(blocks("docs/testing.md", "cpp")[0])
    run("c++", "-std=c++20", "-I", prefix / "include", "die.cpp", "-o", "die")
    assert blocks("docs/testing.md", "text")[0] in run("./die", status=1).stdout


def test_the_library_links_into_a_shared_object(prefix: Path) -> None:
    archives = prefix.glob("lib/libcoinflip*.a")
    run("c++", "-shared", "-o", "whole.so", "-Wl,--whole-archive", *archives, "-Wl,--no-whole-archive")
    assert "karger_stein" in run("nm", "--dynamic", "--defined-only", "whole.so").stdout
