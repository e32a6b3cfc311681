// Blackboard. Its export names a file <assignment>_<username>_attempt_<date>_<file>, and adds a receipt to each
// attempt.
#include <algorithm>

#include "base/pattern.hpp"
#include "lms/lms.hpp"
#include "lms/sheet_reader.hpp"

namespace coinflip::grader::lms {
namespace {

// The assignment and the username may both hold underscores.
std::size_t username_start(const std::vector<std::string>& stems) {
    std::string_view shared = stems.front();
    for (const std::string& stem : stems) {
        shared = {shared.begin(), std::ranges::mismatch(shared, stem).in1};
    }
    return shared.rfind('_') + 1;
}

// The usernames that `stem` may end in, the longest first. None begins after `latest_start`.
std::vector<std::string> usernames_in(const std::string& stem, std::size_t latest_start,
                                      const std::set<std::string>& known_ids) {
    std::vector<std::string> known;
    for (std::size_t start = 1; start <= latest_start; ++start) {
        if (stem[start - 1] == '_' && known_ids.contains(stem.substr(start))) {
            known.push_back(stem.substr(start));
        }
    }
    return known.empty() ? std::vector{stem.substr(latest_start)} : known;
}

Owners blackboard_owners(const Top& top) {
    // The word "attempt" is translated with the site's language.
    static const Pattern pattern(R"((.+?_.+?)_[^_]+_(\d{4}(?:-\d\d){5})(?:\.txt|_(.+)))");
    static const Pattern receipt(R"([^:]*: *(.*?) *\(([^()]+)\)\s*)");
    Owners owners;
    std::vector<std::string> stems;
    std::map<std::string, Person> receipts;
    for (const auto& [name, entry] : top.entries) {
        const Pattern::Match parts = pattern.match(name);
        if (parts.empty()) {
            continue;
        }
        const std::string& stem = stems.emplace_back(parts[1].text);
        const bool is_receipt = !parts[3].matched;
        owners[name] = {.people = {{stem, ""}},
                        .anchor = stem + " " + parts[2].text,
                        .stamp = time_in(parts[2].text),
                        .file = parts[3].text,
                        .not_work = is_receipt ? "Blackboard's receipt" : ""};
        const Pattern::Match sender = receipt.match(is_receipt ? entry.first_line : "");
        if (!sender.empty() && stem.ends_with("_" + sender[2].text)) {
            receipts[stem] = {sender[2].text, sender[1].text};
        }
    }
    const std::size_t start = owners.empty() ? 0 : username_start(stems);
    for (auto& [name, owner] : owners) {
        Person& person = owner.people.front();
        if (const auto known = receipts.find(person.id); known != receipts.end()) {
            person = known->second;
        } else {
            const std::vector<std::string> usernames = usernames_in(person.id, start, top.known_ids);
            person = {usernames.front(), usernames.front()};
            owner.could_be.assign(usernames.begin() + 1, usernames.end());
        }
    }
    return owners;
}

// An assignment's column is "<title> [Total Pts: 100 Score] |<id>". A computed column has "up to" before its points.
void read_blackboard_sheet(SheetReader& reader) {
    static const Pattern with_id(R"(.*\[.*\] ?\|\d+)");
    GradeSheet& sheet = reader.sheet();
    const std::optional<std::size_t> id = reader.column("Username");
    // Other words would hide a column's points, and so send scores that are not scaled.
    if (std::ranges::any_of(reader.titles(), [](const std::string& title) {
            return !with_id.match(title).empty() && title.find("[Total Pts: ") == std::string::npos;
        })) {
        throw UsageError(
            "it looks like Blackboard's, in another language. Set Blackboard to English, and download it again");
    }
    if (id) {
        reader.find_students(*id, reader.columns({"First Name", "Last Name"}), reader.columns({"Student ID"}));
        reader.find_grade_columns(R"(.*\[Total Pts: (?!up to)([^ \]]*).*|(?!.*\[Total Pts: ).*\|.*)");
        sheet.sent_before_grade = reader.columns({"Last Name", "First Name", "Username"});
        sheet.sent_after_grade = reader.columns({"Feedback to Learner", "Feedback Format"});
        sheet.comments = reader.column("Feedback to Learner");
        sheet.mark = sheet.table.separator == ';' ? std::nullopt : std::optional('.');
    }
}

}  // namespace

const Lms blackboard{.system = System::blackboard,
                     .owners = blackboard_owners,
                     .read_sheet = read_blackboard_sheet,
                     .ending_for_tabs = ".xls",
                     .how_to_send_sheet = "In Grade Center > Work Offline > Upload."};

}  // namespace coinflip::grader::lms
