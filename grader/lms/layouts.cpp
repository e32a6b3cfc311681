#include "lms/layouts.hpp"

#include <algorithm>

#include "base/pattern.hpp"
#include "base/text.hpp"
#include "lms/addresses.hpp"

namespace coinflip::grader::lms {
namespace {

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
    const Pattern pattern(R"((.*?)_(?:(\d+)_|_)?assignsubmission_([a-z]+)_?(.*))");
    Claims claims;
    for (const auto& [name, entry] : top) {
        if (const Pattern::Match parts = pattern.match(name); !parts.empty()) {
            const std::string id = parts[2].matched ? parts[2].text : parts[1].text;
            claims[name] = {.people = {{id, parts[1].text}},
                            .anchor = id,
                            .file = parts[4].text,
                            .not_work = parts[3].text == "file" ? "" : "online text or a comment, not a file",
                            .address = parts[2].matched ? moodle_address({id, parts[1].text}) : ""};
        }
    }
    return claims;
}

Claims blackboard_claims(const Top& top, const std::set<std::string>& known_ids) {
    // The word "attempt" is translated with the site's language.
    const Pattern pattern(R"((.+?_.+?)_[^_]+_(\d{4}(?:-\d\d){5})(?:\.txt|_(.+)))");
    const Pattern receipt(R"([^:]*: *(.*?) *\(([^()]+)\)\s*)");
    Claims claims;
    std::vector<std::string> stems;
    std::map<std::string, Person> receipts;
    for (const auto& [name, entry] : top) {
        const Pattern::Match parts = pattern.match(name);
        if (parts.empty()) {
            continue;
        }
        const std::string& stem = stems.emplace_back(parts[1].text);
        const bool is_receipt = !parts[3].matched;
        claims[name] = {.people = {{stem, ""}},
                        .anchor = stem + " " + parts[2].text,
                        .stamp = time_in(parts[2].text),
                        .file = parts[3].text,
                        .not_work = is_receipt ? "Blackboard's receipt" : ""};
        const Pattern::Match sender = receipt.match(is_receipt ? entry.first_line : "");
        if (!sender.empty() && stem.ends_with("_" + sender[2].text)) {
            receipts[stem] = {sender[2].text, sender[1].text};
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
    const Pattern pattern(R"((\d+)-\d+ - (.+?) ?- ((?:(?! - ).)*\d{4}(?:(?! - ).)*)(?: - (.+))?)");
    Claims claims;
    for (const auto& [name, entry] : top) {
        if (const Pattern::Match parts = pattern.match(name); !parts.empty()) {
            const Stamp stamp = time_in(parts[3].text);
            claims[name] = {
                .people = {{parts[1].text, parts[2].text}},
                .anchor = parts[1].text + " " + parts[3].text,
                .stamp = stamp,
                .file = parts[4].text,
                .doubt = stamp.clock == Clock::none
                             ? "The time '" + parts[3].text + "' could not be read, so attempts may be out of order."
                             : "",
                .address = brightspace_address(name.substr(0, parts[3].end), !parts[4].matched)};
        }
    }
    return claims;
}

Claims sakai_claims(const Top& top, const std::string& wrapper) {
    constexpr const char* attachments = "Submission attachment(s)";
    const Pattern submitter(R"((?:^|; )([^;]*?) ?\(([^()]+)\)(?=$|; ))");
    Claims claims;
    for (const auto& named : top) {
        const auto& [name, entry] = named;
        const auto time = entry.children.find("timestamp.txt");
        if (time == entry.children.end() && !entry.children.contains(attachments) &&
            !entry.children.contains("Feedback Attachment(s)")) {
            continue;
        }
        Claim claim{.people = {}, .anchor = "", .only_under = std::string(attachments) + "/"};
        if (time != entry.children.end()) {
            claim.stamp = time_in(trim(time->second));
            claim.stamp.clock = claim.stamp.clock == Clock::none ? Clock::none : Clock::utc;  // Also with no zone.
        }
        for (const Pattern::Match& parts : submitter.find_all(name)) {
            claim.people.push_back({parts[2].text, parts[1].text});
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
    const Pattern work(R"((.+?)(\.(zip|7z|rar|tar|tgz|gz|bz2|xz|zst|cpp|cc|cxx|pdf|docx?)|\.cpp\.txt)+)",
                       Pattern::Case::ignored);
    Claims claims;
    for (const auto& [name, entry] : top) {
        if (entry.is_folder) {
            claims[name] = {.people = {{name, name}}, .anchor = name};
        } else if (const Pattern::Match parts = work.match(name); !parts.empty()) {
            claims[name] = {.people = {{parts[1].text, parts[1].text}}, .anchor = parts[1].text, .file = name};
        }
    }
    return claims;
}

}  // namespace coinflip::grader::lms
