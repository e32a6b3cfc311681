#include "grade/finding.hpp"

#include "base/text.hpp"

namespace coinflip::grader {

std::string quoted_line(const build::SourceFile& submission, std::size_t line) {
    constexpr std::size_t longest_quote = 160;
    return "\n    " + printable_line(trim(lines_of(submission.text).at(line - 1)).substr(0, longest_quote));
}

}  // namespace coinflip::grader
