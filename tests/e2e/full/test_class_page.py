"""The class page and the pages that it opens, in a browser."""


from browser import problems
from classes import BLOOM_MISTAKE, BLOOM_SOLVED, OUT, PDF, bloom, given, grades, table
from selenium.webdriver import Chrome
from selenium.webdriver.common.by import By

MARKUP = "<img src=x onerror=alert(1)> & Co"


def test_the_pages_of_a_class_of_300(driver: Chrome) -> None:
    def texts(selector: str) -> list[str]:
        script = "return [...document.querySelectorAll(arguments[0])].map(element => element.textContent)"
        found: list[str] = driver.execute_script(script, selector)
        return found

    def follow(selector: str) -> None:
        address = driver.find_element(By.CSS_SELECTOR, selector).get_attribute("href")
        driver.get(str(address))

    files = {f"sample{number:03}/bloom.pdf": PDF for number in range(298)}
    files["author/bloom.cpp"] = BLOOM_SOLVED
    bloom(*given({**files, f"{MARKUP}/bloom.cpp": "#error an earlier attempt\n"}))
    settings = {"notes": "https://example.edu/notes/"}
    bloom(
        *given({**files, f"{MARKUP}/bloom.cpp": f"{BLOOM_MISTAKE}// </pre>{MARKUP}\n"}, settings=settings),
        "--similarity",
    )
    score = grades()[MARKUP]["score"]
    points = table("points.csv", "student_id")[MARKUP]
    assert sum(float(value) for check, value in points.items() if check.startswith("bloom.")) == float(score) < 100

    assert problems(driver, OUT / "index.html") == [] and texts("img") == []
    assert sum(map(int, texts("#distribution b"))) == 300 and len(texts("#held a")) == 298
    lost = [float(text) for text in texts("#checks td:nth-child(2)")]
    assert lost == sorted(lost, reverse=True) and sum(lost) == 100 - float(score)
    assert texts("#checks a[href^='https://example.edu/notes/lecture_bloom.html#']")
    assert texts("#stuck summary b") == ["298", "1"] and texts("#uploads a") == ["upload/mail_merge.csv"]
    for expected in (["0"] * 298 + [score, "100"], ["100", score] + ["0"] * 298):
        driver.find_element(By.XPATH, "//button[text()='Score']").click()
        assert texts("#students td:nth-child(3)") == expected

    follow("#pairs a")
    assert set(texts("h2")) == {"author", MARKUP} and len(texts("mark")) > 40 and texts("img") == []
    assert f"// </pre>{MARKUP}" in "".join(texts("pre"))

    driver.back()
    follow("#stuck details:last-child a")
    assert texts("h1") == [MARKUP] and texts("img") == []
    latest, earlier = texts("pre")
    assert latest.startswith(BLOOM_MISTAKE) and earlier == "#error an earlier attempt\n"
    driver.switch_to.frame(0)
    assert texts(".score") == [f"{score} / 100"]
