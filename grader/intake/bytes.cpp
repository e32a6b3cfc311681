#include "intake/bytes.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <memory>

#include "intake/names.hpp"

namespace coinflip::grader::intake {

Member member_on_disk(const fs::path& path, std::string name) {
    std::error_code error;
    const fs::file_status status = fs::symlink_status(path, error);
    if (error) {
        throw UsageError("cannot read " + path.string() + ": " + error.message());
    }
    Member member{.name = std::move(name), .kind = Member::Kind::special, .path = path};
    if (fs::is_directory(status)) {
        member.kind = Member::Kind::folder;
    } else if (fs::is_symlink(status)) {
        member.kind = Member::Kind::link;
    } else if (fs::is_regular_file(status)) {
        member.kind = Member::Kind::file;
        member.size = fs::file_size(path);
        member.modified = std::chrono::system_clock::to_time_t(std::chrono::time_point_cast<std::chrono::seconds>(
            std::chrono::file_clock::to_sys(fs::last_write_time(path))));
        member.read = [path, file = std::make_shared<Descriptor>()](std::span<char> buffer) {
            if (!file->is_open()) {
                *file = open_for_reading(path);
            }
            return reader_of(*file)(buffer);
        };
    }
    return member;
}

Member named_by_user(const fs::path& path) {
    std::error_code error;
    const fs::path target = fs::canonical(path, error);
    if (error) {
        throw UsageError("cannot read " + path.string() + ": " + error.message());
    }
    return member_on_disk(target, normalised(path.filename().string()));
}

Descriptor open_for_reading(const fs::path& path) {
    Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK));
    if (!file.is_open()) {
        if (errno == EACCES) {
            throw UsageError("cannot read " + path.string() + ": permission denied");
        }
        throw_system_error("read " + path.string());
    }
    return file;
}

Reader reader_of(const Descriptor& file) {
    return [number = file.get()](std::span<char> buffer) {
        const ssize_t count = TEMP_FAILURE_RETRY(::read(number, buffer.data(), buffer.size()));
        if (count < 0) {
            throw_system_error("read a submitted file");
        }
        return static_cast<std::size_t>(count);
    };
}

std::string read_up_to(const Reader& read, std::size_t count) {
    std::string bytes;
    for (bool more = true; more && bytes.size() < count;) {
        const std::size_t filled = bytes.size();
        bytes.resize(std::min(count, filled + block_size));
        bytes.resize(filled + read(std::span(bytes).subspan(filled)));
        more = bytes.size() > filled;
    }
    return bytes;
}

Reader rejoined(std::string head, Reader rest) {
    return [head = std::move(head), rest = std::move(rest)](std::span<char> buffer) mutable {
        const std::size_t count = head.copy(buffer.data(), buffer.size());
        head.erase(0, count);
        return count > 0 ? count : rest(buffer);
    };
}

Descriptor spooled(const Reader& read) {
    fs::path path;
    Descriptor file;
    {
        const TemporaryFolder folder;
        path = folder.path() / "inner-archive";
        file = Descriptor(::open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
        if (!file.is_open()) {
            throw_system_error("write " + path.string());
        }
    }
    for (std::string block; !(block = read_up_to(read, block_size)).empty();) {
        write_all(file, block, path);
    }
    ::lseek(file.get(), 0, SEEK_SET);
    return file;
}

}  // namespace coinflip::grader::intake
