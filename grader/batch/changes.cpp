#include "batch/changes.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <ctime>

namespace coinflip::grader::batch {
namespace {

std::string work_in_words(std::size_t attempt) {
    return attempt == 0 ? "no submission" : fmt::format("attempt {}", attempt);
}

std::string cause_of(const Posted& old, const Posted& now, const State& state) {
    std::vector<std::string> causes;
    const auto differs = [&](std::string Key::*part) {
        return !(old.key.*part).empty() && !(now.key.*part).empty() && old.key.*part != now.key.*part;
    };
    if (old.attempt != now.attempt) {
        const bool is_new = now.attempt > old.attempt && old.decision == now.decision;
        const char* const kind = !is_new                              ? ""
                                 : state.attempt(now.attempt).by_hand ? ", a file added by hand,"
                                                                      : ", a new submission,";
        causes.push_back(
            fmt::format("{}{} counts in place of {}", work_in_words(now.attempt), kind, work_in_words(old.attempt)));
    } else if (differs(&Key::seed)) {
        causes.emplace_back("the seed changed");
    }
    if (differs(&Key::settings)) {
        causes.emplace_back("the course settings changed");
    }
    if (differs(&Key::grader)) {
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
        causes.emplace_back(now.attempt == 0 ? "the rule for missing work no longer gives this score"
                                             : "it was regraded");
    }
    return fmt::format("{}", fmt::join(causes, "; "));
}

std::string count_of(const std::string& shard) { return shard.substr(shard.find('/') + 1); }

}  // namespace

Bookkeeper::Bookkeeper(const State& state, const std::vector<Student>& students, const std::string& shard)
    : state_(state), next_(state.ledger), time_(Stamp{Clock::utc, std::time(nullptr)}.text()) {
    next_.posted.clear();
    if (shard.empty() || next_.shards.empty() || count_of(next_.shards.front()) != count_of(shard) ||
        std::ranges::count(next_.shards, shard) > 0) {
        next_.run_start = next_.history.size();
        next_.shards.clear();
    }
    if (!shard.empty()) {
        next_.shards.push_back(shard);
    }
    const Directory directory(students);
    for (const auto& [id, posted] : state.ledger.posted) {
        if (const std::set<std::size_t> places = directory.find(id); places.size() == 1) {
            std::string& former = former_id_[students[*places.begin()].id];
            former = former == students[*places.begin()].id ? former : id;
        }
    }
}

const Posted* Bookkeeper::before(const Student& student) const {
    const auto former = former_id_.find(student.id);
    return former == former_id_.end() ? nullptr : &state_.ledger.posted.at(former->second);
}

void Bookkeeper::record(const std::string& id, const Posted& old, std::optional<double> score,
                        const std::string& cause) {
    if (old.score) {
        next_.history.push_back({time_, id, old.score, score, cause});
    }
}

// The same points out of another maximum are another grade in the LMS.
void Bookkeeper::post(const Student& student, const Posted& now) {
    next_.posted[student.id] = now;
    if (const Posted* const old = before(student);
        old != nullptr && (old->score != now.score || (old->max_score != now.max_score && now.score > 0))) {
        record(student.id, *old, now.score, cause_of(*old, now, state_));
    }
}

Ledger Bookkeeper::finish() {
    std::set<std::string> continued;
    for (const auto& [id, former] : former_id_) {
        continued.insert(former);
    }
    for (const auto& [id, old] : state_.ledger.posted) {
        if (!continued.contains(id)) {
            record(id, old, std::nullopt, "this is no student's own id under the present sheet and roster");
        }
    }
    return std::move(next_);
}

std::string score_text(std::optional<double> score) { return score ? fmt::format("{:.12g}", *score) : ""; }

std::string in_words(const Change& change) {
    return fmt::format("{}: {} to {}: {}", change.student, score_text(change.old_score),
                       change.new_score ? score_text(change.new_score) : "no score", change.cause);
}

}  // namespace coinflip::grader::batch
