"""Keeps every test away from the user's own course secret, and sets it in a folder of its own."""

from pathlib import Path

import pytest


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "full: only `./course test --full` runs it")


@pytest.fixture(autouse=True)
def private_home(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))
    monkeypatch.setenv("COINFLIP_SECRET", "a secret for tests")
    monkeypatch.chdir(tmp_path)
