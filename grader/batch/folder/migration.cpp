#include "batch/folder/migration.hpp"

#include <algorithm>
#include <set>

#include "base/errors.hpp"
#include "batch/facts/overrides.hpp"
#include "lms/export.hpp"
#include "result/json.hpp"
#include "result/names.hpp"
#include "tables/numbers.hpp"
#include "tables/titled_table.hpp"

namespace coinflip::grader::batch {
namespace {

using OldRow = std::map<std::string, std::string>;  // By column.

std::vector<OldRow> old_table(const fs::path& file) {
    const TitledTable table = read_titled_table(
        fs::exists(file) ? read_input(file) : "", file.string(),
        [](const std::string& title) { return title == "student_id"; }, "student_id");
    std::vector<OldRow> rows;
    for (const Record& record : table.records) {
        OldRow& row = rows.emplace_back();
        for (std::size_t column = 0; column < table.titles.size(); ++column) {
            row[table.titles[column]] = record.cells[column];
        }
    }
    return rows;
}

std::set<fs::path> old_entries(const Folder& folder) {
    std::set<fs::path> files;
    std::error_code none_there;
    for (const fs::directory_entry& file : fs::directory_iterator(folder.state() / "entries", none_there)) {
        if (!file.path().filename().string().starts_with('.')) {
            files.insert(file.path());
        }
    }
    return files;
}

std::string stored_source(const Json& record, Store& store) {
    return record.at("source").is_null() ? "" : store.add(record.at("source"));
}

void recover_options(const Folder& folder, const std::string& id, const Result& result, Options& options) {
    const fs::path feedback = folder.path() / student_folder(id) / "feedback.html";
    Json checks = Json::object();
    for (const CheckResult& check : result.checks) {
        checks[check.id] = {{"points", check.max_score}, {"visibility", name_of(check.visibility)}};
        if (check.visibility != Visibility::visible && fs::exists(feedback)) {
            options.release |= read_file(feedback).find(" " + check.id + "<") != std::string::npos;
        }
    }
    options.settings = json_line(Json{{"checks", checks}});
    options.seed = result.secret_fingerprint.empty() ? result.seed : std::nullopt;
}

// Null if there is none, or it is damaged.
Json grading_in(const fs::path& file) {
    try {
        Json grading = parse_json(read_file(file));
        static_cast<void>(parse_result(json_line(grading.at("result"))));
        return grading;
    } catch (const std::exception&) {
        return {};
    }
}

// The members of a group each had a copy of one entry.
class Migration {
public:
    Migration(const Folder& folder, State& state) : folder_(folder), state_(state) {}

    void take(const fs::path& file) {
        const Json entry = parse_json(read_file(file));
        const std::string id = entry.at("id");
        const std::string source = stored_source(entry, state_.store);
        Reported& posted = state_.ledger.posted[id];
        if (const Json grading = grading_in(folder_.state() / "gradings" / file.filename()); grading.is_object()) {
            const Result result = parse_result(json_line(grading.at("result")));
            posted.source = stored_source(grading, state_.store);
            posted.attempt = attempt_of(entry, posted.source).number;
            posted.basis = OverriddenWork{posted.attempt, result.score, result.max_score};
            posted.key.grader = "1.0.0";
            state_.migrated[posted.attempt] = {posted.key, result};
            recover_options(folder_, id, result, state_.options);
        }
        attempt_of(entry, source).fault = entry.at("fault");
    }

private:
    Attempt& attempt_of(const Json& entry, const std::string& source) {
        std::size_t& number = numbers_[{entry.at("seeded_by"), source}];
        if (number == 0) {
            number = state_
                         .add({.anchor = "",
                               .owners = {},
                               .late = entry.at("late"),
                               .source = source,
                               .file = entry.at("file"),
                               .problem = entry.at("problem"),
                               .warnings = entry.at("warnings").get<std::vector<std::string>>()})
                         .number;
        }
        Attempt& attempt = state_.attempts[number - 1];
        if (const std::string id = entry.at("id"); std::ranges::count(attempt.owners, id, &lms::Person::id) == 0) {
            attempt.owners.push_back({id, entry.at("name")});
        }
        return attempt;
    }

    const Folder& folder_;
    State& state_;
    std::map<std::pair<std::string, std::string>, std::size_t> numbers_;
};

// The names in the last export tell the LMS and, for most, how new each entry is.
void recover_stamps(const Folder& folder, State& state) {
    lms::Listing listing;
    for (OldRow& row : old_table(folder.path() / "files.csv")) {
        listing.members.push_back({row["file"]});
        state.last_export.push_back({row["file"], row["student_id"], 0, row["reason"], true});
    }
    const lms::SortedExport sorted = lms::sort_export(listing, folder.assignment(), {});
    std::map<std::string, Stamp> newest;
    for (const lms::Work& work : sorted.works) {
        Stamp& stamp = newest[work.people.front().id];
        stamp = work.stamp.is_before(stamp) ? stamp : work.stamp;
    }
    for (Attempt& attempt : state.attempts) {
        if (const auto found = newest.find(attempt.seeded_by()); found != newest.end()) {
            attempt.system = sorted.system;
            attempt.stamp = found->second;
        }
    }
}

void recover_scores(const Folder& folder, State& state) {
    const Overrides overrides = read_overrides(folder.path());
    for (OldRow& row : old_table(folder.path() / "grades.csv")) {
        const auto found = state.ledger.posted.find(row["student_id"]);
        if (found == state.ledger.posted.end()) {
            folder.refuse_for_lost_state("the student " + row["student_id"]);
        }
        Reported& posted = found->second;
        posted.score = number_in(row["score"], '.');
        posted.max_score = number_in(row["max_score"], '.').value_or(0);
        const auto decision = std::ranges::find(overrides.rows, found->first, &Override::student);
        const bool is_same = decision != overrides.rows.end() && decision->reason == row["override"];
        posted.decision = is_same ? decision->in_words() : row["override"];
    }
}

}  // namespace

void migrate_format_1(const Folder& folder, State& state) {
    state.options.deducts = false;
    Migration migration(folder, state);
    for (const fs::path& file : old_entries(folder)) {
        try {
            migration.take(file);
        } catch (const Json::exception&) {
            throw UsageError(file.string() + " is damaged; restore it, or grade every export again into a new folder");
        }
    }
    recover_scores(folder, state);
    recover_stamps(folder, state);
}

void recover_offers(State& state) {
    const auto offer = [&](const std::string& id, std::optional<double> score) {
        const auto reported = state.ledger.posted.find(id);
        if (score && reported != state.ledger.posted.end() && reported->second.max_score > 0) {
            reported->second.offered.push_back({"", *score / reported->second.max_score});
        }
    };
    for (const Change& change : state.ledger.history) {
        offer(change.student, change.old_score);
    }
    for (const auto& [id, reported] : state.ledger.posted) {
        offer(id, reported.score);
    }
    state.ledger.offered_from = {state.options.sheet.digest};
}

}  // namespace coinflip::grader::batch
