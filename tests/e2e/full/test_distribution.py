"""The Debian package, and the library fetched from git."""

import json
import shutil
from pathlib import Path

from consumer import build_and_run, example
from harness import BUILD, ROOT, run


def test_the_package_works_without_the_source_and_build_trees() -> None:
    run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", Path.cwd())
    (package,) = Path().glob("coinflip_*.deb")
    depends = run("dpkg-deb", "--field", package, "Depends").stdout
    assert all(name in depends for name in ("bubblewrap", "gnuplot", "libarchive", "libseccomp", "libsodium"))
    assert "g++" in depends or "clang" in depends
    run("dpkg-deb", "--extract", package, "root")

    # In a mount namespace of its own, an empty folder covers each tree.
    script = """set -e
        mount -t tmpfs none "$1"; mount -t tmpfs none "$2"
        root/usr/bin/coinflip-lab run max-load --out plots >&2
        root/usr/bin/coinflip package mincut --for gradescope --out mincut.zip >&2
        root/usr/bin/coinflip handout mincut --out mincut --with-solution >&2
        root/usr/bin/coinflip grade mincut mincut --format json"""
    assert json.loads(run("unshare", "--mount", "sh", "-c", script, "sh", BUILD, ROOT).stdout)["score"] == 100
    assert list(Path("plots").glob("*.svg"))


def test_fetchcontent_needs_none_of_the_graders_dependencies() -> None:
    origin = Path("origin").absolute()
    for folder in ("src", "assignments"):
        shutil.copytree(ROOT / folder, origin / folder)
    shutil.copy(ROOT / "CMakeLists.txt", origin)
    git = ["git", "-C", str(origin), "-c", "user.name=Sample", "-c", "user.email=sample@example.org"]
    for words in (["init", "--initial-branch=main"], ["add", "."], ["commit", "--message=Sample"]):
        run(*git, *words)
    absent = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ("Boost", "CLI11", "PkgConfig", "doctest", "fmt")]
    assert build_and_run(example("cmake", "FetchContent"), f"-DCOINFLIP_URL={origin.as_uri()}", *absent) == "1\n"
