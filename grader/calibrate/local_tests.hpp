// Runs what a student can run, on a specimen: the handout's public tests, and the tests that feedback gave to paste.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "base/files.hpp"
#include "catalog/assignment.hpp"
#include "sandbox/kind.hpp"

namespace coinflip::grader::calibrate {

// Threads may share it. Every member throws GraderError if the tests do not build.
class LocalTests {
public:
    // The tests, linked with one specimen.
    class Program {
    public:
        [[nodiscard]] bool passes_public_tests() const;
        [[nodiscard]] bool passes_pasted(const std::string& code) const;

    private:
        friend LocalTests;
        explicit Program(const LocalTests& tests) : tests_(&tests) {}
        [[nodiscard]] bool passes(const std::string& filter) const;

        const LocalTests* tests_;
        TemporaryFolder folder_;
    };

    // Compiles the public tests once, with a case for each piece of `pasted` code.
    LocalTests(const Assignment& assignment, std::vector<std::string> pasted, sandbox::Kind sandbox);

    // `object` holds the bytes of a specimen's counted build.
    [[nodiscard]] Program link(const std::string& object) const;

private:
    std::vector<std::string> pasted_;
    sandbox::Kind sandbox_;
    TemporaryFolder handout_;
};

}  // namespace coinflip::grader::calibrate
