"""Memory and cost are judged apart from the answers, and each takes a few points once."""

import json
from pathlib import Path

import pytest
from harness import Json, checks, coinflip, grade_text, reference, refusal

LEAK = "int* volatile lost = new int[4]; lost = nullptr;"
SLOW = "for (volatile std::size_t word = 0; word < filter.words.size(); word = word + 1) {}"


def bloom_with(source: str = "", **statements: str) -> str:
    source = source or reference("bloom").read_text()
    for function, statement in statements.items():
        source = source.replace(f"    // BEGIN task {function}\n", f"{statement}\n")
    return source


def with_settings(source: str, settings: Json, *options: str) -> Json:
    Path("course.json").write_text(json.dumps(settings))
    return grade_text("bloom", source, "--course", "course.json", *options)


@pytest.mark.parametrize(
    ("statement", "words"),
    [
        (LEAK, "leak"),
        ("std::vector<bool> flags(3); flags[3] = true;", "index out of range"),
        ("std::vector<int> v{1}; auto at = v.begin(); v.resize(99); volatile int x = *at;", "stale iterator"),
        ("std::vector<int> v{1}; int* at = v.data(); v.resize(99); volatile int x = *at;", "freed memory"),
        ("volatile int most = 2147483647; most = most + 1;", "signed integer overflow"),
        ("bool odd; if (key_count == 12345) odd = false; if (odd) return {};", "uninitialised"),
        ("Shape *odd; if (key_count == 12345) odd = nullptr; if (odd == nullptr) return {};", "uninitialised"),
        (
            "char* raw = new char[9]; const char byte = raw[key_count % 9]; delete[] raw; if (byte == 0) return {};",
            "uninitialised",
        ),
    ],
)
def test_a_fault_that_changes_no_answer_is_found_at_its_line(statement: str, words: str) -> None:
    source = bloom_with(shape_for=statement)
    result = grade_text("bloom", source)
    memory = checks(result)["bloom.memory"]
    assert (result["score"], result["max_score"], memory["score"], memory["max_score"]) == (95, 100, -5, 0)
    assert words in memory["message"] and f"bloom.cpp:{source.splitlines().index(statement) + 1}." in memory["message"]


@pytest.mark.parametrize("function", ["make_filter", "insert", "may_contain"])
def test_the_run_covers_every_task(function: str) -> None:
    assert "leak" in grade_text("bloom", bloom_with(**{function: LEAK}), "--only", "memory")["checks"][0]["message"]


def test_a_static_that_lasts_is_no_leak() -> None:
    cache = "static auto* sizes = new std::vector<std::vector<int>>; if (sizes->size() < 50) sizes->emplace_back(9);"
    assert grade_text("bloom", bloom_with(shape_for=cache))["score"] == 100


def test_each_deduction_is_taken_once_at_the_size_that_is_set() -> None:
    source = bloom_with(shape_for=LEAK, make_filter=LEAK, insert=SLOW, may_contain=SLOW)
    result = with_settings(source, {"deductions": {"memory": 0, "cost": 2.5}})
    memory, cost = result["checks"][-2:]
    assert (result["score"], memory["score"], memory["verdict"], cost["score"]) == (97.5, 0, "failed", -2.5)
    assert "leak" in memory["message"] and "of insert" in cost["message"] and "of may_contain" in cost["message"]


def test_the_cost_deduction_does_not_tell_whether_a_hidden_check_passed() -> None:
    settings = {"checks": {"bloom.insert": {"visibility": "hidden"}}}
    right, wrong = (
        checks(with_settings(bloom_with(insert=SLOW + more), settings, "--view", "student"))["bloom.cost"]
        for more in ("", "if (key == 0) return;")
    )
    assert right["score"] == wrong["score"] == -5


def test_a_constant_factor_costs_nothing() -> None:
    idle = "for (volatile int turn = 0; turn < 5000; turn = turn + 1) {}"
    assert grade_text("bloom", bloom_with(insert=idle, may_contain=idle))["score"] == 100


def test_the_score_is_the_sum_and_never_below_zero() -> None:
    source = coinflip("skeleton", "bloom", "--solved", "1").stdout.replace(
        "    const double n =", f"{LEAK}\nconst double n ="
    )
    result = with_settings(source, {"deductions": {"memory": 50}})
    assert (result["score"], checks(result)["bloom.memory"]["score"]) == (0, -20)


def test_a_withheld_deduction_is_not_shown() -> None:
    settings = {"checks": {"bloom.memory": {"visibility": "after_due_date"}}}
    result = with_settings(bloom_with(shape_for=LEAK), settings, "--view", "student")
    assert result["score"] == 100 and "leak of" not in json.dumps(result)


def test_where_the_run_is_impossible_nothing_is_deducted() -> None:
    result = grade_text("bloom", "#ifdef _GLIBCXX_DEBUG\n#error\n#endif\n" + bloom_with(shape_for=LEAK))
    assert (result["score"], checks(result)["bloom.memory"]["verdict"]) == (100, "skipped")
    assert result["warnings"][0].startswith("Memory was not judged")


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"deductions": {"memory": -1}}, "from 0"),
        ({"deductions": {"costs": 1}}, "did you mean 'cost'"),
        ({"checks": {"bloom.cost": {"points": 1}}}, 'under "deductions"'),
    ],
)
def test_wrong_settings_are_refused(settings: Json, words: str) -> None:
    Path("course.json").write_text(json.dumps(settings))
    assert words in refusal("list", "--course", "course.json")
