"""Keeps every test away from the user's own course secret, and sets it in a folder of its own."""

from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def private_home(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))
    monkeypatch.setenv("COINFLIP_SECRET", "a secret for tests")
    # So that a compiler cache knows a handout again, though each run has another folder.
    monkeypatch.setenv("CCACHE_BASEDIR", str(tmp_path.parent))
    monkeypatch.chdir(tmp_path)
