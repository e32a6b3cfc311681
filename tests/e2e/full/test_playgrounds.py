"""Drives every playground in Chromium, from disk, and compares what it shows with what the native library gives."""

import json
import re
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

import pytest
from browser import problems, screen
from harness import LAB, ROOT, run
from selenium.webdriver import Chrome, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.select import Select
from selenium.webdriver.support.wait import WebDriverWait
from site_build import build_notes

PLAYGROUNDS = [
    (lecture.parent.name, name)
    for lecture in sorted(ROOT.glob("lectures/*/lecture.md"))
    for name in re.findall(r"^@playground (\S+)", lecture.read_text(), re.M)
]
MARKUP = '</text><img/src="x"/onerror="alert(1)">&é'
SAME_PICTURES = """
const [playground, pictures] = arguments;
const expected = document.createElement("div");
expected.innerHTML = pictures.join("");
return expected.innerHTML === playground.querySelector(".panels").innerHTML;
"""
CLIPPED_TEXTS = """
return [...arguments[0].querySelectorAll("svg text")].filter((text) => {
    const [box, frame] = [text.getBBox(), text.ownerSVGElement.viewBox.baseVal];
    return box.x < -1 || box.x + box.width > frame.width + 1 || box.y + box.height > frame.height + 3;
}).map((text) => text.textContent);
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory: pytest.TempPathFactory) -> Path:
    out = tmp_path_factory.mktemp("notes")
    build_notes(out)
    return out / "student"


def native(name: str, settings: dict[str, str], status: int = 0) -> Any:
    done = run(LAB, "figure", name, *map("=".join, settings.items()), status=status)
    return done.stderr if status else json.loads(done.stdout)


class Playground:
    def __init__(self, driver: Chrome, name: str) -> None:
        self.driver, self.name = driver, name
        driver.execute_async_script("typeset.then(arguments[0])")
        self.element = driver.find_element(By.CSS_SELECTOR, f'.playground.live[data-name="{name}"]')

    def text(self, part: str) -> str:
        WebDriverWait(self.driver, 120, 0.02).until(lambda _: "busy" not in str(self.element.get_attribute("class")))
        return str(self.element.find_element(By.CLASS_NAME, part).get_attribute("textContent"))

    def settings(self) -> dict[str, str]:
        fields = self.element.find_elements(By.CSS_SELECTOR, "[name]")
        return {str(field.get_attribute("name")): str(field.get_attribute("value")) for field in fields}

    def type(self, name: str, value: str) -> None:
        field = self.element.find_element(By.NAME, name)
        field.send_keys(Keys.CONTROL, "a")
        field.send_keys(value, Keys.TAB)

    def press(self, selector: str) -> None:
        self.element.find_element(By.CSS_SELECTOR, selector).send_keys(Keys.ENTER)

    def agrees(self) -> str:
        """Its words, after a check that it shows what the lab does."""
        expected = native(self.name, self.settings())
        assert (self.text("problem"), self.text("result")) == ("", expected["words"]), self.settings()
        assert self.driver.execute_script(SAME_PICTURES, self.element, expected["pictures"]), self.settings()
        assert self.driver.execute_script(CLIPPED_TEXTS, self.element) == []
        return self.text("result")


def test_every_lecture_has_one() -> None:
    assert {topic for topic, _ in PLAYGROUNDS} == {path.parent.name for path in ROOT.glob("lectures/*/lecture.md")}


@pytest.mark.parametrize(("topic", "name"), PLAYGROUNDS)
def test_each_control_gives_what_the_native_library_does(driver: Chrome, site: Path, topic: str, name: str) -> None:
    driver.get((site / f"lecture_{topic}.html").as_uri())
    playground = Playground(driver, name)
    first = playground.agrees()
    for control in native(name, {})["controls"]:
        if control["kind"] == "choice":
            for number in range(1, len(control["choices"])):
                Select(playground.element.find_element(By.NAME, control["name"])).select_by_index(number)
                playground.agrees()
        elif control["kind"] == "counter":
            playground.press(f'[data-to="{control["name"]}"]')
            assert playground.settings()[control["name"]] == str(int(control["initial"]) + control["increment"])
            playground.agrees()
        elif control["kind"] == "text":
            playground.type(control["name"], MARKUP)
            assert playground.text("problem") or playground.agrees()
            assert playground.element.find_elements(By.TAG_NAME, "img") == []
        else:
            playground.type(control["name"], "1e99")
            assert control["label"] in playground.text("problem")
            assert playground.text("problem") in native(name, playground.settings(), status=2)
        playground.press(".reset")
        assert playground.agrees() == first

    seen = set()
    for seed in ("2", "77", "999999999"):
        playground.type("seed", seed)
        playground.agrees()
        seen.add(playground.element.find_element(By.CLASS_NAME, "panels").get_attribute("innerHTML"))
    assert len(seen) > 1 and driver.get_log("browser") == []


def test_the_address_holds_the_state(driver: Chrome, site: Path) -> None:
    with screen(driver, 360):
        assert problems(driver, site / "lecture_bins.html") == []
        playground = Playground(driver, "throw-balls")
        playground.type("m", "1,000")
        for button in (".new-seed", "[data-to=runs]"):
            playground.element.find_element(By.CSS_SELECTOR, button).click()
        words, address = playground.agrees(), driver.current_url
        driver.get("about:blank")
        driver.get(address)
        linked = Playground(driver, "throw-balls")
        assert linked.agrees() == words and "1,100 runs" in words
        assert 0 <= driver.execute_script("return arguments[0].getBoundingClientRect().top", linked.element) < 100


def test_a_long_run_leaves_the_page_alive_and_can_be_stopped(driver: Chrome, site: Path) -> None:
    settings = urlencode({"throw-balls.m": 100_000, "throw-balls.runs": 100_000})
    driver.get(f"{(site / 'lecture_bins.html').as_uri()}?{settings}")
    playground = Playground(driver, "throw-balls")
    WebDriverWait(driver, 60).until(lambda _: playground.element.find_element(By.CLASS_NAME, "stop").is_displayed())
    playground.press(".stop")
    assert playground.text("problem").startswith("Stopped") and playground.settings()["m"] == "20"
    playground.press("[data-to=runs]")
    assert "1,100 runs" in playground.agrees()


def test_without_scripts_it_is_a_still_picture(driver: Chrome, site: Path) -> None:
    driver.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": True})
    try:
        driver.get((site / "lecture_bins.html").as_uri())
        playground = driver.find_element(By.CLASS_NAME, "playground")
        assert native("throw-balls", {})["words"] in playground.text and "This is a still picture" in playground.text
        assert playground.find_element(By.TAG_NAME, "svg").is_displayed() and "Seed" not in playground.text
    finally:
        driver.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": False})
