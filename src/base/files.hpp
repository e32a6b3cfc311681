// Files and descriptors with owners. Every function throws GraderError, naming the path, when the system refuses.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace coinflip {

namespace fs = std::filesystem;

// Throws a GraderError that reads "cannot <action>: <errno's text>".
[[noreturn]] void throw_system_error(std::string_view action);

class Descriptor {
public:
    Descriptor() = default;
    explicit Descriptor(int number) noexcept : number_(number) {}
    Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
    Descriptor& operator=(Descriptor&& other) noexcept {
        std::swap(number_, other.number_);
        return *this;
    }
    ~Descriptor() { close(); }

    [[nodiscard]] int get() const noexcept { return number_; }
    [[nodiscard]] bool is_open() const noexcept { return number_ >= 0; }
    void close() noexcept;

private:
    int number_ = -1;
};

// A folder that only its owner can enter, removed with all it holds.
class TemporaryFolder {
public:
    TemporaryFolder();
    TemporaryFolder(TemporaryFolder&& other) noexcept : path_(std::exchange(other.path_, {})) {}
    TemporaryFolder& operator=(TemporaryFolder&& other) noexcept {
        std::swap(path_, other.path_);
        return *this;
    }
    ~TemporaryFolder();

    [[nodiscard]] const fs::path& path() const noexcept { return path_; }

    // TMPDIR, or else /tmp.
    [[nodiscard]] static fs::path parent();

    // The paths of this process's folders, and of no others, are this and six more characters.
    [[nodiscard]] static std::string prefix();

private:
    fs::path path_;
};

// In the first absolute folder of a list like PATH that has it. With no list, PATH is searched.
[[nodiscard]] std::optional<fs::path> find_program(std::string_view name, const char* folders = nullptr);

[[nodiscard]] std::string read_file(const fs::path& path);

// For a file that the user named: failing to read it is a UsageError.
[[nodiscard]] std::string read_input(const fs::path& path);

void write_all(const Descriptor& file, std::string_view contents, const fs::path& name);

// Creates the file's folders as needed.
void write_file(const fs::path& path, std::string_view contents);

// Like write_file, but a reader or a crash sees the old contents or the new, never a part.
void replace_file(const fs::path& path, std::string_view contents);

}  // namespace coinflip
