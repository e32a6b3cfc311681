// Grades a class: takes in what is new, grades what is due, and writes the reports.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <utility>

#include "base/errors.hpp"
#include "base/parallel.hpp"
#include "base/text.hpp"
#include "batch/changes.hpp"
#include "batch/collect.hpp"
#include "batch/hand_files.hpp"
#include "batch/queue.hpp"
#include "batch/reports.hpp"
#include "batch/slurm.hpp"
#include "catalog/settings.hpp"
#include "cli/commands.hpp"
#include "similarity/engine.hpp"

namespace coinflip::grader::cli {
namespace {

using namespace batch;

void require_usable(const BatchOptions& options, const Folder& folder) {
    if (options.shard && options.slurm) {
        throw UsageError("--slurm makes the shards itself; leave out --shard");
    }
    if (options.path.empty()) {
        return;
    }
    if (const fs::path way = folder.path().lexically_relative(fs::weakly_canonical(fs::absolute(options.path)));
        !way.empty() && *way.begin() != "..") {
        throw UsageError("--out: " + options.out + " lies inside the export; name a folder outside it");
    }
}

std::optional<Arrival> arrival_for(const BatchOptions& options, const Folder& folder) {
    if (options.path.empty() || options.grade_only) {
        return std::nullopt;
    }
    State state = load_state(folder);
    take_options(options.given, folder, state);
    // An id that was guessed from an LMS's file name is no evidence.
    std::set<std::string> known_ids;
    for (const Attempt& attempt : std::exchange(state.attempts, {})) {
        if (attempt.system == lms::System::plain) {
            known_ids.insert(attempt.seeded_by());
        }
    }
    for (const Student& student : students_of(state)) {
        for (const lms::Alias& id : student.ids) {
            known_ids.insert(id.value);
        }
    }
    return read_export(options.path, load_assignment(options.id), known_ids);
}

// The folder's state with all that this run brings, in memory.
struct Plan {
    State state;
    Cohort cohort;
    std::set<std::size_t> to_regrade;
    std::vector<std::string> sentences;
};

Plan make_plan(const BatchOptions& options, const Folder& folder, const std::optional<Arrival>& arrival) {
    State state = load_state(folder);
    std::vector<std::string> by_hand = options.grade_only ? std::vector<std::string>{} : take_hand_files(folder, state);
    std::vector<std::string> sentences = take_options(options.given, folder, state);
    sentences.insert(sentences.end(), by_hand.begin(), by_hand.end());
    if (arrival) {
        admit(*arrival, state);
        sentences.push_back(fmt::format("Read as {}. Submissions: {}.", lms::layout_of(arrival->delivery.system),
                                        arrival->found.size()));
    }
    if (state.attempts.empty()) {
        throw UsageError(options.out + " holds no submission yet; name an EXPORT");
    }
    Cohort cohort = make_cohort(folder, state);
    if (cohort.sheet) {
        take_times_from(*cohort.sheet, cohort.students, state);
    }
    if (state.options.similarity && !options.grade_only) {
        static_cast<void>(similarity::find_engine());
    }
    std::set<std::size_t> to_regrade = attempts_to_regrade(options.regrade, state, cohort);
    return {std::move(state), std::move(cohort), std::move(to_regrade), std::move(sentences)};
}

std::optional<Secret> secret_for(const State& state, Secret::IfMissing if_missing) {
    return state.options.seed ? std::nullopt : std::optional(Secret::load(if_missing));
}

Terms terms_for(const State& state, const Cohort& cohort) {
    return {cohort.assignment, secret_for(state, Secret::IfMissing::refuse), state.options.seed.value_or(0)};
}

// Every refusal comes from the first plan, before anything is written. Another shard may write before the lock is ours,
// so the plan that is saved is made again.
Plan begin_run(const BatchOptions& options, const Folder& folder) {
    const std::optional<Arrival> arrival = arrival_for(options, folder);
    Plan plan = make_plan(options, folder, arrival);
    const bool may_create = !options.shard && folder.fingerprint().empty();
    const std::optional<Secret> secret =
        secret_for(plan.state, may_create ? Secret::IfMissing::create : Secret::IfMissing::refuse);
    const Descriptor held = folder.claim(secret ? secret->fingerprint() : "");
    plan = make_plan(options, folder, arrival);
    save(folder, plan.state);
    return plan;
}

void grade_here(const std::vector<Due>& due, const BatchOptions& options, const Folder& folder, const State& state,
                const Terms& terms) {
    std::vector<fs::path> private_paths{folder.path()};
    if (!options.path.empty()) {
        private_paths.emplace_back(options.path);
    }
    const Grader grader(terms.assignment(), sandbox_named(options.sandbox), private_paths);
    ProgressBar progress("Grading", due.size());
    for_each_index(due.size(), options.jobs.value_or(usable_cores()), [&](std::size_t index) {
        grade_attempt(state.attempt(due[index].attempt), folder, state, terms, grader);
        progress.advance();
    });
}

// Returns whether Slurm accepted the job.
bool grade_on_slurm(const BatchOptions& options, const Folder& folder) {
    const std::size_t cores = options.jobs.value_or(1);
    std::vector<std::string> command{fs::read_symlink("/proc/self/exe"), "batch", options.id};
    if (!options.path.empty()) {
        command.push_back(fs::absolute(options.path));
    }
    command.insert(command.end(), {"--grade-only", "--out", folder.path(), "--jobs", std::to_string(cores), "--sandbox",
                                   options.sandbox});
    return run_job_array({command, *options.slurm, cores, folder.path() / "slurm"});
}

void tell_standing(const ClassStanding& standing, const Folder& folder) {
    std::ranges::for_each(standing.cohort->doubts, tell);
    std::ranges::for_each(standing.sheet_notes, tell);
    std::ranges::for_each(standing.deadline_notes, tell);
    std::size_t scored = 0;
    std::size_t doubtful = 0;
    for (const Standing& one : standing.students) {
        scored += one.score ? 1U : 0U;
        doubtful += one.doubts.empty() ? 0U : 1U;
        for (const std::string& doubt : one.doubts) {
            tell(fmt::format("Needs a look: {}: {}", one.student->id, doubt));
        }
    }
    std::string text = fmt::format("Scores changed: {}.\n", standing.changes.size());
    for (const Change& change : standing.changes) {
        text += "  " + printable_line(in_words(change)) + "\n";
    }
    if (standing.likenesses) {
        text += fmt::format("Pairs of submissions that look alike, and are on the class page: {}.\n",
                            standing.likenesses->standing_out);
    }
    text += fmt::format(
        "Students with a score: {} of {}. Files set aside that need a look: {}. Students who do: {}.\nClass page: {}\n",
        scored, standing.students.size(), standing.set_aside.size(), doubtful,
        printable_line((folder.path() / "index.html").string()));
    for (const Upload& upload : standing.uploads) {
        text += fmt::format("{}: {}\n  {}\n", upload.action, printable_line((folder.path() / upload.file).string()),
                            upload.how);
    }
    print(text);
}

// The state is read again, since other runs and the instructor may have changed the folder meanwhile.
void finish_run(const BatchOptions& options, const Folder& folder) {
    const Descriptor held = folder.lock();
    State state = load_state(folder);
    const std::size_t before = state.attempts.size();
    take_hand_files(folder, state);
    if (state.attempts.size() > before) {
        save(folder, state);
    }
    const Cohort cohort = make_cohort(folder, state);
    const Written written = write_reports(folder, state, cohort, terms_for(state, cohort), options.shard.value_or(""));
    tell_standing(written.standing, folder);
    state.ledger = written.ledger;
    save(folder, state);
}

void require_done(const std::vector<Due>& left, const BatchOptions& options, const Folder& folder) {
    std::set<std::size_t> lost;
    for (const Due& due : left) {
        if (!due.failure.empty()) {
            tell(fmt::format("Could not grade {}: {}", fmt::join(due.students, ", "), due.failure));
        } else if (const std::size_t shard = shard_of(due.attempt, options.slurm.value_or(1));
                   options.slurm && lost.insert(shard).second) {
            tell(fmt::format("Shard {} was lost; if it started, see {}/slurm/shard-{}.log", shard,
                             folder.path().string(), shard));
        }
    }
    if (!left.empty()) {
        throw GraderError(fmt::format(
            "submissions left to grade: {}; earlier results are kept, and the same command tries again", left.size()));
    }
}

}  // namespace

int grade_class(const BatchOptions& options) {
    const Shard shard = options.shard ? parse_shard(*options.shard) : Shard{};
    const auto is_ours = [&](std::size_t attempt) { return shard_of(attempt, shard.count) == shard.number; };
    const Folder folder(options.out, load_assignment(options.id).id);
    require_usable(options, folder);
    const Plan plan = begin_run(options, folder);
    std::ranges::for_each(plan.sentences, tell);
    std::ranges::for_each(settings_warnings(plan.cohort.assignment), tell);
    for (const std::size_t attempt : plan.to_regrade) {
        if (is_ours(attempt)) {
            force_regrade(folder, attempt);
        }
    }
    const Terms terms = terms_for(plan.state, plan.cohort);
    const auto due_here = [&] {
        std::vector<Due> due = find_due(folder, plan.state, plan.cohort, terms);
        std::erase_if(due, [&](const Due& one) { return !is_ours(one.attempt); });
        return due;
    };
    const std::vector<Due> due = due_here();
    tell(fmt::format("New or changed, to grade: {}.", due.size()));
    bool was_accepted = true;
    if (!due.empty() && options.slurm) {
        was_accepted = grade_on_slurm(options, folder);
    } else if (!due.empty()) {
        grade_here(due, options, folder, plan.state, terms);
    }
    if (!options.grade_only) {
        finish_run(options, folder);
    }
    if (!was_accepted) {
        throw UsageError(
            "--slurm: sbatch refused the job, for the reason that it gave above, so nothing was graded. Set "
            "SBATCH_PARTITION, SBATCH_ACCOUNT or SBATCH_TIMELIMIT as your cluster needs, and run the command again");
    }
    require_done(due_here(), options, folder);
    return 0;
}

}  // namespace coinflip::grader::cli
