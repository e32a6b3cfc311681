"""Right code from macOS or Windows is graded like any other, or else is told which line to change."""

import pytest
from harness import Json, grade_text, reference


def graded(first_lines: str, statement: str = "", last_lines: str = "") -> Json:
    marker = "// BEGIN task shape_for\n"
    source = reference("bloom").read_text().replace(marker, f"{marker}{{ {statement} }}\n")
    return grade_text("bloom", f"{first_lines}\n{source}\n{last_lines}\n", "--only", "shape")


@pytest.mark.parametrize(
    "parts",
    [
        ("", "key_count = std::clamp(key_count, 1ULL, 0xFFFFFFFFFFFFull); unsigned long long& same = key_count;"),
        ('#include "pch.h"\n#include <conio.h>\n#include <Windows.h>', "", "int main() { return _getch(); }"),
        ("#include <intrin.h>", "unsigned __int64 high; _umul128(key_count, 3, &high); if (high) throw 0;"),
        ('#include "Coinflip\\Bloom\\Bloom.hpp"', "std::deque<int> unasked{CHAR_BIT}; (void)std::logf(2);"),
    ],
)
def test_it_is_graded(parts: tuple[str, ...]) -> None:
    result = graded(*parts)
    assert (result["status"], result["checks"][0]["verdict"]) == ("graded", "passed"), result["message"]


def test_it_is_examined_at_its_own_lines() -> None:
    statement = "std::deque<std::uint64_t> few{std::max(key_count, 1ULL)}; if (few[1] != 5) throw 0;"
    message = graded("", statement)["checks"][0]["message"]
    assert "index out of range" in message and statement in message


@pytest.mark.parametrize(
    ("parts", "fix"),
    [
        (('#include "my_helpers.h"',), "Remove this line."),
        (("", "key_count = std::max(key_count, 1);"), "std::max<std::uint64_t>(a, b)"),
    ],
)
def test_what_cannot_be_graded_gets_its_fix(parts: tuple[str, ...], fix: str) -> None:
    result = graded(*parts)
    assert result["status"] == "compile_error" and fix in result["message"]
