// A source file as HTML.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace coinflip::grader::render {

// One element for each line, to stand in a <pre class="code">. The text is escaped. `marked` counts lines from 0.
[[nodiscard]] std::string code(std::string_view source, const std::vector<bool>& marked = {});

}  // namespace coinflip::grader::render
