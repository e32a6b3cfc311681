"""Keeps every test from the user's own course secret, sets it in a folder of its own, and offers it a browser."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import pytest

if TYPE_CHECKING:
    from selenium.webdriver import Chrome


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "full: only `./course test --full` runs it")


@pytest.fixture(autouse=True)
def private_home(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))
    monkeypatch.setenv("COINFLIP_SECRET", "a secret for tests")
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="module")
def driver() -> Iterator["Chrome"]:
    from browser import chromium  # Only the full tests install Selenium.

    with chromium() as opened:
        yield opened
