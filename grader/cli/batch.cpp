// Grades a class: takes in what is new, grades what is due, and writes the reports.
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <pwd.h>
#include <unistd.h>

#include <algorithm>
#include <ctime>
#include <set>
#include <utility>

#include "base/errors.hpp"
#include "base/parallel.hpp"
#include "base/text.hpp"
#include "batch/facts/exports.hpp"
#include "batch/facts/hand_files.hpp"
#include "batch/grading/queue.hpp"
#include "batch/grading/slurm.hpp"
#include "batch/writers/history.hpp"
#include "batch/writers/tables.hpp"
#include "batch/writers/terminal.hpp"
#include "catalog/settings.hpp"
#include "cli/commands.hpp"
#include "grade/points.hpp"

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

std::optional<Export> export_for(const BatchOptions& options, const Folder& folder) {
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

// The folder's facts with all that this run brings, in memory.
struct Plan {
    Facts facts;
    std::set<std::size_t> to_regrade;  // Students, by their places.
    std::vector<std::string> sentences;
    bool changes_folder = false;
};

Plan make_plan(const BatchOptions& options, const Folder& folder, const std::optional<Export>& exported) {
    State state = load_state(folder);
    std::vector<std::string> by_hand = options.grade_only ? std::vector<std::string>{} : take_hand_files(folder, state);
    std::vector<std::string> sentences = take_options(options.given, folder, state);
    sentences.insert(sentences.end(), by_hand.begin(), by_hand.end());
    const std::size_t attempts_before = state.attempts.size();
    if (exported) {
        admit(*exported, state);
        sentences.push_back(fmt::format("Read as {}. Submissions: {}.", lms::layout_of(exported->sorted.system),
                                        exported->found.size()));
    }
    if (state.attempts.empty()) {
        throw UsageError(options.out + " holds no submission yet; name an EXPORT");
    }
    Facts facts(std::move(state), folder, std::time(nullptr));
    // An export that brings nothing new changes the folder only if some work has become due since the last.
    const auto became_due = [&](const Student& student) {
        return student.due > facts.state.exported_at && student.due <= facts.now;
    };
    if (exported &&
        (facts.state.attempts.size() > attempts_before || std::ranges::any_of(facts.students, became_due))) {
        facts.state.exported_at = facts.now;
    }
    static_cast<void>(students_named(options.confirm, "--confirm", facts));
    std::set<std::size_t> to_regrade = students_named(options.regrade, "--regrade", facts);
    return {std::move(facts), std::move(to_regrade), std::move(sentences)};
}

std::optional<Secret> secret_for(const State& state, Secret::IfMissing if_missing) {
    return state.options.seed ? std::nullopt : std::optional(Secret::load(if_missing));
}

GradingKeys keys_for(const Facts& facts) {
    return {facts.assignment, secret_for(facts.state, Secret::IfMissing::refuse), facts.state.options.seed.value_or(0)};
}

// Every refusal comes from the first plan, before anything is written. Another shard may write before the lock is ours,
// so the plan that is saved is made again.
Plan begin_run(const BatchOptions& options, const Folder& folder) {
    const std::optional<Export> exported = export_for(options, folder);
    Plan plan = make_plan(options, folder, exported);
    const bool may_create = !options.shard && folder.fingerprint().empty();
    const std::optional<Secret> secret =
        secret_for(plan.facts.state, may_create ? Secret::IfMissing::create : Secret::IfMissing::refuse);
    const Descriptor held = folder.claim(secret ? secret->fingerprint() : "");
    plan = make_plan(options, folder, exported);
    plan.changes_folder = save(folder, plan.facts.state);
    return plan;
}

void grade_here(const std::vector<Due>& due, const BatchOptions& options, const Folder& folder, const Facts& facts,
                const GradingKeys& keys) {
    std::vector<fs::path> private_paths{folder.path()};
    if (!options.path.empty()) {
        private_paths.emplace_back(options.path);
    }
    const Grader grader(withholding_nothing(facts.assignment), sandbox_named(options.sandbox), private_paths);
    ProgressBar progress("Grading", due.size());
    for_each_index(due.size(), options.jobs.value_or(usable_cores()), [&](std::size_t index) {
        grade_attempt(facts.state.attempt(due[index].attempt), folder, facts.state, keys, grader);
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

Run this_run(std::int64_t now) {
    const passwd* const account = ::getpwuid(::getuid());
    std::string command = "coinflip";
    const std::string words = read_file("/proc/self/cmdline");
    for (std::size_t at = words.find('\0') + 1; at < words.size(); at = words.find('\0', at) + 1) {
        command += " " + shell_word(words.c_str() + at);
    }
    return {Stamp{Clock::utc, now}.text(), account != nullptr ? account->pw_name : std::to_string(::getuid()), command};
}

// The state is read again, since other runs and the instructor may have changed the folder meanwhile. The ledger is
// saved last, so that a killed run's changes are listed again by the next.
void finish_run(const BatchOptions& options, const Folder& folder, bool has_changed_folder) {
    const Descriptor held = folder.lock();
    State state = load_state(folder);
    const std::size_t before = state.attempts.size();
    take_hand_files(folder, state);
    if (state.attempts.size() > before) {
        save(folder, state);
    }
    Facts facts(std::move(state), folder, std::time(nullptr));
    const Gradings gradings = summarise_gradings(folder, facts, keys_for(facts));
    const Standing standing = work_out_standing(
        facts, gradings,
        {students_named(options.confirm, "--confirm", facts), std::ranges::count(options.confirm, "all") > 0});
    const Run run = this_run(facts.now);
    Ledger ledger = next_ledger(facts, standing, run, options.shard.value_or(""));
    ClassReport report{folder, facts, gradings, standing, ledger};
    write_reports(report, sandbox_named(options.sandbox));
    std::ranges::for_each(closing_notes(report), tell);
    print(closing_summary(report));

    facts.state.ledger = std::move(ledger);
    if (save(folder, facts.state) || has_changed_folder) {
        facts.state.ledger.runs.push_back(run);
        save(folder, facts.state);
    }
    update_file(folder.path() / "runs.csv", runs_table(facts.state.ledger.runs));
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
    const Facts& facts = plan.facts;
    std::ranges::for_each(settings_warnings(facts.assignment), tell);
    for (const std::size_t place : plan.to_regrade) {
        for (const Attempt* const attempt : contenders(facts.students[place], facts)) {
            if (is_ours(attempt->number)) {
                force_regrade(folder, attempt->number);
            }
        }
    }
    const GradingKeys keys = keys_for(facts);
    const auto due_here = [&] {
        std::vector<Due> due = find_due(folder, facts, keys);
        std::erase_if(due, [&](const Due& one) { return !is_ours(one.attempt); });
        return due;
    };
    const std::vector<Due> due = due_here();
    tell(fmt::format("New or changed, to grade: {}.", due.size()));
    bool was_accepted = true;
    if (!due.empty() && options.slurm) {
        was_accepted = grade_on_slurm(options, folder);
    } else if (!due.empty()) {
        grade_here(due, options, folder, facts, keys);
    }
    if (!options.grade_only) {
        finish_run(options, folder, plan.changes_folder || !due.empty());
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
