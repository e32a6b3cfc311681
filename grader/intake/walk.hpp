// Visits what a folder or an archive holds, one member at a time. It unpacks nothing, follows no link, opens no inner
// archive and sets no limit.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>

#include "base/errors.hpp"

namespace coinflip::grader::intake {

// An archive is damaged, encrypted or no archive at all. The message names it, the cause and the remedy.
class BadArchive : public UsageError {
public:
    using UsageError::UsageError;
};

// Puts the next bytes at the start of the buffer and returns how many, which is 0 only at the end.
using Reader = std::function<std::size_t(std::span<char>)>;

struct Member {
    enum class Kind { file, folder, link, special };

    // UTF-8 with forward slashes. It is relative, and no part of it is empty, "." or "..". An archive may repeat a
    // name.
    std::string name;
    Kind kind = Kind::file;
    std::optional<std::uint64_t> size;  // As declared. A compressed file, such as fks.cpp.gz, declares none.
    Reader read;                        // For a file, and only during its visit. What is not read is skipped.
    std::filesystem::path path;         // Where it is on disk. Empty for a member of an archive.
    std::int64_t modified = 0;          // In seconds since 1970, or 0 if it is not known.
};

using Visitor = std::function<void(const Member&)>;

// A folder's members come in the order of their names, an archive's as stored. Throws BadArchive, UsageError if
// something on disk may not be read, GraderError if the machine is at fault, and whatever `visit` throws.
void walk(const std::filesystem::path& folder_or_archive, const Visitor& visit);

}  // namespace coinflip::grader::intake
