#include <unistd.h>

#include "base/errors.hpp"
#include "base/terminal.hpp"
#include "cli/commands.hpp"
#include "render/html.hpp"
#include "render/junit.hpp"
#include "render/platform.hpp"
#include "render/text.hpp"
#include "result/json.hpp"
#include "result/view.hpp"

namespace coinflip::grader::cli {
namespace {

std::string fingerprint_in(const fs::path& file) {
    try {
        return parse_result(read_file(file)).secret_fingerprint;
    } catch (const UsageError&) {
        return {};
    }
}

// Found out before grading, so that no work and no earlier file is lost.
void require_safe_destination(const GradeOptions& options, const Seeding& seeding) {
    const fs::path out = fs::absolute(options.out);
    std::error_code unknown;
    if (fs::is_directory(out, unknown)) {
        throw UsageError("--out: " + options.out + " is a folder; name a file");
    }
    if (!fs::exists(out, unknown) && ::access(out.parent_path().c_str(), W_OK) != 0) {
        throw UsageError("--out: the folder " + out.parent_path().string() + " does not exist or is not writable");
    }
    if (fs::equivalent(out, options.path, unknown)) {
        throw UsageError("--out: " + options.out + " is the submission itself");
    }
    if (!seeding.secret_fingerprint.empty() && fs::is_regular_file(out, unknown)) {
        if (const std::string earlier = fingerprint_in(out);
            !earlier.empty() && earlier != seeding.secret_fingerprint) {
            throw UsageError(options.out + " was graded with another course secret; use that secret or another --out");
        }
    }
}

std::string rendered(const Result& result, const GradeOptions& options) {
    if (options.format == "gradescope") {
        return render::gradescope(result);
    }
    if (options.format == "prairielearn") {
        return render::prairielearn(result);
    }
    if (options.format == "autolab") {
        return render::autolab(result);
    }
    const Result shown = options.view == "student" ? student_view(result, options.release) : result;
    if (options.format == "json") {
        return json_text(result_to_json(shown));
    }
    if (options.format == "html") {
        return render::html(shown);
    }
    if (options.format == "junit") {
        return render::junit(shown);
    }
    return render::text(shown, options.out.empty() && wants_colour());
}

// A device or a link, such as /dev/stdout, must be written through and not replaced.
void write_output(const fs::path& out, const std::string& text) {
    const fs::file_status status = fs::symlink_status(out);
    (fs::exists(status) && !fs::is_regular_file(status) ? write_file : replace_file)(out, text);
}

}  // namespace

int grade(const GradeOptions& options) {
    const Grader grader = make_grader(options.id, options.grading);
    const Assignment& assignment = grader.assignment();
    const std::string only = options.only.empty() ? "" : assignment.full_id(options.only);
    const intake::Submission submission = intake::find_submission(options.path, assignment);
    const Seeding seeding = options.seed
                                ? Seeding{options.student, *options.seed}
                                : seeding_from(Secret::load(Secret::IfMissing::create), assignment, options.student);
    if (!options.out.empty()) {
        require_safe_destination(options, seeding);
    }

    const Result result = grader.grade(submission, seeding, only);
    options.out.empty() ? print(rendered(result, options)) : write_output(options.out, rendered(result, options));
    if (result.status == Status::grader_error) {
        throw GraderError(result.message);
    }
    return 0;
}

}  // namespace coinflip::grader::cli
