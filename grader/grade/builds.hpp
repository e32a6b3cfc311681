// The programs that are made from one submission. Each is compiled when it is first needed.
#pragma once

#include <limits>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "build/compile.hpp"
#include "catalog/assignment.hpp"

namespace coinflip::grader {

// Every member throws GraderError when the machine is at fault.
class Builds {
public:
    // `assignment` must outlive it.
    Builds(const Assignment& assignment, std::vector<build::SourceFile> headers, std::string source,
           sandbox::Kind sandbox);

    // Starts the CPU time of one grading. Once that is used up, no more programs are built.
    void start_clock();
    [[nodiscard]] bool is_out_of_time() const;

    [[nodiscard]] const build::Built& of(build::Mode mode, const std::string& source) { return of(mode, source, {}); }

    // The one that the checks run.
    [[nodiscard]] const build::Built& counted() { return of(build::Mode::counted, submission().text); }

    // The same, with the reference in place of the tasks that `task` builds on. It may have no program.
    [[nodiscard]] const build::Built& with_lent_foundations(std::size_t task);

    // A counted or zeroed build that has a program, ready to be started.
    [[nodiscard]] probe::Program program(const build::Built& built) const;

    // What a program of binutils prints when it is run in a build's folder. Empty if it fails or is not installed.
    [[nodiscard]] std::string inspect(const build::Built& built, const std::string& tool,
                                      const std::vector<std::string>& arguments) const;

    [[nodiscard]] const Assignment& assignment() const { return *assignment_; }
    [[nodiscard]] const build::SourceFile& submission() const { return job_.submission; }
    [[nodiscard]] sandbox::Kind sandbox() const { return job_.sandbox; }

private:
    [[nodiscard]] const build::Built& of(build::Mode mode, const std::string& source, std::optional<fs::path> lender);

    const Assignment* assignment_;
    build::Job job_;
    double cpu_until_ = std::numeric_limits<double>::infinity();
    std::map<std::pair<build::Mode, std::string>, build::Built> made_;
};

}  // namespace coinflip::grader
