// The three ways to keep a tool from the files that are none of its business.
#pragma once

#include <vector>

#include "base/files.hpp"
#include "sandbox/child.hpp"
#include "sandbox/kind.hpp"

namespace coinflip::grader::sandbox {

// Holds what a confined launch needs, for as long as it runs.
class Confinement {
public:
    // Changes `launch` so that it may write in its folder and read `readable`, where that exists.
    // Throws GraderError when this machine or user lacks the kind.
    Confinement(Kind kind, const std::vector<fs::path>& readable, Launch& launch);
    Confinement(const Confinement&) = delete;
    Confinement& operator=(const Confinement&) = delete;
    ~Confinement();

    // Narrows the same launch to sanitized_filter().
    void restrict_calls(Launch& launch);

private:
    Kind kind_;
    Descriptor filter_file_;
    Descriptor landlock_rules_;
    Descriptor lent_folder_;
};

}  // namespace coinflip::grader::sandbox
