// Canvas joins a name, a user id, an attachment id and a file name with underscores. A group's name may end in a number
// and a file's name may start with one, so "team_2_102_9002_bloom.cpp" has two readings.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "base/pattern.hpp"
#include "lms/addresses.hpp"
#include "lms/layouts.hpp"

namespace coinflip::grader::lms {
namespace {

struct CanvasName {
    std::string name;
    std::string user;
    std::int64_t attachment = 0;  // 0 for a text entry or a link.
    std::string file;
    bool late = false;
};

struct Readings {
    std::vector<CanvasName> all;
    std::string numbers;  // What the readings share.
};

Readings readings_of(const std::string& whole) {
    static const Pattern anonymous(R"((LATE_)?anon_([A-Za-z0-9]+)_(?:(\d{1,18})_(.+)|(?:text|link)\.html))");
    static const Pattern named(
        R"((?:(.*?)_)??(LATE_|late_)?((?:\d{1,18}_){2,}(?=.)|\d+_(?=(?:text|link)\.html$))(.+))");
    if (const Pattern::Match parts = anonymous.match(whole); !parts.empty()) {
        return {{{"anon", parts[2].text, parts[3].matched ? std::stoll(parts[3].text) : 0, parts[4].text,
                  parts[1].matched}},
                parts[2].text + "_" + parts[3].text};
    }
    const Pattern::Match parts = named.match(whole);
    if (parts.empty()) {
        return {};
    }
    Readings readings{{}, parts[3].text};
    std::string name = parts[1].text;
    std::string rest = parts[3].text + parts[4].text;
    const auto take_field = [&] { return std::exchange(rest, rest.substr(rest.find('_') + 1)); };
    for (auto left = std::ranges::count(readings.numbers, '_'); left > 0; --left) {
        const std::string from_user = take_field();
        const std::string user = from_user.substr(0, from_user.find('_'));
        if (left > 1) {
            readings.all.push_back({name, user, std::stoll(rest), rest.substr(rest.find('_') + 1), parts[2].matched});
        } else if (rest == "text.html" || rest == "link.html") {
            readings.all.push_back({name, user, 0, "", parts[2].matched});
        }
        if (parts[2].matched) {
            break;  // The user's id follows LATE.
        }
        name += "_" + user;
    }
    // In "team_2_3_LATE_102_9002_x.cpp" the first numbers belong to the name.
    if (const std::size_t late = whole.find("_LATE_"); late != std::string::npos && late > parts[1].text.size()) {
        if (Readings later = readings_of(whole.substr(late)); !later.all.empty()) {
            later.all.front().name = whole.substr(0, late);
            return later;
        }
    }
    return readings;
}

// Attachment ids grow with time, so those of one assignment are of one size. With nothing to compare, the largest is
// it.
CanvasName likeliest(const std::vector<CanvasName>& readings, std::optional<std::int64_t> usual) {
    return std::ranges::min(readings, {}, [&](const CanvasName& one) {
        const double size = std::log1p(static_cast<double>(one.attachment));
        return usual ? std::abs(size - std::log1p(static_cast<double>(*usual))) : -size;
    });
}

struct Upload {
    CanvasName name;
    std::string numbers;
    Claim* claim = nullptr;
};

// Two exports may have been unpacked into one folder. Canvas calls a second upload of name.cpp name-1.cpp, so the
// newest file of each name belongs to the last attempt, the one before it to the attempt before, and so on.
void sort_into_attempts(std::vector<Upload>& uploads) {
    static const Pattern resubmission(R"(-\d+(\.[^.]*)?$)");
    std::ranges::stable_sort(uploads, std::greater{}, [](const Upload& one) { return one.name.attachment; });
    std::map<std::string, std::size_t> newer;
    std::vector<const Upload*> newest_of_attempt;
    for (const Upload& upload : uploads) {
        const std::size_t age = newer[resubmission.replace_all(upload.name.file, "$1")]++;
        if (age == newest_of_attempt.size()) {
            newest_of_attempt.push_back(&upload);
        }
        const Upload& newest = *newest_of_attempt[age];
        upload.claim->anchor = newest.numbers;
        upload.claim->stamp = {newest.name.attachment > 0 ? Clock::upload_number : Clock::none, newest.name.attachment};
    }
}

}  // namespace

Claims canvas_claims(const Top& top, const std::set<std::string>& known_ids) {
    std::map<std::string, Readings> files;
    std::optional<std::int64_t> usual;
    for (const auto& [whole, entry] : top) {
        Readings readings = entry.is_folder ? Readings{} : readings_of(whole);
        const auto is_known = [&](const CanvasName& one) { return known_ids.contains(one.user); };
        if (std::ranges::any_of(readings.all, is_known)) {
            std::erase_if(readings.all, std::not_fn(is_known));
        }
        if (readings.all.size() == 1 && readings.all.front().attachment > 0) {
            usual = readings.all.front().attachment;
        }
        if (!readings.all.empty()) {
            files.emplace(whole, std::move(readings));
        }
    }
    Claims claims;
    std::map<std::string, std::vector<Upload>> by_user;
    for (const auto& [whole, readings] : files) {
        const CanvasName name = likeliest(readings.all, usual);
        Claim& claim = claims[whole] = {.people = {{name.user, name.name}},
                                        .anchor = "",
                                        .file = name.file,
                                        .not_work = name.file.empty() ? "a text entry or a link, not a file" : "",
                                        .late = name.late,
                                        .address = canvas_address({name.user, name.name}, name.attachment)};
        if (readings.all.size() > 1) {
            claim.doubt =
                fmt::format("{} could be read as another user's file. It was taken for user {}'s.", whole, name.user);
        }
        std::vector<Upload>& uploads = by_user[name.user];
        // In alice_2026_01_hw.zip and bob_2026_01_hw.zip the number is no id.
        if (!uploads.empty() && uploads.front().name.name != name.name && !known_ids.contains(name.user)) {
            return {};
        }
        uploads.push_back({name, readings.numbers, &claim});
    }
    for (auto& [user, uploads] : by_user) {
        sort_into_attempts(uploads);
    }
    return claims;
}

}  // namespace coinflip::grader::lms
