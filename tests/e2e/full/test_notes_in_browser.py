"""Opens every page of the notes in Chromium, from a folder that they were not built in."""

from pathlib import Path
from urllib.parse import quote

import pytest
from accessibility import failures
from browser import problems, screen
from harness import catalog
from selenium.webdriver import ActionChains, Chrome, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webelement import WebElement
from selenium.webdriver.support.wait import WebDriverWait
from site_build import build_notes

PHONE = 360
# A formula without MathML, a plot that was not drawn for a phone, or a diagram that has shrunk to half its size.
ILLEGIBLE = """
const found = [...document.querySelectorAll(".MathJax_SVG")].filter((formula) => !formula.querySelector("math"));
for (const image of document.images) {
    const isPlot = image.closest("picture");
    if (isPlot ? !image.currentSrc.includes(".phone.") : image.width < 0.53 * image.naturalWidth) found.push(image);
}
return found.map((element) => element.outerHTML.slice(0, 200));
"""


@pytest.fixture(scope="module")
def notes(tmp_path_factory: pytest.TempPathFactory) -> Path:
    built = tmp_path_factory.mktemp("notes") / "built"
    build_notes(built)
    return built.rename(built.with_name("moved, with spaces"))


def test_every_page_renders_fits_a_phone_and_is_accessible(driver: Chrome, notes: Path) -> None:
    """The instructor's edition holds every block of the student's, so it stands for both."""
    pages = sorted((notes / "instructor").glob("*.html"))
    assert len(pages) > 70 and {page.name for page in (notes / "student").glob("*.html")} < {p.name for p in pages}
    found = []
    with screen(driver, PHONE):
        for number, page in enumerate(pages):
            faults = problems(driver, page) + driver.execute_script(ILLEGIBLE)
            if not page.name.startswith(("class", "struct")) or number % 10 == 0:
                faults += failures(driver)
            if (width := driver.execute_script("return document.documentElement.scrollWidth")) > PHONE:
                faults.append(f"{width} pixels wide")
            found += [f"{page.name}: {fault}" for fault in faults]
    assert not found, "\n".join(found)


@pytest.mark.parametrize("page", ["index.html", "lecture_bloom.html", "namespacecoinflip_1_1bloom.html"])
def test_the_wide_layout_is_accessible(driver: Chrome, notes: Path, page: str) -> None:
    with screen(driver, 1500):
        assert problems(driver, notes / "student" / page) + failures(driver) == []


def test_the_inspection_sees_each_kind_of_fault(driver: Chrome, notes: Path) -> None:
    faults = r'<p style="color:#333">\(\nosuchmacro\) and $x$</p><img src="gone.svg"><script>nosuchfunction()</script>'
    page = notes / "student" / "faulty.htm"
    page.write_text((notes / "student" / "index.html").read_text().replace("</main>", f"{faults}</main>"))
    found = "\n".join(problems(driver, page) + failures(driver))
    for words in ("nosuchmacro", "$x$", "gone.svg", "nosuchfunction", "light: image-alt", "dark: color-contrast"):
        assert words in found, found


@pytest.mark.parametrize("topic", ["cuckoo", "mincut", "twosat"])
def test_a_figure_steps_by_buttons_and_keys(driver: Chrome, notes: Path, topic: str) -> None:
    problems(driver, notes / "student" / f"lecture_{topic}.html")
    stepper = driver.find_element(By.CLASS_NAME, "stepper")
    frames = stepper.find_elements(By.CLASS_NAME, "frame")

    def shown() -> list[int]:
        return [number for number, frame in enumerate(frames) if frame.is_displayed()]

    assert len(frames) >= 4 and shown() == [0]
    for step in range(1, len(frames) + 1):
        stepper.find_element(By.XPATH, ".//button[text()='Next']").click()
        assert shown() == [min(step, len(frames) - 1)]
    stepper.send_keys(Keys.ARROW_LEFT)
    assert shown() == [len(frames) - 2]
    stepper.send_keys(Keys.HOME)
    assert shown() == [0]


def press(driver: Chrome, *keys: str) -> WebElement:
    ActionChains(driver).send_keys(*keys).perform()
    return driver.switch_to.active_element


def test_the_keyboard_scrolls_a_fresh_page_skips_the_menu_and_unfolds_an_answer(driver: Chrome, notes: Path) -> None:
    problems(driver, notes / "student" / "lecture_bloom.html")
    press(driver, Keys.PAGE_DOWN)
    WebDriverWait(driver, 60).until(lambda _: driver.execute_script("return scrollY") > 300)
    assert press(driver, Keys.TAB).text == "Skip to the text"
    assert press(driver, Keys.ENTER, Keys.TAB).text == "Problem set 6"
    assert any(press(driver, Keys.TAB).text == "Answer" for _ in range(60))
    answer = driver.find_element(By.CSS_SELECTOR, ".answer p")
    assert not answer.is_displayed()
    press(driver, Keys.ENTER)
    assert answer.is_displayed()


def test_a_phones_menu_is_the_courses(driver: Chrome, notes: Path) -> None:
    with screen(driver, PHONE):
        problems(driver, notes / "student" / "namespacecoinflip_1_1bloom.html")
        menu = driver.find_element(By.CLASS_NAME, "menu")
        assert menu.text == "Menu"
        menu.find_element(By.TAG_NAME, "summary").click()
        entries = menu.text.splitlines()
    assert {"Lecture 6: Bloom filters", "Problem sets", "Assignments", "Sheet of bounds"} <= set(entries)
    assert entries[-1] == "API reference" and "Namespaces" not in entries


@pytest.mark.parametrize("leads_to", ["#lecture_mincut-box-", "lecture_bins.html#"])
def test_back_and_reload_keep_the_place(driver: Chrome, notes: Path, leads_to: str) -> None:
    selector = f'.proof-box a[href^="{leads_to}"]'

    def top(selector: str) -> float:
        driver.execute_async_script("typeset.then(arguments[0])")
        script = "return [...document.querySelectorAll(arguments[0])].pop().getBoundingClientRect().top"
        return float(driver.execute_script(script, selector))

    driver.get("about:blank")  # Opening the same page again would be a reload.
    problems(driver, notes / "student" / "lecture_mincut.html")
    driver.find_element(By.CSS_SELECTOR, ".answer summary").click()
    link = driver.find_elements(By.CSS_SELECTOR, selector)[-1]
    driver.execute_script("arguments[0].scrollIntoView({block: 'center'})", link)
    before, target = top(selector), "#" + str(link.get_attribute("href")).partition("#")[2]
    link.click()
    assert 0 <= top(target) < 100
    for move in (driver.back, driver.refresh):
        move()
        assert abs(top(selector) - before) < 3
        assert driver.find_element(By.CSS_SELECTOR, ".answer").get_attribute("open")


def results(driver: Chrome) -> list[str]:
    found: list[str] = driver.execute_script(
        "return [...document.querySelectorAll('#results a')].map((link) => link.getAttribute('href'))"
    )
    return found


def test_search_finds_every_section_that_a_check_names(driver: Chrome, notes: Path) -> None:
    Path("settings.json").write_text('{"notes": "https://example.edu/index.html"}')
    checks = [check for assignment in catalog("--course", "settings.json").values() for check in assignment["checks"]]
    sections = {(check["section"], check["read_url"].rpartition("/")[2]) for check in checks}
    assert len(sections) > 30
    problems(driver, notes / "student" / "search.html")
    field = driver.find_element(By.NAME, "q")
    for title, address in sections:
        driver.execute_script("arguments[0].value = arguments[1]", field, title[:-1])
        field.send_keys(title[-1])
        assert address in results(driver)[:3], title


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        ("birthday", "lecture_bins.html#"),
        ("min cut", "lecture_mincut.html"),
        ("hoeff", "lecture_tails.html#"),
        ("Komlós", "lecture_fks.html"),
        ("may_contain", "namespacecoinflip_1_1bloom.html#"),
    ],
)
def test_the_search_box_finds_words_of_the_text(driver: Chrome, notes: Path, typed: str, found: str) -> None:
    problems(driver, notes / "student" / "index.html")
    driver.find_element(By.NAME, "q").send_keys(typed, Keys.ENTER)
    WebDriverWait(driver, 120).until(results)
    assert any(address.startswith(found) for address in results(driver)[:5])
    assert failures(driver) == []


def test_a_query_stays_text(driver: Chrome, notes: Path) -> None:
    query = "<img src=x> title:^~* constructor"
    driver.get((notes / "student" / "search.html").as_uri() + "?q=" + quote(query))
    assert f"0 results for “{query}”" in driver.find_element(By.ID, "count").text
    assert driver.get_log("browser") == []
