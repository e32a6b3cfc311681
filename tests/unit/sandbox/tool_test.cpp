#include "sandbox/tool.hpp"

#include <doctest/doctest.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <thread>

#include "base/errors.hpp"
#include "resources/resources.hpp"
#include "unit/sandbox/helpers.hpp"

namespace coinflip::grader::sandbox {
namespace {

using Outcome = ToolRun::Outcome;
using testing::contains;

// Does the deed in its first argument, and exits with 0 when that worked.
constexpr const char* tool_source = R"(
#include <fcntl.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <unistd.h>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <string>
extern "C" int __wrap_main(int, char** words) {
    const std::string deed = words[1];
    if (deed == "read") return open(words[2], O_RDONLY) < 0;
    if (deed == "write") return open(words[2], O_WRONLY | O_CREAT, 0600) < 0;
    if (deed == "socket") return socket(AF_UNIX, SOCK_STREAM, 0) < 0;
    if (deed == "environment") return getenv("COINFLIP_CANARY") == nullptr;
    if (deed == "flood") for (;;) puts("spam");
    if (deed == "die") raise(SIGKILL);
    // The rest is done by a second process, which holds a lock for as long as it lives.
    alarm(60);
    if (fork() != 0) pause();
    alarm(60);
    flock(open("lock", O_WRONLY | O_CREAT, 0600), LOCK_EX);
    open("locked", O_WRONLY | O_CREAT, 0600);
    if (deed == "spin") for (volatile int i = 0;; i = 0) {}
    return pause();
})";

Tool sample_tool(const TemporaryFolder& folder, const std::string& deed, const std::string& path = "") {
    static const build::Built built =
        build::compile({.submission = {"sample.cpp", tool_source}, .sandbox = Kind::none});
    fs::copy_file(built.program.value_or(""), folder.path() / "sample");
    return {.command = {"./sample", deed, path},
            .folder = folder.path(),
            .limits = {.cpu_seconds = 0.15, .sleep_seconds = 0.25}};
}

Outcome outcome_of(Kind kind, const std::string& deed, const std::string& path = "") {
    const TemporaryFolder folder;
    return run_tool(kind, sample_tool(folder, deed, path)).outcome;
}

template <typename Condition>
bool eventually(Condition condition) {
    for (int i = 0; i < 2000 && !condition(); ++i) {
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    return condition();
}

bool lock_is_free(const TemporaryFolder& folder) {
    const Descriptor lock(::open((folder.path() / "lock").c_str(), O_RDONLY));
    return ::flock(lock.get(), LOCK_EX | LOCK_NB) == 0;
}

TEST_CASE("a confined tool reaches its own folder, and no private file") {
    const TemporaryFolder outside;
    const fs::path canary = outside.path() / "canary";
    write_file(canary, "secret");
    for (const Kind kind : testing::available_kinds()) {
        CAPTURE(name(kind));
        CHECK(outcome_of(kind, "write", "mine") == Outcome::succeeded);
        CHECK(outcome_of(kind, "read", canary) == Outcome::failed);
        CHECK(outcome_of(kind, "write", canary) == Outcome::failed);
        CHECK(outcome_of(kind, "write", outside.path() / "new") == Outcome::failed);
    }
    CHECK(outcome_of(Kind::none, "read", canary) == Outcome::succeeded);
}

TEST_CASE("bubblewrap and Landlock hide even what every user may read") {
    const std::vector<fs::path> paths{resources() / "prelude/counted.hpp", "/usr/lib/os-release", "/usr/bin/env",
                                      "/proc/version", "/dev/zero"};
    for (const fs::path& path : paths) {
        CHECK(outcome_of(Kind::none, "read", path) == Outcome::succeeded);
    }
    for (const Kind kind : testing::available_kinds()) {
        for (const fs::path& path : paths) {
            CAPTURE(name(kind));
            CAPTURE(path);
            CHECK((kind == Kind::user || outcome_of(kind, "read", path) == Outcome::failed));
        }
    }
}

TEST_CASE("without a network namespace a tool cannot make a socket") {
    for (const Kind kind : testing::available_kinds()) {
        CHECK((kind == Kind::bubblewrap || outcome_of(kind, "socket") == Outcome::failed));
    }
    CHECK(outcome_of(Kind::none, "socket") == Outcome::succeeded);
}

TEST_CASE("the grader's environment stays behind") {
    ::setenv("COINFLIP_CANARY", "secret", 1);
    for (const Kind kind : testing::available_kinds_and_none()) {
        CHECK(outcome_of(kind, "environment") == Outcome::failed);
    }
}

TEST_CASE("limits cover every process of a tool, and none outlives the run") {
    for (const Kind kind : testing::available_kinds_and_none()) {
        CAPTURE(name(kind));
        CHECK(outcome_of(kind, "flood") == Outcome::output_limit);
        CHECK(outcome_of(kind, "die") == Outcome::killed);
        CHECK(outcome_of(kind, "sleep") == Outcome::asleep);
        const TemporaryFolder folder;
        CHECK(run_tool(kind, sample_tool(folder, "spin")).outcome == Outcome::cpu_limit);
        CHECK(eventually([&] { return lock_is_free(folder); }));
    }
}

TEST_CASE("no process of a tool outlives a grader that is killed") {
    for (const Kind kind : testing::available_kinds_and_none()) {
        CAPTURE(name(kind));
        const TemporaryFolder folder;
        Tool tool = sample_tool(folder, "sleep");
        tool.limits.sleep_seconds = 60;
        const pid_t grader = ::fork();
        REQUIRE(grader >= 0);
        if (grader == 0) {
            ::_exit(static_cast<int>(run_tool(kind, tool).outcome));
        }
        CHECK(eventually([&] { return fs::exists(folder.path() / "locked"); }));
        CHECK_FALSE(lock_is_free(folder));
        ::kill(grader, SIGKILL);
        ::waitpid(grader, nullptr, 0);
        CHECK(eventually([&] { return lock_is_free(folder); }));
    }
}

TEST_CASE("the unprivileged user is refused while it can reach a private path") {
    const std::vector<Kind>& kinds = testing::available_kinds();
    if (std::find(kinds.begin(), kinds.end(), Kind::user) == kinds.end()) {
        return;  // Already reported as skipped.
    }
    const TemporaryFolder submissions;
    const auto objects = [&] {
        return contains(obstacle(Kind::user, {submissions.path()}).value_or(""), submissions.path());
    };
    CHECK_FALSE(objects());
    fs::permissions(submissions.path(), fs::perms::others_exec, fs::perm_options::add);
    CHECK(objects());
    CHECK_THROWS_AS(static_cast<void>(choose(Kind::user, {submissions.path()})), GraderError);
}

TEST_CASE("running unconfined is never chosen unasked") {
    CHECK(choose(Kind::none) == Kind::none);
    try {
        CHECK(choose(std::nullopt) == testing::available_kinds_and_none().front());
        CHECK_FALSE(testing::available_kinds().empty());
    } catch (const GraderError& error) {
        CHECK(obstacle(Kind::bubblewrap).has_value());
        CHECK(contains(error.what(), "--sandbox none"));
    }
}

}  // namespace
}  // namespace coinflip::grader::sandbox
