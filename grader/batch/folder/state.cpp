#include "batch/folder/state.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/errors.hpp"
#include "batch/folder/migration.hpp"
#include "catalog/settings.hpp"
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
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Attempt, number, system, anchor, owners, stamp, late, by_hand, could_be, source,
                                   file, problem, warnings, other_assignment, fault, is_mended, address, listed_at,
                                   passed_over, listed_as_draft)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(ExportedFile, name, student, attempt, reason, routine)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(OverriddenWork, attempt, score, max_score)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Offer, grade, share)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Reported, score, max_score, attempt, key, source, decision, basis, row, penalty,
                                   points, is_waiting, offered, held_cell, confirmed)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Change, time, student, old_score, new_score, cause, user)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Run, time, user, command)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Ledger, posted, history, run_start, shards, runs, confirmed, offered_from)

namespace {

constexpr int state_format = 3;

fs::path state_file(const Folder& folder) { return folder.state() / "state.json"; }

// A field that the file lacks keeps its default.
template <class T>
void complete(nlohmann::json& stored) {
    static const nlohmann::json defaults = T{};
    for (const auto& item : defaults.items()) {
        stored.emplace(item.key(), item.value());
    }
}

// Whether all its numbers and names lead somewhere.
bool is_consistent(const State& state) {
    const auto is_digest = [](const std::string& name) {
        return name.find_first_not_of("0123456789abcdef") == std::string::npos;
    };
    const std::size_t count = state.attempts.size();
    std::size_t number = 0;
    const auto is_sound = [&](const Attempt& one) {
        constexpr std::int64_t year_10000 = 253'402'300'800;
        const auto is_in_range = [](Stamp time) {
            return time.clock == Clock::upload_number || (time.value > -year_10000 && time.value < year_10000);
        };
        return one.number == ++number && !one.owners.empty() && is_digest(one.source) && is_in_range(one.stamp) &&
               is_in_range(one.listed_at);
    };
    Assignment of_no_course;
    apply_settings(of_no_course, parse_json(state.options.settings));
    return std::ranges::all_of(state.attempts, is_sound) && is_digest(state.options.sheet.digest) &&
           is_digest(state.options.roster.digest) && state.ledger.run_start <= state.ledger.history.size() &&
           std::ranges::all_of(state.last_export, [&](const ExportedFile& file) { return file.attempt <= count; }) &&
           std::ranges::all_of(state.ledger.posted, [&](const auto& one) { return one.second.attempt <= count; });
}

// Returns its format, or 0 if it is damaged.
int read_state(const std::string& text, State& state) try {
    require_shallow(text);
    nlohmann::json json = nlohmann::json::parse(text);
    const int format = json.at("format");
    if (format != 2 && format != state_format) {
        return format;
    }
    for (nlohmann::json& attempt : json.at("attempts")) {
        // Format 2 kept a sentence in place of the other owners.
        if (const std::string doubt = attempt.value("doubt", ""); !doubt.empty() && !doubt.starts_with("The time")) {
            attempt["could_be"] = {"another student"};
        }
        complete<Attempt>(attempt);
    }
    nlohmann::json& ledger = json.at("ledger");
    std::for_each(ledger.at("posted").begin(), ledger.at("posted").end(), complete<Reported>);
    std::for_each(ledger.at("history").begin(), ledger.at("history").end(), complete<Change>);
    complete<Ledger>(ledger);
    complete<Options>(json.at("options"));
    json.at("options").get_to(state.options);
    json.at("attempts").get_to(state.attempts);
    json.at("last_export").get_to(state.last_export);
    state.export_date = json.value("export_date", std::int64_t{0});
    state.exported_at = json.value("exported_at", std::int64_t{0});
    ledger.get_to(state.ledger);
    return is_consistent(state) ? format : 0;
} catch (const std::exception&) {
    return 0;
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
    attempt.passed_over = found.passed_over;
}

State load_state(const Folder& folder) {
    // Read first: another shard may be adding attempts, and it raises this number last.
    const std::size_t expected = folder.attempts_seen();
    const bool may_be_old = folder.has_format_1();
    State state{Store(folder.state() / "files")};
    const fs::path file = state_file(folder);
    const bool has_file = fs::exists(file);
    const int format = has_file ? read_state(read_input(file), state) : state_format;
    if (format > state_format) {
        throw UsageError(file.string() + " has a format that this release does not know; use a later one");
    }
    if (format < 2) {
        throw UsageError(file.string() + " is damaged; restore it, or grade every export again into a new folder");
    }
    if (!has_file && may_be_old) {
        migrate_format_1(folder, state);
    }
    if (format == 2 || (!has_file && may_be_old)) {
        recover_offers(state);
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

bool save(const Folder& folder, State& state) {
    state.store.flush();
    for (const auto& [attempt, grading] : std::exchange(state.migrated, {})) {
        save(folder, attempt, grading);
    }
    const nlohmann::json json{{"format", state_format},
                              {"options", state.options},
                              {"attempts", state.attempts},
                              {"last_export", state.last_export},
                              {"exported_at", state.exported_at},
                              {"export_date", state.export_date},
                              {"ledger", state.ledger}};
    const bool has_changed =
        update_file(state_file(folder), json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n");
    folder.record_attempts(state.attempts.size());
    return has_changed;
}

}  // namespace coinflip::grader::batch
