// A package's files in memory, and the two forms in which they are written.
#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "package/packer.hpp"

namespace coinflip::grader::package {

struct File {
    std::string contents;
    unsigned mode = 0644;
};

// By relative path.
using Bundle = std::map<std::string, File>;

[[nodiscard]] std::string packed(const Bundle& bundle, Archive format);

// Both create `out` for its owner alone, and leave nothing behind when they fail. They throw UsageError if `out` exists
// or cannot be created.
void write_zip(const Bundle& bundle, const std::filesystem::path& out);
void write_folder(const Bundle& bundle, const std::filesystem::path& out);

}  // namespace coinflip::grader::package
