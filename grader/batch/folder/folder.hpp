// The folder that a batch writes: whose it is, and who may write in it when.
#pragma once

#include <set>
#include <string>

#include "base/files.hpp"
#include "base/json.hpp"

namespace coinflip::grader::batch {

class Folder {
public:
    // Changes nothing. Throws UsageError unless `path` is new, empty, or a batch of this assignment.
    Folder(const fs::path& path, std::string assignment);

    [[nodiscard]] const fs::path& path() const { return path_; }

    [[nodiscard]] const std::string& assignment() const { return assignment_; }

    // What only the grader reads.
    [[nodiscard]] fs::path state() const { return path_ / ".state"; }

    // Of the secret that it was graded with. Empty if none was used yet.
    [[nodiscard]] std::string fingerprint() const;

    // Whether release 1.0.0 was the last to write in it.
    [[nodiscard]] bool has_format_1() const;

    // How many attempts its state must hold. The number stands outside the state, so that a loss can be noticed.
    [[nodiscard]] std::size_t attempts_seen() const;

    // Makes it a batch folder, and returns its lock. Throws UsageError, having changed nothing, if it belongs to
    // another secret. In a folder that its group may write, this process's files are from then on the group's too.
    [[nodiscard]] Descriptor claim(const std::string& secret_fingerprint) const;

    // For the holder of the lock, once the state is saved.
    void record_attempts(std::size_t count) const;

    // Waits until no other process holds the lock. It ends with the descriptor or with the process.
    [[nodiscard]] Descriptor lock() const;

    // Throws the UsageError for a folder whose state lacks `what`.
    [[noreturn]] void refuse_for_lost_state(const std::string& what) const;

private:
    // The contents of batch.json, or those of a new one.
    [[nodiscard]] Json label() const;

    fs::path path_;
    std::string assignment_;
};

// A name that is safe in a path and in a link, and differs for different ids even where case does not count.
[[nodiscard]] std::string folder_name(const std::string& id);

// Within the batch folder.
[[nodiscard]] inline fs::path student_folder(const std::string& id) { return fs::path("students") / folder_name(id); }

// Removes each other HTML file from a folder of generated pages, and the folder if that empties it.
void keep_only_pages(const fs::path& folder, const std::set<std::string>& names);

// Replaces a file atomically, unless it holds `contents` already. Returns whether it did.
bool update_file(const fs::path& path, std::string_view contents);

}  // namespace coinflip::grader::batch
