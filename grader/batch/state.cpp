#include "batch/state.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/errors.hpp"
#include "batch/migration.hpp"
#include "result/names.hpp"

// The names of the fields are those of the stored format.
template <class T>
struct nlohmann::adl_serializer<std::optional<T>> {
    static void to_json(json& out, const std::optional<T>& value) { out = value ? json(*value) : json(); }
    static void from_json(const json& in, std::optional<T>& value) {
        value = in.is_null() ? std::nullopt : std::optional(in.get<T>());
    }
};

namespace coinflip::grader {

void to_json(nlohmann::json& json, Clock clock) { json = name_of(clock); }
void from_json(const nlohmann::json& json, Clock& clock) { clock = named<Clock>("clock", json.get<std::string>()); }

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Stamp, clock, value)

}  // namespace coinflip::grader

namespace coinflip::grader::lms {

void to_json(nlohmann::json& json, System system) { json = name_of(system); }
void from_json(const nlohmann::json& json, System& system) {
    system = named<System>("system", json.get<std::string>());
}

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Alias, label, value)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Person, id, name, aliases)

}  // namespace coinflip::grader::lms

namespace coinflip::grader::batch {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Input, path, digest)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Options, course, settings, deducts, seed, release, missing_is_zero, sheet, column,
                                   roster, similarity)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Attempt, number, system, anchor, owners, stamp, late, by_hand, doubt, source, file,
                                   problem, warnings, other_assignment, fault, is_mended, address, listed_at)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(ExportedFile, name, student, attempt, reason, routine)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Basis, attempt, score, max_score)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Posted, score, max_score, attempt, key, source, decision, basis, row, penalty)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Change, time, student, old_score, new_score, cause)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Ledger, posted, history, run_start, shards)

namespace {

constexpr int state_format = 2;

fs::path state_file(const Folder& folder) { return folder.state() / "state.json"; }

// A field that the file lacks keeps its default.
template <class T>
void complete(nlohmann::json& stored) {
    static const nlohmann::json defaults = T{};
    for (const auto& item : defaults.items()) {
        stored.emplace(item.key(), item.value());
    }
}

void read_state(const fs::path& file, State& state) {
    try {
        nlohmann::json json = nlohmann::json::parse(read_file(file));
        if (json.at("format") != state_format) {
            throw UsageError(file.string() + " has a format that this release does not know; use a later one");
        }
        complete<Options>(json.at("options"));
        std::for_each(json.at("attempts").begin(), json.at("attempts").end(), complete<Attempt>);
        std::for_each(json["ledger"].at("posted").begin(), json["ledger"].at("posted").end(), complete<Posted>);
        json.at("options").get_to(state.options);
        json.at("attempts").get_to(state.attempts);
        json.at("last_export").get_to(state.last_export);
        json.at("ledger").get_to(state.ledger);
    } catch (const Json::exception&) {
        throw UsageError(file.string() + " is damaged; restore it, or grade every export again into a new folder");
    }
}

}  // namespace

const std::string& Attempt::seeded_by() const { return std::ranges::min_element(owners, {}, &lms::Person::id)->id; }

intake::Submission State::submission_of(const Attempt& attempt) const {
    return {attempt.source.empty() ? std::nullopt : std::optional(store.get(attempt.source)), attempt.file,
            attempt.problem, attempt.warnings};
}

Attempt& State::add(Attempt attempt) {
    attempt.number = attempts.size() + 1;
    return attempts.emplace_back(std::move(attempt));
}

void fill_in(Attempt& attempt, const intake::Submission& found, Store& store) {
    attempt.source = found.source ? store.add(*found.source) : "";
    attempt.file = found.file;
    attempt.problem = found.problem;
    attempt.warnings = found.warnings;
    attempt.other_assignment = found.other_assignment;
}

State load_state(const Folder& folder) {
    // Read first: another shard may be adding attempts, and it raises this number last.
    const std::size_t expected = folder.attempts_seen();
    const bool may_be_old = folder.has_format_1();
    State state{Store(folder.state() / "files")};
    if (fs::exists(state_file(folder))) {
        read_state(state_file(folder), state);
    } else if (may_be_old) {
        migrate(folder, state);
    }
    if (state.attempts.size() < expected) {
        folder.refuse_for_lost_state(fmt::format("{} of {} attempts", expected - state.attempts.size(), expected));
    }
    for (const Attempt& attempt : state.attempts) {
        if (!attempt.source.empty() && !state.store.has(attempt.source)) {
            folder.refuse_for_lost_state(fmt::format("the source of attempt {}", attempt.number));
        }
    }
    return state;
}

void save(const Folder& folder, State& state) {
    state.store.flush();
    for (const auto& [attempt, grading] : std::exchange(state.migrated, {})) {
        save(folder, attempt, grading);
    }
    const nlohmann::json json{{"format", state_format},
                              {"options", state.options},
                              {"attempts", state.attempts},
                              {"last_export", state.last_export},
                              {"ledger", state.ledger}};
    update_file(state_file(folder), json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n");
    folder.record_attempts(state.attempts.size());
}

}  // namespace coinflip::grader::batch
