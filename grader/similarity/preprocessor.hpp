// Gives the code that the compiler would see: with its macros expanded, and without what #if leaves out.
#pragma once

#include <filesystem>
#include <optional>
#include <string_view>
#include <vector>

#include "sandbox/kind.hpp"
#include "similarity/tokens.hpp"

namespace coinflip::grader::similarity {

class Preprocessor {
public:
    // With no `sandbox`, the strongest that works here is used. It must hide `private_path`.
    Preprocessor(std::optional<sandbox::Kind> sandbox, std::filesystem::path private_path)
        : wanted_(sandbox), private_path_(std::move(private_path)) {}

    // It reads no header. Only a file with directives needs the compiler, and if that fails, the file is taken as it
    // is.
    [[nodiscard]] std::vector<Lexeme> expand(std::string_view source);

private:
    std::optional<sandbox::Kind> wanted_;
    std::optional<sandbox::Kind> chosen_;
    std::filesystem::path private_path_;
};

}  // namespace coinflip::grader::similarity
