"""Two accounts of one Unix group take turns on a batch folder."""

import csv
import os
import shutil
import tempfile
from pathlib import Path

import pytest
from classes import BROKEN, make_zip
from harness import BUILD, COINFLIP, run

GROUP = 64000


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can change user")
def test_each_can_follow_the_other_and_the_history_says_who_ran_what() -> None:
    # Not under pytest's folder, which other users cannot enter.
    with tempfile.TemporaryDirectory() as name:
        place = Path(name)
        shutil.copy(COINFLIP, place)
        shutil.copytree(BUILD / "lib", place / "lib")
        make_zip({"a/bloom.cpp": BROKEN}, place / "export.zip")
        (place / "private").mkdir(0o700)
        (place / "private/course.json").write_text("{}")
        os.chown(place / "private", 64001, -1)
        os.chown(place, -1, GROUP)
        place.chmod(0o2770)

        def batch_as(user: int, *options: str) -> None:
            account = ["setpriv", f"--reuid={user}", f"--regid={user}", f"--groups={GROUP}"]
            command = ["./coinflip", "batch", "bloom", "--out", "out", *options]
            run("env", "-C", place, *account, "sh", "-c", 'umask 077; exec "$@"', "sh", *command)

        batch_as(64001, "export.zip", "--course", "private/course.json")
        (place / "out/overrides.csv").write_text("student_id,score,reason\na,50,Appeal\n")
        batch_as(64002, "--regrade", "all")
        batch_as(64001, "--regrade", "a")

        def column(table: str, title: str) -> list[str]:
            with (place / "out" / table).open(newline="") as file:
                return [row[title] for row in csv.DictReader(file)]

        assert column("history.csv", "user") == ["64002"] and column("runs.csv", "user") == ["64001", "64002", "64001"]
        assert column("runs.csv", "command")[1] == "coinflip batch bloom --out out --regrade all"
        assert (place / "out").stat().st_mode & 0o007 == 0
