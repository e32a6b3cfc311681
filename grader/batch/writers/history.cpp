#include "batch/writers/history.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/digest.hpp"
#include "batch/writers/words.hpp"

namespace coinflip::grader::batch {
namespace {

std::string points_digest(const Assignment& assignment) {
    std::string text = fmt::format("{} {}", assignment.memory.points, assignment.cost.points);
    for (const ScoredCheck& scored : assignment.checks) {
        text += fmt::format(" {}", scored.points);
    }
    return digest({text});
}

std::string change_of_work(const Reported& old, const Reported& now, const State& state) {
    if (now.attempt == 0) {
        return "the work is no longer this student's";
    }
    const bool is_new = now.attempt > old.attempt && old.decision == now.decision;
    const char* const kind = !is_new                              ? "other work"
                             : state.attempt(now.attempt).by_hand ? "a file added by hand"
                                                                  : "a new submission";
    return fmt::format("{} counts (attempt id {}{})", kind, now.attempt,
                       old.attempt == 0 ? "" : fmt::format(", in place of {}", old.attempt));
}

std::string cause_of(const Reported& old, const Reported& now, const State& state) {
    std::vector<std::string> causes;
    const auto differ = [](const std::string& one, const std::string& other) {
        return !one.empty() && !other.empty() && one != other;
    };
    if (old.attempt != now.attempt) {
        causes.push_back(change_of_work(old, now, state));
    } else if (differ(old.key.seed, now.key.seed)) {
        causes.emplace_back("the seed changed");
    }
    // Another release may digest the same limits in another way.
    const bool is_other_grader = differ(old.key.grader, now.key.grader);
    if (differ(old.points, now.points) || (!is_other_grader && differ(old.key.settings, now.key.settings))) {
        causes.emplace_back("the course settings changed");
    }
    if (is_other_grader) {
        causes.emplace_back("another release or build of the grader regraded it");
    }
    if (old.max_score != now.max_score) {
        causes.push_back(fmt::format("the maximum went from {:g} to {:g}", old.max_score, now.max_score));
    }
    if (old.penalty != now.penalty) {
        causes.push_back(now.penalty.empty() ? "the late penalty no longer applies" : "late penalty: " + now.penalty);
    }
    if (old.decision != now.decision) {
        causes.push_back(now.decision.empty() ? "the override was removed" : "override: " + now.decision);
    }
    if (causes.empty()) {
        causes.emplace_back(now.attempt > 0 ? "it was regraded"
                            : now.score     ? "nothing was handed in, and --missing zero applies"
                                            : "the rule for missing work no longer gives this score");
    }
    return fmt::format("{}", fmt::join(causes, "; "));
}

// The same points out of another maximum are another grade in the LMS. The end of a wait is no change.
bool is_change(const Reported& old, const Reported& now) {
    return !old.is_waiting && (old.score != now.score || (now.score && old.max_score != now.max_score));
}

void begin(Ledger& ledger, const std::string& shard) {
    const auto count_of = [](const std::string& text) { return text.substr(text.find('/') + 1); };
    if (shard.empty() || ledger.shards.empty() || count_of(ledger.shards.front()) != count_of(shard) ||
        std::ranges::count(ledger.shards, shard) > 0) {
        ledger.run_start = ledger.history.size();
        ledger.shards.clear();
    }
    if (!shard.empty()) {
        ledger.shards.push_back(shard);
    }
}

}  // namespace

Ledger next_ledger(const Facts& facts, const Standing& standing, const Run& run, const std::string& shard) {
    Ledger next = facts.state.ledger;
    begin(next, shard);
    next.posted.clear();
    next.confirmed = standing.confirmed;
    const std::string points = points_digest(facts.assignment);
    std::set<const Reported*> continued;
    for (const StudentStanding& one : standing.students) {
        Reported& now = next.posted[one.student->id] = one.memory;
        now.penalty = in_words(one.lateness);
        now.points = points;
        if (!one.to_send.empty()) {
            next.offered_from.insert(facts.state.options.sheet.digest);
        }
        const Reported* const old = *continued.insert(one.student->before).first;
        if (old != nullptr && is_change(*old, now)) {
            next.history.push_back(
                {run.time, one.student->id, old->score, now.score, cause_of(*old, now, facts.state), run.user});
        }
    }
    for (const auto& [id, old] : facts.state.ledger.posted) {
        if (old.score && !continued.contains(&old)) {
            next.history.push_back({run.time, id, old.score, std::nullopt,
                                    "this is no student's own id under the present sheet and roster", run.user});
        }
    }
    return next;
}

}  // namespace coinflip::grader::batch
