#include "sandbox/routes.hpp"

#include <doctest/doctest.h>

#include "doctor/remedies.hpp"

namespace coinflip::grader::sandbox {
namespace {

TEST_CASE("a route holds each link and detour on the way to a file, and nothing beside them") {
    const TemporaryFolder folder;
    const fs::path root = fs::canonical(folder.path());
    write_file(root / "kernel/uapi/types.h", "");
    write_file(root / "kernel/private.h", "");
    fs::create_directories(root / "include/asm");
    fs::create_directories(root / "bin");
    fs::create_symlink("../../current/uapi/types.h", root / "include/asm/types.h");
    fs::create_symlink(root / "kernel", root / "current");
    fs::create_symlink("loop", root / "loop");

    const Routes routes = routes_to({root / "bin/../include/", root / "include/asm/types.h", root / "loop"});
    CHECK(routes.targets == std::set{root / "include", root / "kernel/uapi/types.h"});
    CHECK(routes.links == std::map<fs::path, fs::path>{{root / "current", root / "kernel"}});
    CHECK(routes.detours == std::set{root / "bin", root / "include"});
}

TEST_CASE("AppArmor's block on user namespaces is explained only where it is on") {
    const TemporaryFolder kernel;
    const auto names_it = [&] { return doctor::remedy_for(Kind::bubblewrap, kernel.path()).starts_with("AppArmor"); };
    CHECK_FALSE(names_it());
    write_file(kernel.path() / "apparmor_restrict_unprivileged_userns", "0\n");
    CHECK_FALSE(names_it());
    write_file(kernel.path() / "apparmor_restrict_unprivileged_userns", "1\n");
    CHECK(names_it());
}

}  // namespace
}  // namespace coinflip::grader::sandbox
