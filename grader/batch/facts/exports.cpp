#include "batch/facts/exports.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/errors.hpp"
#include "base/terminal.hpp"
#include "base/text.hpp"
#include "lms/lms.hpp"
#include "lms/unpack.hpp"
#include "result/names.hpp"
#include "tables/words.hpp"

namespace coinflip::grader::batch {
namespace {

Found examine(const lms::Unpacked& unpacked, const Assignment& assignment) {
    Found found{{.problem = unpacked.problem}, unpacked.fault};
    if (unpacked.problem.empty() && unpacked.fault.empty()) {
        try {
            found.submission = intake::find_submission(unpacked.files, assignment);
        } catch (const std::runtime_error& error) {
            found.fault = error.what();
        }
    }
    return found;
}

void require_own_assignment(const Export& exported, const fs::path& path, const std::string& assignment) {
    std::map<std::string, std::size_t> others;
    std::size_t own = 0;
    for (const Found& found : exported.found) {
        if (!found.submission.other_assignment.empty()) {
            ++others[found.submission.other_assignment];
        } else if (found.submission.source) {
            ++own;
        }
    }
    for (const auto& [other, count] : others) {
        if (count > own) {
            throw UsageError(
                fmt::format("{0} looks like an export of another assignment: {1} of its {2} submissions are for {3}, "
                            "and {4} for {5}. "
                            "Give the export of {5}, or run coinflip batch {3} into another folder",
                            path.string(), count, exported.found.size(), other, own, assignment));
        }
    }
}

std::string reason_for(const lms::ExportMember& member, const Found& found) {
    if (!found.submission.source) {
        return found.fault.empty() ? found.submission.problem : found.fault;
    }
    const std::string& file = found.submission.file;
    return (file + "/").starts_with(member.handed_in_as + "/") ? "" : "not needed: " + file + " was graded";
}

// A student whose email changed, but not their other id, still answers to the old one in overrides and the ledger.
void keep_former_ids(const lms::Person& old, lms::Person& fresh) {
    constexpr const char* label = "former id";
    const auto is_shared = [&](const lms::Alias& alias) {
        return std::ranges::count(fresh.aliases, alias.value, &lms::Alias::value) > 0;
    };
    if (std::ranges::none_of(old.aliases, is_shared) || !names_agree(old.name, fresh.name)) {
        return;
    }
    std::ranges::copy_if(old.aliases, std::back_inserter(fresh.aliases),
                         [&](const lms::Alias& alias) { return alias.label == label; });
    if (old.id != fresh.id) {
        fresh.aliases.push_back({label, old.id});
    }
}

// Finds an attempt again by its anchor and its source. One that came from no known export has only its owner's id.
class KnownAttempts {
public:
    explicit KnownAttempts(State& state) : state_(state) {
        for (const Attempt& attempt : state.attempts) {
            note(attempt);
        }
    }

    std::size_t take(Attempt fresh) {
        std::optional<std::size_t> number = number_of(fresh);
        if (!number) {
            number = state_.add(fresh).number;
            note(state_.attempt(*number));
        }
        Attempt& known = state_.attempts[*number - 1];
        fresh.number = known.number;
        // Copying an export renews its file dates.
        if (!known.anchor.empty() && fresh.stamp.clock == Clock::file_date) {
            fresh.stamp = known.stamp;
        }
        for (lms::Person& owner : fresh.owners) {
            for (const lms::Person& old : known.owners) {
                keep_former_ids(old, owner);
            }
        }
        fresh.listed_at = known.listed_at;
        fresh.listed_as_draft = known.listed_as_draft;
        known = fresh;
        for (const std::size_t other : by_anchor_[anchor_of(known)]) {
            Attempt& damaged = state_.attempts[other - 1];
            damaged.is_mended |= !damaged.fault.empty() && known.fault.empty();
        }
        return *number;
    }

private:
    static std::string anchor_of(const Attempt& attempt) { return name_of(attempt.system) + " " + attempt.anchor; }

    void note(const Attempt& attempt) {
        if (!attempt.anchor.empty()) {
            by_anchor_[anchor_of(attempt)].push_back(attempt.number);
        } else if (!attempt.by_hand) {
            by_owner_[attempt.seeded_by()].push_back(attempt.number);
        }
    }

    std::optional<std::size_t> number_of(const Attempt& fresh) {
        std::optional<std::size_t> same;
        for (const std::size_t number : by_anchor_[anchor_of(fresh)]) {
            const Attempt& known = state_.attempt(number);
            if (known.source == fresh.source && known.fault.empty() == fresh.fault.empty()) {
                same = same && fresh.stamp.is_before(known.stamp) ? same : number;
            }
        }
        // With other work dated between the two, the student has gone back to an earlier file. That is a new attempt.
        const auto lies_between = [&](std::size_t number) {
            const Stamp& other = state_.attempt(number).stamp;
            return !other.is_before(state_.attempt(*same).stamp) && number > *same && other.is_before(fresh.stamp);
        };
        if (same) {
            return std::ranges::any_of(by_anchor_[anchor_of(fresh)], lies_between) ? std::nullopt : same;
        }
        for (const std::size_t number : by_owner_[fresh.seeded_by()]) {
            const Attempt& known = state_.attempt(number);
            if (known.anchor.empty() && known.source == fresh.source && !fresh.stamp.is_before(known.stamp)) {
                return number;
            }
        }
        return std::nullopt;
    }

    State& state_;
    std::map<std::string, std::vector<std::size_t>> by_anchor_;
    std::map<std::string, std::vector<std::size_t>> by_owner_;
};

}  // namespace

Export read_export(const fs::path& folder_or_archive, const Assignment& assignment,
                   const std::set<std::string>& known_ids) {
    Export exported{lms::sort_export(lms::list_export(folder_or_archive), assignment.id, known_ids), {}};
    if (exported.sorted.works.empty()) {
        throw UsageError(folder_or_archive.string() +
                         " holds no submission; give an LMS's export, or a folder or archive for each student");
    }
    std::optional<TemporaryFolder> scratch;
    ProgressBar progress("Reading", exported.sorted.works.size());
    for (const lms::Unpacked& unpacked : lms::unpack(folder_or_archive, exported.sorted, scratch)) {
        exported.found.push_back(examine(unpacked, assignment));
        progress.advance();
    }
    require_own_assignment(exported, folder_or_archive, assignment.id);
    return exported;
}

void admit(const Export& exported, State& state) {
    // Where each file has an address of its own, feedback goes to the graded one.
    std::map<std::size_t, std::string> addresses;
    for (const lms::ExportMember& member : exported.sorted.members) {
        if (member.work && reason_for(member, exported.found[*member.work]).empty()) {
            addresses[*member.work] = member.address;
        }
    }
    KnownAttempts known(state);
    std::vector<std::size_t> numbers;
    state.export_date = 0;
    for (std::size_t index = 0; index < exported.found.size(); ++index) {
        const lms::Work& work = exported.sorted.works[index];
        if (work.stamp.clock == Clock::file_date && lms::lms_of(exported.sorted.system).sheet_has_times) {
            state.export_date = std::max(state.export_date, work.stamp.value);
        }
        Attempt attempt{.system = exported.sorted.system,
                        .anchor = printable_line(work.anchor),
                        .owners = work.people,
                        .stamp = work.stamp,
                        .late = work.late,
                        .could_be = work.could_be,
                        .fault = printable_line(exported.found[index].fault),
                        .address = addresses.contains(index) ? addresses.at(index) : work.address};
        fill_in(attempt, exported.found[index].submission, state.store);
        numbers.push_back(known.take(std::move(attempt)));
    }
    state.last_export.clear();
    for (const lms::ExportMember& member : exported.sorted.members) {
        if (!member.is_folder) {
            state.last_export.push_back(
                {printable_line(member.file), member.student, member.work ? numbers[*member.work] : 0,
                 printable_line(member.work ? reason_for(member, exported.found[*member.work]) : member.reason),
                 member.routine});
        }
    }
}

}  // namespace coinflip::grader::batch
