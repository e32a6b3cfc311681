"""Packages for grading platforms, run through their own entry points, and the result formats."""

import json
import os
import stat
import tarfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from harness import ROOT, coinflip, grade, reference, refusal, run
from platform_layouts import PLATFORMS, deploy, score_in, write_script

MISTAKE = ROOT / "tests/samples/bins/mistake.cpp"
WITHHELD = "bins.shuffle-items"
FAULT = "not the submission's fault"

each_platform = pytest.mark.parametrize("platform", PLATFORMS)


def withholding_course() -> Path:
    checks = {name: {"visibility": "after_due_date"} for name in (WITHHELD, "bins.draw-range", "mincut.run-count")}
    due = {"mincut": "2026-10-01T23:59:00-04:00"}
    Path("course.json").write_text("// With a comment.\n" + json.dumps({"checks": checks, "due": due}))
    return Path("course.json")


def first_task_only() -> str:
    """Earns 30 points, prints, and fails the withheld check."""
    printing = '#include <cstdio>\n#include <stdexcept>\nstatic const int printed = std::puts("CANARY");\n'
    skeleton = coinflip("skeleton", "bins", "--solved", "1").stdout
    return printing + skeleton.replace('NotImplemented(2, "shuffle")', 'std::runtime_error("CANARY")')


@each_platform
def test_entry_point_grades_right_wrong_uncompilable_and_missing(platform: str) -> None:
    layout = deploy(platform)
    assert score_in(platform, layout.submit(reference("bins").read_text())) == 100

    alone = grade("bins", MISTAKE, "--student", layout.student)
    wrong = layout.submit(MISTAKE.read_text(), "COINFLIP_SECRET=not the package's")
    assert 0 < alone["score"] < 100 and score_in(platform, wrong) == alone["score"]
    assert alone["seed"] not in wrong
    # The figures in the feedback show that secret and student gave the same seed.
    Path("bins.cpp").write_text(MISTAKE.read_text())
    direct = coinflip("grade", "bins", "bins.cpp", "--student", layout.student, "--format", platform).stdout
    assert wrong == direct if platform == "autolab" else json.loads(wrong)["tests"] == json.loads(direct)["tests"]

    for source, words in (("int broken = ;\n", "does not compile"), (None, "no file to grade")):
        text = layout.submit(source)
        assert score_in(platform, text) == (None if platform == "prairielearn" else 0)
        assert words in text and FAULT not in text


@each_platform
@pytest.mark.parametrize("grader", ["exec sleep 600", "echo '{\"score\": 1'; kill -KILL $$", "exit 3"])
def test_a_grader_that_hangs_or_dies_leaves_a_result(platform: str, grader: str) -> None:
    layout = deploy(platform)
    write_script(layout.grader, grader)
    layout.pack()
    text = layout.submit("", "COINFLIP_SECONDS=1")
    assert FAULT in text
    assert score_in(platform, text) == (0 if platform == "gradescope" else None)


def test_autolab_has_a_result_when_sudo_refuses() -> None:
    layout = deploy("autolab")
    write_script(Path("root/bin/sudo"), "exit 1")
    text = layout.submit("")
    assert FAULT in text and score_in("autolab", text) is None


@each_platform
def test_withheld_checks_count_but_do_not_show(platform: str) -> None:
    text = deploy(platform, "--course", withholding_course()).submit(first_task_only())
    assert score_in(platform, text) == 30
    assert "CANARY" not in text and "bins.shuffle-uniform" in text
    if platform == "gradescope":
        result = json.loads(text)
        assert sum(test["max_score"] for test in result["tests"]) == 100
        assert {part["output_format"] for part in [result, *result["tests"]]} == {"text"}
        assert sum(test["visibility"] == "after_due_date" for test in result["tests"]) == 2
        result["tests"] = [test for test in result["tests"] if test["visibility"] == "visible"]
        text = json.dumps(result)
    assert WITHHELD not in text and "bins.draw-range" not in text


@each_platform
def test_package_is_private_and_its_scripts_are_clean(platform: str) -> None:
    layout = deploy(platform)
    assert Path("package").stat().st_mode & 0o077 == 0
    secret = "config/coinflip/secret"
    if platform == "gradescope":
        with zipfile.ZipFile("package") as archive:
            assert stat.S_IMODE(archive.getinfo(secret).external_attr >> 16) == 0o600
    else:
        assert stat.S_IMODE((layout.image / secret).stat().st_mode) == 0o600
    if platform == "autolab":
        with tarfile.open("package/autograde.tar") as driver:
            assert sorted(driver.getnames()) == ["driver.sh", "fallback"]
        run("tar", "-xf", "package/autograde.tar")
        run("shellcheck", "driver.sh")
    run("shellcheck", *layout.image.glob("*.sh"), *Path("package").glob("*.sh"), *Path("root").rglob("run_autograder"))
    assert "already exists" in refusal("package", "bins", "--for", platform, "--out", "package")


def test_the_prairielearn_image_holds_nothing_private() -> None:
    layout = deploy("prairielearn")
    files = {path.name: path.read_text() for path in Path("package/image").rglob("*")}
    assert sorted(files) == ["Dockerfile", "packages.txt", "run_autograder"]
    assert not any(word in text for text in files.values() for word in ("a secret for tests", "bins.cpp"))
    Path("root/grade/tests/grader.tar.gz").unlink()
    assert FAULT in layout.submit("")


def test_the_prairielearn_build_keeps_the_grader_out_of_the_image() -> None:
    coinflip("package", "bins", "--for", "prairielearn", "--out", "package")
    log = Path("docker.log").resolve()
    write_script(Path("bin/docker"), f'echo "$*" >>{log}; [[ $1 == build ]] || tar -t')
    run("env", f"PATH={Path('bin').resolve()}:{os.environ['PATH']}", "package/build.sh", "sample/runner:1")
    assert log.read_text().startswith("build --platform linux/amd64 --tag sample/runner:1 image\nrun --rm ")
    assert "config/coinflip/secret" in Path("package/question/tests/grader.tar.gz").read_text()
    options = json.loads(Path("package/question/info.json").read_text())["externalGradingOptions"]
    assert options["image"] == "sample/runner:1" and "enabled" not in options


def test_a_visible_check_that_needs_a_withheld_one_is_warned_of() -> None:
    Path("course.json").write_text('{"checks": {"fks.layout": {"visibility": "hidden"}}}')
    done = coinflip("package", "fks", "--for", "autolab", "--out", "package", "--course", "course.json")
    assert "fks.layout" in done.stderr and "visible" in done.stderr


def test_packaged_source_is_a_project_with_one_assignment() -> None:
    image = deploy("gradescope", "--course", withholding_course()).image
    assert sorted(path.name for path in (image / "coinflip/grader/checks").iterdir()) == ["bins", "kit"]
    assert "mincut" not in (image / "course.json").read_text()
    options = (image / "setup.sh").read_text().split("cmake -S coinflip -B build ")[1].splitlines()[0].split()
    run("cmake", "-S", image / "coinflip", "-B", "build", *options)
    built = run("ninja", "-C", "build", "-t", "commands", "coinflip").stdout.split()
    probes = {Path(word).name for word in built if "/libprobe_" in word}
    assert probes == {f"libprobe_{name}.a" for name in ("bins", "bins_checked", "replay", "runtime")}
    units = Path("build/grader/CMakeFiles/coinflip_checks.dir/Unity").glob("*.cxx")
    assert any("checks/bins/operations.cpp" in unit.read_text() for unit in units)


def test_time_limit_reaches_the_platform_and_the_grader_stops_before_it() -> None:
    call = ["package", "bins", "--for", "prairielearn", "--out", "package", "--time-limit"]
    for platform, most in (("gradescope", 2400), ("prairielearn", 600), ("autolab", 900)):
        assert f"at most {most}" in refusal(*call[:3], platform, *call[4:], str(most + 1))
    coinflip(*call, "100")
    assert json.loads(Path("package/question/info.json").read_text())["externalGradingOptions"]["timeout"] == 100
    assert "seconds=70\n" in Path("package/builder/grade.sh").read_text()


@each_platform
def test_a_flood_of_errors_stays_small(platform: str) -> None:
    Path("bins.cpp").write_text(f"#error {'é' * 400_000}\n")
    text = coinflip("grade", "bins", "bins.cpp", "--format", platform).stdout
    assert "does not compile" in text and len(text.encode()) < 1 << 20
    assert not score_in(platform, text)


@pytest.mark.parametrize("view", ["instructor", "student"])
def test_junit_follows_the_view(view: str) -> None:
    Path("bins.cpp").write_text(first_task_only())
    options: list[str | Path] = ["--course", withholding_course(), "--view", view]
    text = coinflip("grade", "bins", "bins.cpp", "--format", "junit", *options).stdout
    suite = ElementTree.fromstring(text)[0]
    for count, path in (("tests", "testcase"), ("failures", "*/failure")):
        assert int(suite.attrib[count]) == len(suite.findall(path)) > 0
    assert int(suite.attrib["skipped"]) == len(suite.findall("*/skipped"))
    assert [word in text for word in (WITHHELD, '"seed"', "CANARY")] == [view == "instructor"] * 3


def test_junit_is_well_formed_whatever_the_text() -> None:
    Path("bins.cpp").write_bytes(b'#error "]]></failure> & \x1b \xef\xbf\xbf"\n')
    text = coinflip("grade", "bins", "bins.cpp", "--format", "junit").stdout
    assert "]]></failure> &" in ElementTree.fromstring(text).findtext(".//failure", "")
