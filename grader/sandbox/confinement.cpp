#include "sandbox/confinement.hpp"

#include <fcntl.h>
#include <linux/landlock.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cstdint>

#include "base/errors.hpp"
#include "sandbox/routes.hpp"

namespace coinflip::grader::sandbox {
namespace {

fs::path find_bubblewrap() {
    if (const std::optional<fs::path> program = find_program("bwrap")) {
        return *program;
    }
    throw GraderError("bwrap is not on the PATH; install the package bubblewrap");
}

void wrap_in_bubblewrap(const std::vector<fs::path>& readable, Launch& launch) {
    std::vector<std::string> words{"bwrap", "--unshare-all", "--die-with-parent", "--cap-drop", "ALL"};
    const Routes routes = routes_to(readable);
    for (const fs::path& folder : routes.detours) {
        words.insert(words.end(), {"--dir", folder});
    }
    for (const fs::path& path : routes.targets) {
        words.insert(words.end(), {"--ro-bind", path, path});
    }
    for (const auto& [link, target] : routes.links) {
        words.insert(words.end(), {"--symlink", target, link});
    }
    words.insert(words.end(), {"--dev-bind", "/dev/null", "/dev/null", "--bind", launch.folder, "/job"});
    words.insert(words.end(), {"--remount-ro", "/", "--chdir", "/job", "--"});
    launch.arguments.insert(launch.arguments.begin(), words.begin(), words.end());
    launch.program = find_bubblewrap();
}

void allow(const Descriptor& rules, const fs::path& path, std::uint64_t rights) {
    const Descriptor place(::open(path.c_str(), O_PATH | O_CLOEXEC));
    const landlock_path_beneath_attr rule{.allowed_access = rights, .parent_fd = place.get()};
    if (place.is_open() && ::syscall(SYS_landlock_add_rule, rules.get(), LANDLOCK_RULE_PATH_BENEATH, &rule, 0) != 0) {
        throw_system_error("make a Landlock rule for " + path.string());
    }
}

Descriptor make_landlock_rules(const std::vector<fs::path>& readable, const fs::path& folder) {
    // Version 1 knows thirteen rights. Version 3 has two more, of which truncation would otherwise stay open.
    const long version = ::syscall(SYS_landlock_create_ruleset, nullptr, 0, LANDLOCK_CREATE_RULESET_VERSION);
    const std::uint64_t all_rights = (std::uint64_t{1} << (version >= 3 ? 15 : 13)) - 1;
    const landlock_ruleset_attr handled{.handled_access_fs = all_rights};
    Descriptor rules(static_cast<int>(::syscall(SYS_landlock_create_ruleset, &handled, sizeof handled, 0)));
    if (!rules.is_open()) {
        throw_system_error("use Landlock, which needs Linux 5.13 with it turned on");
    }
    for (const fs::path& path : routes_to(readable).targets) {
        std::error_code absent;
        const std::uint64_t listing = fs::is_directory(path, absent) ? LANDLOCK_ACCESS_FS_READ_DIR : 0;
        allow(rules, path, LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_EXECUTE | listing);
        // Gold insists on listing every folder of its search path. That shows names, never contents.
        for (fs::path above = path.parent_path(); above.has_relative_path(); above = above.parent_path()) {
            if (above.filename() == "lib") {
                allow(rules, above, LANDLOCK_ACCESS_FS_READ_DIR);
            }
        }
    }
    allow(rules, "/dev/null", LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_WRITE_FILE);
    allow(rules, folder, all_rights & ~(LANDLOCK_ACCESS_FS_MAKE_CHAR | LANDLOCK_ACCESS_FS_MAKE_BLOCK));
    return rules;
}

// From the range that Linux systems keep for transient users. Each thread has its own, so that jobs that run side by
// side cannot read each other's folders.
uid_t transient_user() { return 61184 + static_cast<uid_t>(::gettid()) % 4336; }

Descriptor lend(const fs::path& folder, uid_t user) {
    if (::geteuid() != 0) {
        throw GraderError("only root can run the compiler as another user");
    }
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
        if (::lchown(entry.path().c_str(), user, user) != 0) {
            throw_system_error("lend " + entry.path().string() + " to an unprivileged user");
        }
    }
    Descriptor lent(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    if (!lent.is_open() || ::fchown(lent.get(), user, user) != 0) {
        throw_system_error("lend " + folder.string() + " to an unprivileged user");
    }
    return lent;
}

}  // namespace

Confinement::Confinement(Kind kind, const std::vector<fs::path>& readable, Launch& launch) : kind_(kind) {
    switch (kind) {
        case Kind::bubblewrap:
            wrap_in_bubblewrap(readable, launch);
            break;
        case Kind::landlock:
            landlock_rules_ = make_landlock_rules(readable, launch.folder);
            launch.landlock_rules = landlock_rules_.get();
            launch.filter = &socket_ban();
            break;
        case Kind::user:
            launch.filter = &socket_ban();
            launch.user = transient_user();
            lent_folder_ = lend(launch.folder, transient_user());
            break;
        case Kind::none:
            break;
    }
}

void Confinement::restrict_calls(Launch& launch) {
    if (kind_ == Kind::landlock || kind_ == Kind::user) {
        launch.filter = &sanitized_filter(false);
    }
    if (kind_ == Kind::bubblewrap) {
        // Bubblewrap needs the calls that the filter refuses, so it reads the filter from stdin and installs it last.
        const Filter& filter = sanitized_filter(true);
        const std::size_t size = filter.size() * sizeof(sock_filter);
        filter_file_ = Descriptor(::memfd_create("filter", MFD_CLOEXEC));
        if (::pwrite(filter_file_.get(), filter.data(), size, 0) != static_cast<ssize_t>(size)) {
            throw_system_error("hand a seccomp filter to bubblewrap");
        }
        launch.input = filter_file_.get();
        launch.arguments.insert(launch.arguments.begin() + 1, {"--seccomp", "0"});
    }
}

Confinement::~Confinement() {
    // Taking back the folder, which only its owner can enter, closes all that it holds to the next job of this user.
    if (lent_folder_.is_open()) {
        [[maybe_unused]] const int result = ::fchown(lent_folder_.get(), 0, ::getegid());
    }
}

}  // namespace coinflip::grader::sandbox
