// How a check ends when it does not pass.
#pragma once

#include <cstddef>
#include <exception>
#include <optional>
#include <string>
#include <utility>

#include "result/result.hpp"

namespace coinflip::grader {

class Failure : public std::exception {
public:
    Failure(Verdict verdict, std::string message, std::string hint = {})
        : verdict(verdict), message(std::move(message)), hint(std::move(hint)) {}

    [[nodiscard]] const char* what() const noexcept override { return message.c_str(); }

    Verdict verdict;
    std::string message;
    std::string hint;  // Replaces the check's general hint.
    std::string reproduction;
    std::string for_staff;
    Picture picture;
    bool only_when_large = false;        // The input could not be made short.
    std::optional<std::size_t> witness;  // The exchange that showed it, by its place in the client's history.
};

}  // namespace coinflip::grader
