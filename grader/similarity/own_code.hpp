// Reduces a source file to the code that its author wrote, and that the assignment's functions use.
#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "similarity/tokens.hpp"

namespace coinflip::grader::similarity {

class GivenCode {
public:
    explicit GivenCode(std::string_view skeleton);

    // Leaves out each definition that nothing of the skeleton leads to, and each stretch that the skeleton has too.
    [[nodiscard]] Tokens own_tokens(const std::vector<Lexeme>& code) const;

private:
    std::set<std::string> defined_;
    std::set<std::uint64_t> stretches_;
};

}  // namespace coinflip::grader::similarity
