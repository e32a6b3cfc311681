"""CMake's usual switches do what their users expect."""

import json
from pathlib import Path

import pytest
from classes import make_folder
from harness import ROOT, run


def configure(*options: str) -> dict[str, list[str]]:
    """The compiler's command for each file."""
    done = run("cmake", "-S", ROOT, "-B", "build", *options)
    assert done.stderr == ""
    return {one["file"]: one["command"].split() for one in json.loads(Path("build/compile_commands.json").read_text())}


def test_the_tests_follow_build_testing_and_need_no_package_when_left_out() -> None:
    def has_tests(*options: str) -> bool:
        return str(ROOT / "tests/support/main.cpp") in configure(*options)

    assert not has_tests("-DCMAKE_DISABLE_FIND_PACKAGE_rapidcheck=ON")
    assert has_tests("-DCMAKE_DISABLE_FIND_PACKAGE_rapidcheck=OFF", "-DBUILD_TESTING=ON")
    assert not has_tests("-DCOINFLIP_BUILD_TESTS=OFF")


@pytest.mark.parametrize(
    "options, levels",
    [
        ([], ["-O2"]),
        (["--preset=library"], ["-O3"]),
        (["-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_CXX_FLAGS_RELEASE=-Os"], ["-Os"]),
        (["-DCMAKE_CXX_FLAGS=-O1"], ["-O1"]),
    ],
)
def test_the_users_flags_are_left_alone(options: list[str], levels: list[str]) -> None:
    command = configure("-DCOINFLIP_BUILD_TOOLS=OFF", *options)[str(ROOT / "src/coinflip/bloom/bloom.cpp")]
    assert [word for word in command if word.startswith("-O")] == levels and "-Werror" not in command


@pytest.mark.parametrize(
    "file, cause",
    [
        ("README.md", "has no assignments/ID"),
        ("assignments/bloom/assignment.json", "is taken"),
        ("assignments/My-Topic/assignment.json", "cannot be a topic's id"),
        ("assignments/mine/assignment.json", "src/coinflip/mine/mine.cpp"),
    ],
)
def test_a_wrong_folder_of_topics_is_explained(file: str, cause: str) -> None:
    topics = make_folder({file: "{}"}, Path("topics")).resolve()
    said = run("cmake", "-S", ROOT, "-B", "build", f"-DCOINFLIP_TOPICS_DIR={topics}", status=1).stderr
    assert cause in " ".join(said.split())
