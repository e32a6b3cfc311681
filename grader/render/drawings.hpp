// Values for the drawings in result.html.mustache.
#pragma once

#include "base/json.hpp"
#include "result/result.hpp"

namespace coinflip::grader::render {

// A decision's points over the band of what passes, and its distribution if it has one.
[[nodiscard]] Json plot(const Figure& figure);

// A list of one drawing, or of none if there is no picture.
[[nodiscard]] Json drawings(const Picture& picture);

}  // namespace coinflip::grader::render
