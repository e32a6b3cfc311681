#include "base/files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdlib>
#include <sstream>
#include <system_error>

#include "base/digest.hpp"
#include "base/errors.hpp"

namespace coinflip {
namespace {

Descriptor create(const fs::path& path) {
    std::error_code reported_by_open;
    fs::create_directories(path.parent_path(), reported_by_open);
    Descriptor file(::open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
    if (!file.is_open()) {
        throw_system_error("write " + path.string());
    }
    return file;
}

}  // namespace

void throw_system_error(std::string_view action) {
    const std::string cause = std::generic_category().message(errno);
    throw GraderError("cannot " + std::string(action) + ": " + cause);
}

void Descriptor::close() noexcept {
    if (is_open()) {
        ::close(std::exchange(number_, -1));
    }
}

fs::path TemporaryFolder::parent() {
    const char* const chosen = std::getenv("TMPDIR");
    return fs::absolute(chosen != nullptr && *chosen != '\0' ? chosen : "/tmp");
}

std::string TemporaryFolder::prefix() {
    static const std::string own_name = "coinflip-" + random_token().substr(0, 12) + "-";
    return parent() / own_name;
}

TemporaryFolder::TemporaryFolder() {
    std::string name = prefix() + "XXXXXX";
    if (::mkdtemp(name.data()) == nullptr) {
        throw_system_error("create a temporary folder in " + parent().string());
    }
    path_ = fs::canonical(name);
}

TemporaryFolder::~TemporaryFolder() {
    if (!path_.empty()) {
        std::error_code ignored;
        fs::remove_all(path_, ignored);
    }
}

std::optional<fs::path> find_program(std::string_view name, const char* folders) {
    const char* const path = folders != nullptr ? folders : std::getenv("PATH");
    std::istringstream list(path != nullptr ? path : "/usr/bin:/bin");
    for (std::string folder; std::getline(list, folder, ':');) {
        fs::path program = fs::path(folder) / name;
        if (program.is_absolute() && ::access(program.c_str(), X_OK) == 0) {
            return program;
        }
    }
    return std::nullopt;
}

std::string read_file(const fs::path& path) {
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    if (!file.is_open()) {
        throw_system_error("read " + path.string());
    }
    std::string contents;
    std::array<char, 16384> block{};
    while (const ssize_t count = ::read(file.get(), block.data(), block.size())) {
        if (count > 0) {
            contents.append(block.data(), static_cast<std::size_t>(count));
        } else if (errno != EINTR) {
            throw_system_error("read " + path.string());
        }
    }
    return contents;
}

std::string read_input(const fs::path& path) {
    try {
        return read_file(path);
    } catch (const GraderError& error) {
        throw UsageError(error.what());
    }
}

void write_all(const Descriptor& file, std::string_view contents, const fs::path& name) {
    while (!contents.empty()) {
        const ssize_t count = ::write(file.get(), contents.data(), contents.size());
        if (count >= 0) {
            contents.remove_prefix(static_cast<std::size_t>(count));
        } else if (errno != EINTR) {
            throw_system_error("write " + name.string());
        }
    }
}

void write_file(const fs::path& path, std::string_view contents) { write_all(create(path), contents, path); }

void replace_file(const fs::path& path, std::string_view contents) {
    const fs::path draft = path.parent_path() / ("." + path.filename().string() + "." + std::to_string(::gettid()));
    try {
        const Descriptor file = create(draft);
        write_all(file, contents, path);
        if (::fsync(file.get()) != 0 || ::rename(draft.c_str(), path.c_str()) != 0) {
            throw_system_error("write " + path.string());
        }
    } catch (const GraderError&) {
        ::unlink(draft.c_str());
        throw;
    }
}

}  // namespace coinflip
