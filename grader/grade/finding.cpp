#include "grade/finding.hpp"

#include "base/text.hpp"

namespace coinflip::grader {

Finding copied_generator() {
    return {.message = "The generator was copied: the same random words were drawn twice.",
            .hint =
                "Drawing from a copy does not advance the original, which then repeats the copy's numbers. Look for a "
                "parameter without &, a lambda that captures with [=] or by name without &, or a variable declared "
                "with plain auto.",
            .deducts = false};
}

std::string quoted_line(const build::SourceFile& submission, std::size_t line) {
    constexpr std::size_t longest_quote = 160;
    return "\n    " + printable_line(trim(lines_of(submission.text).at(line - 1)).substr(0, longest_quote));
}

}  // namespace coinflip::grader
