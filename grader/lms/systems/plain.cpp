// No LMS: a folder or a file for each student, under a name of the instructor's choosing or of Autolab's.
#include "base/pattern.hpp"
#include "lms/lms.hpp"

namespace coinflip::grader::lms {
namespace {

Owners plain_owners(const Top& top) {
    static const Pattern autolab(R"(([^@]+@[^_@]+)_(\d{1,9})_(.+))");
    static const Pattern work(R"((.+?)(\.(zip|7z|rar|tar|tgz|gz|bz2|xz|zst|cpp|cc|cxx|pdf|docx?)|\.cpp\.txt)+)",
                              Pattern::Case::ignored);
    Owners owners;
    for (const auto& [name, entry] : top.entries) {
        if (entry.is_folder) {
            owners[name] = {.people = {{name, name}}, .anchor = name};
        } else if (const Pattern::Match version = autolab.match(name); !version.empty()) {
            owners[name] = {.people = {{version[1].text, version[1].text}},
                            .anchor = version[1].text + " " + version[2].text,
                            .stamp = {Clock::upload_number, std::stoll(version[2].text)},
                            .file = version[3].text};
        } else if (const Pattern::Match parts = work.match(name); !parts.empty()) {
            owners[name] = {.people = {{parts[1].text, parts[1].text}}, .anchor = parts[1].text, .file = name};
        }
    }
    return owners;
}

}  // namespace

const Lms plain{.owners = plain_owners,
                .without_times = "the export holds no times, and a file's date changes when it is copied.",
                .names_folders_by_team = true};

}  // namespace coinflip::grader::lms
