#include "render/code.hpp"

#include "base/text.hpp"

namespace coinflip::grader::render {

std::string code(std::string_view source, const std::vector<bool>& marked) {
    constexpr std::size_t most_lines = 5000;
    const std::vector<std::string_view> lines = lines_of(source);
    std::string markup;
    for (std::size_t index = 0; index < lines.size() && index < most_lines; ++index) {
        const std::string text = replace_all(replace_all(printable(lines[index]), "&", "&amp;"), "<", "&lt;");
        markup +=
            (index < marked.size() && marked[index] ? "<mark>" + text + "\n</mark>" : "<span>" + text + "\n</span>");
    }
    return lines.size() > most_lines ? markup + "The rest is in attempts/." : markup;
}

}  // namespace coinflip::grader::render
