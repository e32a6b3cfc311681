#include "grade/sanitizer_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>

#include "base/pattern.hpp"
#include "base/text.hpp"

namespace coinflip::grader {
namespace {

constexpr std::size_t npos = std::string_view::npos;
constexpr std::size_t most_frames = 100;

enum class Role { undefined, leak, recursion, loop, deliberate };

struct Phrase {
    std::string_view theirs;
    std::string_view ours;
    std::string_view hint;
    Role role = Role::undefined;
};

constexpr std::string_view index_hint =
    "The last index is one less than the size. Test an index before you use it, and think through the empty and the "
    "largest input.";
constexpr std::string_view stale_hint =
    "A pointer, reference or iterator outlived what it points to. A vector moves its elements when it grows or is "
    "assigned to, so keep an index, or look the element up again.";
constexpr std::string_view release_hint =
    "Release each block once, and in the way it was made. A std::vector does that for you.";
constexpr std::string_view pointer_hint =
    "Look for a null pointer, an empty container, or an index that wrapped below 0.";
constexpr std::string_view zero_hint = "A remainder by 0 does that too. Try the smallest and the empty input.";
constexpr std::string_view library_hint =
    "The standard library's rules were broken. Test a container or an optional before you read from it.";

// The first match counts. Undefined behaviour and the checked containers end in an abort, so that comes last.
constexpr std::array phrases{
    Phrase{"Sanitizer: heap-buffer-overflow", "heap-buffer-overflow", index_hint},
    Phrase{"Sanitizer: container-overflow", "access beyond the last element of a vector",
           "The element is not in the vector: it was removed, or only reserved. A reference to an element goes stale "
           "when that element is removed."},
    Phrase{"Sanitizer: stack-buffer-", "stack-buffer-overflow", index_hint},
    Phrase{"Sanitizer: dynamic-stack-buffer-", "stack-buffer-overflow", index_hint},
    Phrase{"Sanitizer: global-buffer-overflow", "global-buffer-overflow", index_hint},
    Phrase{"Sanitizer: heap-use-after-free", "use of freed memory", stale_hint},
    Phrase{"Sanitizer: stale-write", "use of freed memory through a stale reference. The memory was released",
           stale_hint},
    Phrase{"Sanitizer: stack-use-after-", "use of a variable after its scope",
           "A pointer, reference or span outlived the local variable or the temporary that it points to."},
    Phrase{"Sanitizer: attempting double-free", "memory freed twice", release_hint},
    Phrase{"Sanitizer: attempting free", "free of memory that was not allocated", release_hint},
    Phrase{"Sanitizer: alloc-dealloc-mismatch", "memory released in another way than it was made", release_hint},
    Phrase{"Sanitizer: new-delete-type-mismatch", "memory released in another way than it was made", release_hint},
    Phrase{"Sanitizer: leak", "leak of memory allocated",
           "Some way out of the function, or some turn of a loop, never frees it. A std::vector or a plain local "
           "variable frees itself.",
           Role::leak},
    Phrase{"Sanitizer: negative-size-param", "copy of a negative size", index_hint},
    Phrase{"-param-overlap", "copy between ranges that overlap", "memcpy needs separate ranges. memmove does not."},
    Phrase{"Sanitizer: stack-overflow", "stack overflow",
           "Look for a recursion that does not get smaller, or a huge local array.", Role::recursion},
    Phrase{"Sanitizer: endless-loop", "it stays in the loop", "", Role::loop},
    Phrase{"Sanitizer: out-of-bounds-index", "index out of range", index_hint},
    Phrase{"Sanitizer: integer-divide-by-zero", "division by zero", zero_hint},
    Phrase{"Sanitizer: signed-integer-overflow", "signed integer overflow",
           "The result does not fit its signed type. An expression of ints is computed as an int, whatever it is "
           "assigned to."},
    Phrase{"Sanitizer: invalid-shift-", "shift out of range",
           "A shift must be by fewer places than the type has bits. The literal 1 is an int, and has 32."},
    Phrase{"Sanitizer: missing-return", "missing return in the function", "Some path reaches the closing brace."},
    Phrase{"Sanitizer: non-positive-vla-index", "array of size 0", "Use a std::vector, which may be empty."},
    Phrase{"Sanitizer: undefined-behaviour", "undefined behaviour",
           "Build the handout with -DSANITIZE=ON to see the sanitizer's own words."},
    Phrase{"address points to the zero page", "use of a null pointer", pointer_hint},
    Phrase{"Sanitizer: SEGV", "access to an invalid address", pointer_hint},
    Phrase{"Sanitizer: BUS", "access to an invalid address", pointer_hint},
    Phrase{"Sanitizer: FPE", "division by zero", zero_hint},
    Phrase{"Sanitizer: ILL", "illegal instruction", "", Role::deliberate},
    Phrase{"Error: attempt to subscript container", "index out of range", index_hint},
    Phrase{"operator[](size_type) const [with _Type", "index out of range", index_hint},
    Phrase{"singular iterator", "use of a stale iterator", stale_hint},
    Phrase{"past-the-end iterator", "use of the end of a container as an element",
           "find and max_element return end() when there is nothing to point at."},
    Phrase{"Error: comparison doesn't meet", "comparison that is not a strict order",
           "A comparison must be false for equal elements: use <, not <=."},
    Phrase{"Error: attempt to", "misuse of a container or an iterator", library_hint},
    Phrase{"Error: function requires", "misuse of a standard algorithm", library_hint},
    Phrase{"Error: elements in iterator range", "search in a range that is not sorted",
           "A binary search needs a range that is sorted by the same comparison."},
    Phrase{"/c++/", "misuse of the standard library, such as reading an empty container or optional,", library_hint},
    Phrase{"Sanitizer: ABRT", "failed assertion or abort",
           "The input is legal, so the assertion or the code before it is wrong.", Role::deliberate},
};

// The checked containers wrap their messages.
std::string on_one_line(std::string_view text) {
    std::string line;
    for (const std::string_view part : lines_of(text)) {
        line.append(trim(part)).push_back(' ');
    }
    return line;
}

// Zero when there is no number after `marker`.
std::uint64_t number_after(std::string_view text, std::string_view marker, int base) {
    std::uint64_t number = 0;
    if (const std::size_t at = text.find(marker); at != npos) {
        std::from_chars(text.data() + at + marker.size(), text.data() + text.size(), number, base);
    }
    return number;
}

// Where the stack ran out is chance. The first line that keeps coming back is not.
std::size_t line_of_recursion(const std::vector<std::size_t>& lines) {
    std::vector<std::size_t> sorted = lines;
    std::ranges::sort(sorted);
    const auto repeated =
        std::ranges::find_if(sorted, [&](std::size_t line) { return std::ranges::count(lines, line) >= 4; });
    return repeated == sorted.end() ? lines.front() : *repeated;
}

// `first` is the first line that the loop runs. A loop with no condition runs nothing at its head, which stands above.
std::size_t line_of_loop(std::size_t first, const build::SourceFile& submission) {
    static const Pattern any_head(R"(\b(while|for|do)\b)");
    static const Pattern bare_head(R"(\bwhile *\( *(true|1) *\)|\bfor *\([^;]*; *;|\bdo\b)");
    const std::vector<std::string_view> source = lines_of(submission.text);
    const auto code = [&](std::size_t line) { return trim(source[line - 1].substr(0, source[line - 1].find("//"))); };
    std::size_t above = first - 1;
    while (above > 0 && (code(above).empty() || code(above) == "{")) {
        --above;
    }
    return above > 0 && any_head.find_all(code(first)).empty() && !bare_head.find_all(code(above)).empty() ? above
                                                                                                           : first;
}

}  // namespace

std::vector<std::string> stack_in(std::string_view report) {
    std::vector<std::string> addresses;
    const std::size_t start = std::min(report.find("ERROR: AddressSanitizer: "), report.size());
    for (const std::string_view line : lines_of(report.substr(start))) {
        if (trim(line).starts_with('#') && addresses.size() < most_frames) {
            addresses.push_back(fmt::format("{:#x}", number_after(line, " 0x", 16)));
        } else if (!addresses.empty()) {
            break;
        }
    }
    return addresses;
}

std::optional<Finding> finding_in(std::string_view report, std::string_view frames,
                                  const build::SourceFile& submission) {
    const std::string text = on_one_line(report);
    const auto phrase = std::ranges::find_if(phrases, [&](const Phrase& one) { return text.find(one.theirs) != npos; });
    const std::size_t last_line = lines_of(submission.text).size();
    std::vector<std::size_t> lines;
    for (const std::string_view place : lines_of(frames)) {
        if (const std::size_t line = number_after(place, "/" + submission.name + ":", 10);
            line >= 1 && line <= last_line) {
            lines.push_back(line);
        }
    }
    if (phrase == phrases.end() || lines.empty()) {
        return std::nullopt;
    }
    if (phrase->role == Role::recursion) {
        lines = {line_of_recursion(lines)};
    } else if (phrase->role == Role::loop) {
        lines = {line_of_loop(std::ranges::min(lines), submission)};
    }
    const std::size_t line = lines.front();
    const auto caller = std::ranges::find_if(lines, [&](std::size_t other) { return other != line; });
    return Finding{
        .message = fmt::format("Run again under sanitizers: {} at {}:{}{}.{}", phrase->ours, submission.name, line,
                               caller == lines.end() ? "" : fmt::format(", called from line {}", *caller),
                               quoted_line(submission, line)),
        .hint = std::string(phrase->hint),
        .deducts = phrase->role == Role::undefined || phrase->role == Role::leak,
        .explains = phrase->role != Role::leak};
}

}  // namespace coinflip::grader
