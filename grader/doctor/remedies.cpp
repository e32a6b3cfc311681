#include "doctor/remedies.hpp"

#include <fstream>

namespace coinflip::grader::doctor {

std::string remedy_for(sandbox::Kind kind, const fs::path& kernel) {
    if (kind == sandbox::Kind::landlock) {
        return "Use Linux 5.13 or later with landlock among its security modules, and let the container make its "
               "calls.";
    }
    if (kind == sandbox::Kind::user) {
        return "Run as root, and close the grader, its source tree and the secret to other users.";
    }
    if (std::ifstream(kernel / "apparmor_restrict_unprivileged_userns").get() == '1') {
        return "AppArmor blocks user namespaces here, as Ubuntu 24.04 does by default. To exempt bubblewrap alone, as "
               "root: install the packages bubblewrap and apparmor-profiles, copy "
               "/usr/share/apparmor/extra-profiles/bwrap-userns-restrict into /etc/apparmor.d, and run "
               "systemctl reload apparmor.";
    }
    return "Install the package bubblewrap, and let this user or container create user namespaces.";
}

}  // namespace coinflip::grader::doctor
