#include "calendar/stamp.hpp"

#include <fmt/chrono.h>

#include <chrono>

#include "base/pattern.hpp"
#include "base/text.hpp"

namespace coinflip::grader {
namespace {

int number_of(const Pattern::Group& digits) { return digits.matched ? std::stoi(digits.text) : 0; }

// From 1, for a name or its start. It is 0 for any other word.
int month_named(const std::string& word) {
    constexpr auto months = std::to_array<std::string_view>(
        {" january januar jänner janvier enero", " february februar février febrero", " march märz mars marzo",
         " april avril abril", " may mai mayo", " june juni juin junio", " july juli juillet julio",
         " august août agosto", " september septembre septiembre", " october oktober octobre octubre",
         " november novembre noviembre", " december dezember décembre diciembre"});
    for (std::size_t index = 0; index < months.size() && word.size() >= 3; ++index) {
        if (months[index].find(" " + word) != std::string_view::npos) {
            return static_cast<int>(index) + 1;
        }
    }
    return 0;
}

struct Date {
    int year = 0;
    int month = 0;
    int day = 0;
    std::string rest;  // The text after it.
};

std::optional<Date> date_at_start(const std::string& text) {
    static const Pattern year_first(R"((\d{4})[-/](\d\d?)[-/](\d\d?)(\D.*|))");
    static const Pattern year_last(R"((\d\d?)([./])(\d\d?)\2(\d{4})(\D.*|))");
    static const Pattern in_words(R"((?:[^ \d]+ )??(?:(\d\d?)(?:\.|er|st|nd|rd|th)? (?:de )?([^ \d.,]+)\.?|)"
                                  R"(([^ \d.,]+)\.? (\d\d?)(?:st|nd|rd|th)?),? (?:de )?(\d{4})(\D.*|))");
    if (const Pattern::Match parts = year_first.match(text); !parts.empty()) {
        return Date{number_of(parts[1]), number_of(parts[2]), number_of(parts[3]), parts[4].text};
    }
    if (const Pattern::Match parts = year_last.match(text); !parts.empty()) {
        // Dots always have the day first. With slashes, only a day above 12 shows the order.
        const int first = number_of(parts[1]);
        const int second = number_of(parts[3]);
        if (parts[2].text == "." || first > 12 || first == second) {
            return Date{number_of(parts[4]), second, first, parts[5].text};
        }
        return Date{number_of(parts[4]), second > 12 ? first : 0, second, parts[5].text};
    }
    if (const Pattern::Match parts = in_words.match(text); !parts.empty()) {
        return Date{number_of(parts[5]), month_named(parts[2].text + parts[3].text),
                    number_of(parts[1]) + number_of(parts[4]), parts[6].text};
    }
    return std::nullopt;
}

// After a date the hour and the minute may run together, as in a file's name. Alone, that would be any number.
bool read_time_of_day(const std::string& text, WrittenTime& time) {
    static const Pattern pattern(R"((?:t|,? (?:at )?)?(\d\d?)(?:([:_.h]?)(\d\d)(?::(\d\d)(?:[.,]\d+)?)?)?)"
                                 R"((?: ?([ap])\.?m\.?)? ?(z|utc|([-+])(\d\d)(?::?([0-5]\d))?)?)");
    const Pattern::Match parts = pattern.match(text);
    if (parts.empty() || !(parts[5].matched || parts[2].text == ":" || (time.day && parts[3].matched))) {
        return false;
    }
    const int shown = number_of(parts[1]);
    const int hour = parts[5].matched ? (shown % 12) + (parts[5].text == "p" ? 12 : 0) : shown;
    time.second = (((hour * 60) + number_of(parts[3])) * 60) + number_of(parts[4]);
    if (parts[6].matched) {
        time.offset = (parts[7].text == "-" ? -60 : 60) * ((60 * number_of(parts[8])) + number_of(parts[9]));
    }
    return shown <= (parts[5].matched ? 12 : 23) && number_of(parts[3]) <= 59 && number_of(parts[4]) <= 60;
}

std::string plainly_written(std::string_view text) {
    static const Pattern space("(?: |\u00A0|\u202F)+");
    static const Pattern with_dashes(R"(^(\d{4}-\d\d-\d\d)-(\d\d)-(\d\d)-(\d\d)$)");
    static const Pattern run_together(R"(^(\d{4})(\d\d)(\d\d)t?(\d\d)(\d\d)(\d\d)(?:\d{3})?)");
    const std::string spaced(trim(space.replace_all(lower(text.substr(0, 100)), " ")));
    return run_together.replace_all(with_dashes.replace_all(spaced, "$1 $2:$3:$4"), "$1-$2-$3 $4:$5:$6");
}

}  // namespace

std::string Stamp::text() const {
    if (clock == Clock::none || clock == Clock::upload_number) {
        return clock == Clock::none ? "" : fmt::format("upload {}", value);
    }
    const std::string_view suffix = clock == Clock::utc ? " UTC" : clock == Clock::file_date ? " (file date)" : "";
    return fmt::format("{:%Y-%m-%d %H:%M:%S}{}", fmt::gmtime(static_cast<std::time_t>(value)), suffix);
}

std::optional<WrittenTime> read_time(std::string_view text) {
    std::string rest = plainly_written(text);
    WrittenTime time;
    if (const std::optional<Date> found = date_at_start(rest)) {
        const std::chrono::year_month_day date{std::chrono::year(found->year),
                                               std::chrono::month(static_cast<unsigned>(found->month)),
                                               std::chrono::day(static_cast<unsigned>(found->day))};
        if (!date.ok()) {
            return std::nullopt;
        }
        time.day = std::chrono::sys_days(date).time_since_epoch().count();
        rest = found->rest;
    }
    return (time.day && rest.empty()) || read_time_of_day(rest, time) ? std::optional(time) : std::nullopt;
}

Stamp time_in(std::string_view text) {
    const std::optional<WrittenTime> time = read_time(text);
    if (!time || !time->day || !time->second) {
        return {};
    }
    return {time->offset ? Clock::utc : Clock::local_time,
            (*time->day * seconds_per_day) + *time->second - time->offset.value_or(0)};
}

}  // namespace coinflip::grader
