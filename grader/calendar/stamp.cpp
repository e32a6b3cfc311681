#include "calendar/stamp.hpp"

#include <fmt/chrono.h>

#include <chrono>

#include "base/pattern.hpp"
#include "base/text.hpp"

namespace coinflip::grader {
namespace {

int number_of(const Pattern::Group& digits) { return digits.matched ? std::stoi(digits.text) : 0; }

Stamp local_time(int year, int month, int day, int hour, int minute, int second) {
    const std::chrono::year_month_day date{std::chrono::year(year), std::chrono::month(static_cast<unsigned>(month)),
                                           std::chrono::day(static_cast<unsigned>(day))};
    if (!date.ok() || hour > 23 || minute > 59 || second > 60) {
        return {};
    }
    const std::int64_t days = std::chrono::sys_days(date).time_since_epoch().count();
    return {Clock::local_time, (((((days * 24) + hour) * 60) + minute) * 60) + second};
}

// `ahead` gets the seconds by which its zone is ahead of UTC.
Stamp time_in_figures(const std::string& text, int& ahead) {
    static const Pattern pattern(R"((\d{4})-?(\d\d)-?(\d\d)[-t ]?(\d\d)[-:]?(\d\d)(?:[-:]?(\d\d))?(?:\.\d+|\d{3})?)"
                                 R"( ?(z|utc|([-+])(\d\d)(?::?([0-5]\d))?)?)");
    const Pattern::Match parts = pattern.match(text);
    if (parts.empty()) {
        return {};
    }
    const Stamp shown = local_time(number_of(parts[1]), number_of(parts[2]), number_of(parts[3]), number_of(parts[4]),
                                   number_of(parts[5]), number_of(parts[6]));
    if (shown.clock == Clock::none || !parts[7].matched) {
        return shown;
    }
    ahead = (parts[8].text == "-" ? -60 : 60) * ((60 * number_of(parts[9])) + number_of(parts[10]));
    return {Clock::utc, shown.value - ahead};
}

Stamp time_in_words(const std::string& text) {
    static const Pattern pattern(R"((?:[a-z]+, )?(?:(\d\d?) )?([a-z]{3})[a-z]*\.?(?: (\d\d?))?,? (\d{4}),? )"
                                 R"((\d\d?)[:_]?(\d\d)(?: ?([ap])m)?)");
    constexpr std::string_view months = "jan feb mar apr may jun jul aug sep oct nov dec";
    const Pattern::Match parts = pattern.match(text);
    if (parts.empty() || months.find(parts[2].text) == std::string_view::npos) {
        return {};
    }
    const int shown = number_of(parts[5]);
    const int hour = parts[7].matched ? (shown % 12) + (parts[7].text == "p" ? 12 : 0) : shown;
    return local_time(number_of(parts[4]), static_cast<int>(months.find(parts[2].text) / 4) + 1,
                      number_of(parts[1].matched ? parts[1] : parts[3]), hour, number_of(parts[6]), 0);
}

}  // namespace

std::string Stamp::text() const {
    if (clock == Clock::none || clock == Clock::upload_number) {
        return clock == Clock::none ? "" : fmt::format("upload {}", value);
    }
    const std::string_view suffix = clock == Clock::utc ? " UTC" : clock == Clock::file_date ? " (file date)" : "";
    return fmt::format("{:%Y-%m-%d %H:%M:%S}{}", fmt::gmtime(static_cast<std::time_t>(value)), suffix);
}

Stamp time_in(std::string_view text) {
    const std::string plain =
        lower(replace_all(replace_all(std::string(text.substr(0, 100)), "\u00A0", " "), "\u202F", " "));
    int ahead = 0;
    const Stamp stamp = time_in_figures(plain, ahead);
    return stamp.clock == Clock::none ? time_in_words(plain) : stamp;
}

int offset_in(std::string_view text) {
    int ahead = 0;
    static_cast<void>(time_in_figures(lower(text.substr(0, 100)), ahead));
    return ahead;
}

}  // namespace coinflip::grader
