"""Answers the practice questions of the notes in Chromium, with the independent solvers."""

from fractions import Fraction
from pathlib import Path

import pytest
from quiz_pages import TOPICS, Question
from quiz_screens import mistaken, solved, typings
from quiz_solvers import SOLVERS, Value
from selenium.webdriver import Chrome, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webelement import WebElement
from site_build import build_notes

# Puts a text into each blank, presses Check, and returns the verdicts.
ANSWER = """
const [form, texts] = arguments;
form.querySelectorAll(".blank").forEach((blank, i) => {
    blank.value = texts[i];
    blank.querySelectorAll("input").forEach((box) => (box.checked = texts[i].toUpperCase().split(/[, ]+/).includes(box.value.toUpperCase())));
});
form.querySelector("button").click();
return [...form.querySelectorAll(".verdict")].map((verdict) => verdict.textContent);
"""
RIGHT = "✓ Right"


@pytest.fixture(scope="module")
def site(tmp_path_factory: pytest.TempPathFactory) -> Path:
    out = tmp_path_factory.mktemp("notes")
    build_notes(out, "--no-playgrounds")
    return out / "student"


def forms(driver: Chrome, site: Path, topic: str) -> list[WebElement]:
    driver.get((site / f"lecture_{topic}.html").as_uri())
    driver.execute_async_script("typeset.then(arguments[0])")
    return driver.find_elements(By.CSS_SELECTOR, "form.practice")


def values_of(form: WebElement) -> list[Value]:
    markup = str(form.find_element(By.CLASS_NAME, "instance").get_attribute("innerHTML"))
    return [value for part in solved(Question(str(form.get_attribute("data-kind")), markup)) for value in part]


@pytest.mark.parametrize("topic", TOPICS)
def test_equal_forms_are_right_and_other_values_are_not(driver: Chrome, site: Path, topic: str) -> None:
    found = forms(driver, site, topic)
    assert {form.get_attribute("data-kind") for form in found} == {kind for kind in SOLVERS if kind.startswith(topic)}
    for form in found:
        seen = set()
        for _ in range(3):
            values, is_estimate = values_of(form), "may be off by" in form.text
            seen.add(form.find_element(By.CLASS_NAME, "instance").text)
            ways = [list(typings(value, is_estimate)) for value in values]
            for way in range(4):
                typed = [spellings[way % len(spellings)] for spellings in ways]
                assert set(driver.execute_script(ANSWER, form, typed)) == {RIGHT}, (form.text, typed)
            wrong = [next(typings(mistaken(value), is_estimate)) for value in values]
            assert RIGHT not in driver.execute_script(ANSWER, form, wrong), (form.text, wrong)
            driver.execute_script("arguments[0].querySelector('.another').click()", form)
        assert len(seen) == 3
    assert driver.get_log("browser") == []


def test_it_works_by_keyboard_and_says_what_is_wrong_with_a_form(driver: Chrome, site: Path) -> None:
    form = forms(driver, site, "bloom")[1]
    first, second, third = values_of(form)
    assert isinstance(first, Fraction) and isinstance(second, Fraction)
    typed = [f"{float(100 * first):g}%", Keys.TAB, "<b>half</b>", Keys.TAB, str(third), Keys.ENTER]
    form.find_element(By.CLASS_NAME, "blank").send_keys(*typed)
    verdicts = [verdict.text for verdict in form.find_elements(By.CLASS_NAME, "verdict")]
    assert verdicts == [RIGHT, "Type a number, such as 7, 3/8 or 0.375.", RIGHT]
    assert form.find_element(By.CLASS_NAME, "score").text == "Right so far: 2 of 3."
    assert "Working" not in form.text
    form.find_element(By.TAG_NAME, "summary").send_keys(Keys.ENTER)
    assert f"Answer: {second}" in form.text and "Working" in form.text
    form.find_element(By.CLASS_NAME, "another").send_keys(Keys.ENTER)
    assert "Working" not in form.text and form.find_elements(By.CLASS_NAME, "verdict") == []
