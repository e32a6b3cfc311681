#include "package/bundle.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <cerrno>
#include <ctime>
#include <system_error>

#include "base/errors.hpp"
#include "base/files.hpp"

namespace coinflip::grader::package {
namespace {

[[noreturn]] void refuse(const fs::path& out) {
    const int cause = errno;
    throw UsageError(cause == EEXIST ? out.string() + " already exists; remove it or choose another --out"
                                     : "cannot create " + out.string() + ": " + std::generic_category().message(cause));
}

void fill_or_remove(const fs::path& out, const auto& fill) {
    try {
        fill();
    } catch (const std::exception&) {
        std::error_code ignored;
        fs::remove_all(out, ignored);
        throw;
    }
}

}  // namespace

std::string packed(const Bundle& bundle, Archive format) {
    // A zip holds local time. A day back is in the past in every time zone, as build tools require.
    Packer packer(format, std::time(nullptr) - std::time_t{24} * 60 * 60);
    for (const auto& [name, file] : bundle) {
        packer.add(name, file.contents, file.mode);
    }
    return packer.finish();
}

void write_zip(const Bundle& bundle, const fs::path& out) {
    const std::string bytes = packed(bundle, Archive::zip);
    const Descriptor file(::open(out.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600));
    if (!file.is_open()) {
        refuse(out);
    }
    fill_or_remove(out, [&] { write_all(file, bytes, out); });
}

void write_folder(const Bundle& bundle, const fs::path& out) {
    if (::mkdir(out.c_str(), 0700) != 0) {
        refuse(out);
    }
    fill_or_remove(out, [&] {
        for (const auto& [name, file] : bundle) {
            write_file(out / name, file.contents);
            fs::permissions(out / name, static_cast<fs::perms>(file.mode));
        }
    });
}

}  // namespace coinflip::grader::package
