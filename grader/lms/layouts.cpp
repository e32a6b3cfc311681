#include "lms/layouts.hpp"

#include <algorithm>
#include <regex>

#include "base/text.hpp"
#include "lms/addresses.hpp"

namespace coinflip::grader::lms {
namespace {

bool matches(const std::string& name, std::smatch& parts, const std::regex& pattern) {
    return name.size() <= longest_name && std::regex_match(name, parts, pattern);
}

// Blackboard joins the assignment and the username with an underscore, and both may hold more of them.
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

}  // namespace

// The number is a participant's or a team's, and only the worksheet tells which. The default team has none.
Claims moodle_claims(const Top& top) {
    const std::regex pattern(R"((.*?)_(?:(\d+)_|_)?assignsubmission_([a-z]+)_?(.*))");
    Claims claims;
    for (const auto& [name, entry] : top) {
        if (std::smatch parts; matches(name, parts, pattern)) {
            const std::string id = parts[2].matched ? parts[2] : parts[1];
            claims[name] = {.people = {{id, parts[1]}},
                            .anchor = id,
                            .file = parts[4],
                            .not_work = parts[3] == "file" ? "" : "online text or a comment, not a file",
                            .address = parts[2].matched ? moodle_address({id, parts[1]}) : ""};
        }
    }
    return claims;
}

Claims blackboard_claims(const Top& top, const std::set<std::string>& known_ids) {
    // The word "attempt" is translated with the site's language.
    const std::regex pattern(R"((.+?_.+?)_[^_]+_(\d{4}(?:-\d\d){5})(?:\.txt|_(.+)))");
    const std::regex receipt(R"([^:]*: *(.*?) *\(([^()]+)\)\s*)");
    Claims claims;
    std::vector<std::string> stems;
    std::map<std::string, Person> receipts;
    for (const auto& [name, entry] : top) {
        std::smatch parts;
        if (!matches(name, parts, pattern)) {
            continue;
        }
        const std::string& stem = stems.emplace_back(parts[1]);
        const bool is_receipt = !parts[3].matched;
        claims[name] = {.people = {{stem, ""}},
                        .anchor = stem + " " + parts.str(2),
                        .stamp = time_in(parts.str(2)),
                        .file = parts[3],
                        .not_work = is_receipt ? "Blackboard's receipt" : ""};
        if (is_receipt && matches(entry.first_line, parts, receipt) && stem.ends_with("_" + parts.str(2))) {
            receipts[stem] = {parts[2], parts[1]};
        }
    }
    if (claims.empty()) {
        return claims;
    }
    const std::size_t start = username_start(stems);
    for (auto& [name, claim] : claims) {
        Person& person = claim.people.front();
        if (const auto known = receipts.find(person.id); known != receipts.end()) {
            person = known->second;
            continue;
        }
        const std::vector<std::string> usernames = usernames_in(person.id, start, known_ids);
        person = {usernames.front(), usernames.front()};
        if (usernames.size() > 1) {
            claim.doubt = name + " has no receipt, and could also be the file of " + usernames.back() + ".";
        }
    }
    return claims;
}

// The first number is the user's and the second the assignment's.
Claims brightspace_claims(const Top& top) {
    const std::regex pattern(R"((\d+)-\d+ - (.+?) ?- ((?:(?! - ).)*\d{4}(?:(?! - ).)*)(?: - (.+))?)");
    Claims claims;
    for (const auto& [name, entry] : top) {
        if (std::smatch parts; matches(name, parts, pattern)) {
            const Stamp stamp = time_in(parts.str(3));
            claims[name] = {
                .people = {{parts[1], parts[2]}},
                .anchor = parts.str(1) + " " + parts.str(3),
                .stamp = stamp,
                .file = parts[4],
                .doubt = stamp.clock == Clock::none
                             ? "The time '" + parts.str(3) + "' could not be read, so attempts may be out of order."
                             : "",
                .address = brightspace_address({name.begin(), parts[3].second}, !parts[4].matched)};
        }
    }
    return claims;
}

Claims sakai_claims(const Top& top, const std::string& wrapper) {
    constexpr const char* attachments = "Submission attachment(s)";
    const std::regex submitter(R"((?:^|; )([^;]*?) ?\(([^()]+)\)(?=$|; ))");
    Claims claims;
    for (const auto& named : top) {
        const auto& [name, entry] = named;
        const auto time = entry.children.find("timestamp.txt");
        if (name.size() > longest_name || (time == entry.children.end() && !entry.children.contains(attachments) &&
                                           !entry.children.contains("Feedback Attachment(s)"))) {
            continue;
        }
        Claim claim{.people = {}, .anchor = "", .only_under = std::string(attachments) + "/"};
        if (time != entry.children.end()) {
            claim.stamp = time_in(trim(time->second));
            claim.stamp.clock = claim.stamp.clock == Clock::none ? Clock::none : Clock::utc;  // Also with no zone.
        }
        for (std::sregex_iterator found(name.begin(), name.end(), submitter); found != std::sregex_iterator();
             ++found) {
            claim.people.push_back({(*found)[2], (*found)[1]});
        }
        if (!claim.people.empty()) {
            claim.anchor = claim.people.front().id + " " + claim.stamp.text();
            claim.address = sakai_address(wrapper, claim.people);
            claims[name] = claim;
        }
    }
    return claims;
}

Claims gradescope_claims(const Top& top, const std::map<std::string, Submitters>& metadata) {
    Claims claims;
    for (const auto& [folder, submitters] : metadata) {
        if (top.contains(folder) && !submitters.people.empty()) {
            claims[folder] = {.people = submitters.people, .anchor = folder, .stamp = time_in(submitters.created_at)};
        }
    }
    return claims;
}

Claims plain_claims(const Top& top) {
    const std::regex work(R"((.+?)(\.(zip|7z|rar|tar|tgz|gz|bz2|xz|zst|cpp|cc|cxx|pdf|docx?)|\.cpp\.txt)+)",
                          std::regex::icase);
    Claims claims;
    for (const auto& [name, entry] : top) {
        if (entry.is_folder) {
            claims[name] = {.people = {{name, name}}, .anchor = name};
        } else if (std::smatch parts; matches(name, parts, work)) {
            claims[name] = {.people = {{parts[1], parts[1]}}, .anchor = parts[1], .file = name};
        }
    }
    return claims;
}

}  // namespace coinflip::grader::lms
