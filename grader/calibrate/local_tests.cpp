#include "calibrate/local_tests.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "catalog/handout.hpp"
#include "sandbox/tool.hpp"
#include "toolchain.hpp"

namespace coinflip::grader::calibrate {
namespace {

constexpr sandbox::ToolLimits limits{.cpu_seconds = 300, .memory_bytes = std::size_t{4} << 30};

// A counted build reports its steps and its draws. What a specimen prints is thrown away, since only the status
// matters.
constexpr std::string_view entry = R"(
#include <unistd.h>
#include <iostream>
extern "C" void __sanitizer_cov_trace_pc() {}
namespace coinflip { void note_draw(std::uint64_t, std::uint64_t) noexcept {} }
extern "C" int __wrap_main(int count, char** words) {
    ::close(1);
    ::close(2);
    std::cout.setstate(std::ios::badbit);
    return doctest::Context(count, words).run();
}
)";

void build_with(sandbox::Kind sandbox, sandbox::Tool tool) {
    tool.command.insert(tool.command.begin(), toolchain::compiler);
    tool.limits = limits;
    if (const sandbox::ToolRun run = sandbox::run_tool(sandbox, tool);
        run.outcome != sandbox::ToolRun::Outcome::succeeded) {
        const std::size_t error = std::min(run.output.find("error"), run.output.size());
        throw GraderError("public_tests.cpp does not build with the code that feedback gives to paste: " +
                          first_line(run.output.substr(error)));
    }
}

}  // namespace

LocalTests::LocalTests(const Assignment& assignment, std::vector<std::string> pasted, sandbox::Kind sandbox)
    : pasted_(std::move(pasted)), sandbox_(sandbox) {
    const fs::path folder = handout_.path();
    write_handout(assignment, folder, false);
    std::string source = read_file(folder / "public_tests.cpp");
    for (std::size_t index = 0; index < pasted_.size(); ++index) {
        source += fmt::format("TEST_CASE(\"pasted {}\") {{\n{}\n}}\n", index, pasted_[index]);
    }
    write_file(folder / "public_tests.cpp", source.append(entry));
    sandbox::Tool compiler{.command = {toolchain::compile_flags.begin(), toolchain::compile_flags.end()},
                           .folder = folder};
    compiler.command.insert(compiler.command.end(),
                            {"-O0", "-w", "-Iinclude", "-DDOCTEST_CONFIG_IMPLEMENT", "-c", "public_tests.cpp"});
    build_with(sandbox_, compiler);
}

LocalTests::Program LocalTests::link(const std::string& object) const {
    Program program(*this);
    const fs::path folder = program.folder_.path();
    write_file(folder / "specimen.o", object);
    fs::copy_file(handout_.path() / "public_tests.o", folder / "public_tests.o");
    sandbox::Tool linker{.command = {toolchain::link_flags.begin(), toolchain::link_flags.end()}, .folder = folder};
    linker.command.insert(linker.command.end(), {"specimen.o", "public_tests.o", "-o", "tests"});
    build_with(sandbox_, linker);
    return program;
}

bool LocalTests::Program::passes_public_tests() const { return passes("--test-case-exclude=pasted *"); }

bool LocalTests::Program::passes_pasted(const std::string& code) const {
    return passes(
        fmt::format("--test-case=pasted {}", std::ranges::find(tests_->pasted_, code) - tests_->pasted_.begin()));
}

bool LocalTests::Program::passes(const std::string& filter) const {
    using Outcome = sandbox::ToolRun::Outcome;
    const sandbox::Tool tests{
        .command = {"./tests", filter, "--abort-after=1"}, .folder = folder_.path(), .limits = {.cpu_seconds = 60}};
    const Outcome outcome = sandbox::run_tool(tests_->sandbox_, tests).outcome;
    if (outcome == Outcome::killed) {
        throw GraderError("the public tests were killed from outside; check that the machine has memory to spare");
    }
    return outcome == Outcome::succeeded;
}

}  // namespace coinflip::grader::calibrate
