"""Each figure in the README agrees with its source, and the README leads to the whole manual."""

import re
from decimal import Decimal
from operator import attrgetter
from pathlib import Path

import pytest
from harness import ASSIGNMENTS, ROOT, blocks, coinflip, grade

README = ROOT / "README.md"
MANUAL = sorted(ROOT.glob("docs/*.md"))
NUMBERS = {"eleven": 11, "twelve": 12, "thirteen": 13, "million": 10**6, "billion": 10**9, "trillion": 10**12}


def stated(pattern: str, page: Path = README) -> tuple[str, ...]:
    found = re.search(pattern, " ".join(page.read_text().split()))
    assert found, f"{page.name} does not say: {pattern}"
    return found.groups()


def table_of_assignments(page: str) -> dict[str, list[str]]:
    rows = re.findall(r"^\| `(\w+)` \| (\d.*) \|$", (ROOT / page).read_text(), re.M)
    assert sorted(assignment for assignment, _ in rows) == ASSIGNMENTS
    return {assignment: cells.split(" | ") for assignment, cells in rows}


def test_the_release_is_the_programs() -> None:
    (release,) = stated(r"This is release (\d+\.\d+\.\d+)")
    assert stated(r"## To (\S+)", ROOT / "docs/upgrading.md") == (release,)
    assert release in coinflip("--version").stdout.split()


def test_the_counts_of_lectures_and_assignments() -> None:
    lectures, assignments = stated(r"(\w+) lectures with .*? (\w+) assignments")
    assert NUMBERS[lectures] == len(list(ROOT.glob("lectures/*/lecture.md")))
    assert NUMBERS[assignments] == len(ASSIGNMENTS)


def test_the_feedback_is_what_the_demos_sample_gets(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("COINFLIP_SECRET", *stated(r"COINFLIP_SECRET=(\w+)", ROOT / "docs/demo.sh"))
    feedback = coinflip("grade", "mincut", ROOT / "tests/samples/mincut/mistake.cpp", "--view", "student").stdout
    assert blocks("README.md", "text")[0] in feedback


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_the_chance_that_correct_code_loses_a_point(assignment: str) -> None:
    """The bound belongs to the checks, so even the result for an empty file has it."""
    (gradings,) = stated(r"less than once in a (\w+) gradings")
    Path("empty.cpp").touch()
    assert 0 < grade(assignment, "empty.cpp")["false_fail_bound"] < 1 / NUMBERS[gradings]


def test_the_counts_of_specimens() -> None:
    """The full tests grade them all, and compare the outcome with the same table."""
    all_wrong = all_right = 0
    for assignment, cells in table_of_assignments("docs/fairness.md").items():
        specimens = (ROOT / "grader/checks" / assignment / "specimens.yaml").read_text()
        wrong, right = specimens.count("\n  wrong:"), specimens.count("\n  right:") + 1  # The reference is right too.
        assert cells == [f"{wrong} of {wrong}", f"{right} of {right}"], assignment
        all_wrong, all_right = all_wrong + wrong, all_right + right
    assert stated(r"All (\d+) known wrong solutions .*? all (\d+) right ones") == (str(all_wrong), str(all_right))


def test_the_time_and_the_memory_are_the_largest_measured_rounded_up() -> None:
    rows = table_of_assignments("docs/performance.md").values()
    share, megabytes = map(Decimal, stated(r"at most ([\d.]+) of the CPU time .*? and (\d+) MB"))
    assert 0 <= share - max(Decimal(row[1]) for row in rows) < Decimal("0.1")
    assert 0 <= megabytes - max(Decimal(row[2]) for row in rows) < 10


def links(page: Path) -> list[tuple[Path, str]]:
    """The file and the section of each link that stays in the repository."""
    prose = re.sub(r"^(`{3,}).*?^\1$|`[^`\n]*`", "", page.read_text(), flags=re.M | re.S)
    targets = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose)
    return [(page.parent / file if file else page, section) for file, section in targets]


def test_the_readme_links_to_every_page() -> None:
    assert set(MANUAL) <= {file for file, _ in links(README)}


@pytest.mark.parametrize("page", [README, *MANUAL], ids=attrgetter("name"))
def test_every_link_leads_to_a_file_and_its_heading(page: Path) -> None:
    for file, section in links(page):
        assert file.is_file()
        if section:
            headings = re.findall(r"^#+ (.*)", file.read_text().lower(), re.M)
            assert section in [re.sub(r"[^\w -]", "", title).replace(" ", "-") for title in headings], file


def test_the_architecture_page_names_every_folder_and_only_files_that_exist() -> None:
    named = set(re.findall(r"`([\w.*/-]+(?:/|\.(?:py|[ch]pp|txt)))`", (ROOT / "docs/architecture.md").read_text()))
    parents = [ROOT / name for name in ("src/coinflip", "grader", "grader/batch", "tests")]
    folders = {f"{folder.name}/" for parent in parents for folder in parent.glob("[a-z]*/")}
    assert folders - {f"{topic}/" for topic in ASSIGNMENTS} <= named
    parents += [ROOT / name for name in ("", "docs", "docs/site", "lectures", "grader/checks", "grader/lms")]
    parents.append(ROOT / "grader/batch/facts")
    for name in named - {"lib/coinflip/"}:  # The build makes that one.
        assert any(any(parent.glob(name)) for parent in parents), name
