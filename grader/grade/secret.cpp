#include "grade/secret.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "base/digest.hpp"
#include "base/errors.hpp"
#include "base/files.hpp"
#include "base/text.hpp"

namespace coinflip::grader {
namespace {

// The format number is part of the secret, so the file's one line can be copied into COINFLIP_SECRET as it is.
constexpr std::string_view format_prefix = "coinflip-secret-1:";

std::string_view environment(const char* name) {
    const char* const value = std::getenv(name);
    return value == nullptr ? "" : value;
}

std::string_view given_secret() { return trim(environment("COINFLIP_SECRET")); }

// Linking a finished draft into place lets two first runs agree on one secret, and never leaves half a file.
void create_secret(const fs::path& file) {
    std::error_code reported_by_mkostemp;
    fs::create_directories(file.parent_path(), reported_by_mkostemp);
    std::string draft = file.string() + ".XXXXXX";
    const Descriptor owner_only(::mkostemp(draft.data(), O_CLOEXEC));
    if (!owner_only.is_open()) {
        throw_system_error("create the course secret " + file.string() + " (or set COINFLIP_SECRET)");
    }
    write_all(owner_only, fmt::format("{}{}\n", format_prefix, random_token()), file);
    const bool created = ::fsync(owner_only.get()) == 0 && ::link(draft.c_str(), file.c_str()) == 0;
    const int cause = errno;
    ::unlink(draft.c_str());
    if (created) {
        fmt::print(stderr, "coinflip: created the course secret {}; keep it, since a regrade needs it\n",
                   file.string());
    } else if (cause != EEXIST) {
        errno = cause;
        throw_system_error("create the course secret " + file.string());
    }
}

}  // namespace

fs::path Secret::file() {
    if (const fs::path config = environment("XDG_CONFIG_HOME"); config.is_absolute()) {
        return config / "coinflip/secret";
    }
    const fs::path home = environment("HOME");
    return home.empty() ? home : home / ".config/coinflip/secret";
}

bool Secret::is_in_environment() { return !given_secret().empty(); }

Secret Secret::load(IfMissing if_missing) {
    if (is_in_environment()) {
        return Secret(given_secret());
    }
    const fs::path path = file();
    if (path.empty()) {
        throw UsageError("there is no home folder to keep the course secret in; set COINFLIP_SECRET");
    }
    if (std::error_code unknown; !fs::exists(path, unknown)) {
        if (if_missing == IfMissing::refuse) {
            throw UsageError("there is no course secret at " + path.string() +
                             "; copy it there or set COINFLIP_SECRET");
        }
        create_secret(path);
    }
    const std::string text = read_file(path);
    if (trim(text).empty()) {
        throw UsageError("the course secret " + path.string() + " is empty; restore it, or delete it to start anew");
    }
    return Secret(trim(text));
}

std::uint64_t Secret::seed(std::string_view assignment, std::string_view student) const {
    return keyed_hash(text_, {"seed", assignment, student});
}

std::string Secret::fingerprint() const { return fmt::format("{:016x}", keyed_hash(text_, {"fingerprint"})); }

}  // namespace coinflip::grader
