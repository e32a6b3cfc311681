#include "batch/folder/folder.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "base/digest.hpp"
#include "base/errors.hpp"
#include "base/text.hpp"

namespace coinflip::grader::batch {
namespace {

constexpr int format = 3;

// A run that was killed before it wrote batch.json leaves its state and a draft. Overrides may be written beforehand.
bool is_foreign(const fs::directory_entry& entry) {
    const std::string name = entry.path().filename().string();
    return name != ".state" && !lower(name).starts_with("overrides.") && !name.starts_with(".batch.json.");
}

// Whether the owner has opened a folder to its group, as for any folder that a team shares.
bool is_for_its_group(const fs::path& folder) {
    constexpr fs::perms needed = fs::perms::group_all | fs::perms::set_gid;
    std::error_code absent;
    return fs::is_directory(folder, absent) && (fs::status(folder, absent).permissions() & needed) == needed;
}

}  // namespace

Folder::Folder(const fs::path& path, std::string assignment) : assignment_(std::move(assignment)) {
    if (path.empty()) {
        throw UsageError("--out: name a folder");
    }
    path_ = fs::weakly_canonical(fs::absolute(path));
    std::error_code error;
    const fs::directory_iterator entries(path_, error);
    if (error && error != std::errc::no_such_file_or_directory) {
        throw UsageError("--out: cannot use " + path_.string() + ": " + error.message());
    }
    // In this order, because another shard may be filling the folder, and it writes batch.json first.
    if (std::any_of(begin(entries), end(entries), is_foreign) && !fs::exists(path_ / "batch.json")) {
        throw UsageError("--out: " + path_.string() + " is neither empty nor a batch folder; name a new folder");
    }
    static_cast<void>(label());
}

Json Folder::label() const {
    const fs::path file = path_ / "batch.json";
    if (!fs::exists(file)) {
        return {{"format", format}, {"assignment", assignment_}, {"secret_fingerprint", ""}, {"attempts", 0}};
    }
    try {
        Json json = parse_json(read_input(file));
        if (json.at("format").get<int>() < 1 || json.at("format").get<int>() > format) {
            throw UsageError(file.string() + " has a format that this release does not know; use a later one");
        }
        if (const std::string other = json.at("assignment"); other != assignment_) {
            throw UsageError(path_.string() + " holds the grades of " + other + "; use another --out");
        }
        return {{"format", json.at("format")},
                {"assignment", assignment_},
                {"secret_fingerprint", json.at("secret_fingerprint").get<std::string>()},
                {"attempts", json.value("attempts", std::size_t{0})}};
    } catch (const Json::exception&) {
        throw UsageError(file.string() + " is damaged or not a batch's; restore it, or use another --out");
    }
}

std::string Folder::fingerprint() const { return label().at("secret_fingerprint"); }

bool Folder::has_format_1() const { return label().at("format") == 1; }

std::size_t Folder::attempts_seen() const { return label().at("attempts"); }

Descriptor Folder::claim(const std::string& secret_fingerprint) const {
    std::error_code error;
    if (fs::create_directories(path_, error)) {
        const bool is_shared = is_for_its_group(path_.parent_path());
        fs::permissions(
            path_, fs::perms::owner_all | (is_shared ? fs::perms::group_all | fs::perms::set_gid : fs::perms::none),
            error);
    }
    // Whoever may write the folder must be able to replace all that is in it.
    if ((fs::status(path_, error).permissions() & fs::perms::group_write) != fs::perms::none) {
        ::umask(::umask(0) & ~static_cast<mode_t>(S_IRWXG));
    }
    if (fs::create_directories(state(), error); error) {
        throw UsageError("--out: cannot write in " + path_.string() + ": " + error.message());
    }
    Descriptor held = lock();
    Json json = label();
    if (const std::string earlier = json["secret_fingerprint"]; earlier.empty()) {
        json["secret_fingerprint"] = secret_fingerprint;
    } else if (!secret_fingerprint.empty() && earlier != secret_fingerprint) {
        throw UsageError(path_.string() + " was graded with another course secret; use that secret or another --out");
    }
    update_file(path_ / "batch.json", json_text(json));
    return held;
}

void Folder::record_attempts(std::size_t count) const {
    Json json = label();
    json["format"] = format;
    json["attempts"] = count;
    update_file(path_ / "batch.json", json_text(json));
}

void Folder::refuse_for_lost_state(const std::string& what) const {
    throw UsageError(path_.string() + " has lost its state: its hidden folder .state lacks " + what +
                     ". Copy .state from the original, or grade every export again into a new folder");
}

// A record lock works over NFS, and no child inherits it.
Descriptor Folder::lock() const {
    const fs::path path = state() / "lock";
    Descriptor file(::open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666));
    if (!file.is_open() || TEMP_FAILURE_RETRY(::lockf(file.get(), F_LOCK, 0)) != 0) {
        throw_system_error("lock " + path.string());
    }
    return file;
}

std::string folder_name(const std::string& id) {
    std::string name = lower(id.substr(0, 60));
    for (char& letter : name) {
        const bool is_inner_mark =
            (letter == '.' || letter == '-') && &letter != &name.front() && &letter != &name.back();
        if (!(letter >= 'a' && letter <= 'z') && !(letter >= '0' && letter <= '9') && !is_inner_mark) {
            letter = '_';
        }
    }
    return name == id && !id.empty() ? name : name + "~" + digest({id}).substr(0, 12);
}

void keep_only_pages(const fs::path& folder, const std::set<std::string>& names) {
    std::error_code absent_or_in_use;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, absent_or_in_use)) {
        if (entry.path().extension() == ".html" && !names.contains(entry.path().filename())) {
            fs::remove(entry.path());
        }
    }
    fs::remove(folder, absent_or_in_use);
}

bool update_file(const fs::path& path, std::string_view contents) {
    const bool differs = !fs::is_regular_file(path) || read_file(path) != contents;
    if (differs) {
        replace_file(path, contents);
    }
    return differs;
}

}  // namespace coinflip::grader::batch
