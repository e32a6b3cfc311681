#include "build/diagnostics.hpp"

#include <algorithm>
#include <charconv>
#include <optional>
#include <vector>

#include "base/text.hpp"

namespace coinflip::grader::build {
namespace {

constexpr std::size_t npos = std::string_view::npos;
constexpr std::size_t most_errors = 4;
constexpr std::size_t longest_message = 300;
constexpr std::size_t longest_quote = 160;

std::optional<std::string_view> after(std::string_view text, std::string_view marker) {
    const std::size_t at = text.find(marker);
    return at == npos ? std::nullopt : std::optional(text.substr(at + marker.size()));
}

// Erases each `start`, which holds one `open`, through the matching `close`.
void erase_groups(std::string& text, std::string_view start, char open, char close) {
    for (std::size_t at = text.find(start); at != npos; at = text.find(start, at)) {
        std::size_t end = at + start.size();
        for (int depth = 1; end < text.size() && depth > 0; ++end) {
            depth += static_cast<int>(text[end] == open) - static_cast<int>(text[end] == close);
        }
        text.erase(at, end - at);
    }
}

std::string shortened(std::string_view text, std::size_t longest) {
    return std::string(text.substr(0, longest)) + (text.size() > longest ? "..." : "");
}

std::string tidy(std::string_view message) {
    std::string text(message.substr(0, 16 * longest_message));
    erase_groups(text, " [with ", '[', ']');
    erase_groups(text, " {aka ", '{', '}');
    erase_groups(text, " (aka ", '(', ')');
    text = replace_all(text, "> >", ">>");
    erase_groups(text, ", std::allocator<", '<', '>');
    erase_groups(text, ", std::char_traits<", '<', '>');
    text = replace_all(text, "std::__cxx11::", "std::");
    text = replace_all(text, "std::basic_string<char>", "std::string");
    text = replace_all(text, " [-fpermissive]", "");
    // One sandbox hides a file and another forbids it. The student reads the same under both.
    if (text.starts_with("cannot open file '")) {
        text = replace_all(text, "cannot open file ", "");
        text = replace_all(text, ": Permission denied", " file not found");
    }
    text = replace_all(text, ": Permission denied", ": No such file or directory");
    return shortened(text, longest_message);
}

struct Place {
    std::size_t line = 0;
    std::size_t column = 0;  // Zero when unknown.
};

// Reads "<name>:LINE[:COLUMN]" from the start of a line of output, or from a line of an include chain.
std::optional<Place> place_in(std::string_view line, const std::string& name) {
    if (line.starts_with("In file included from ") || line.starts_with("   ")) {
        line = after(line, " from ").value_or("");
    }
    if (!line.starts_with(name + ":")) {
        return std::nullopt;
    }
    Place place;
    const char* const end = line.data() + line.size();
    const char* const next = std::from_chars(line.data() + name.size() + 1, end, place.line).ptr;
    if (next != end && *next == ':') {
        std::from_chars(next + 1, end, place.column);
    }
    return place.line == 0 ? std::nullopt : std::optional(place);
}

struct Error {
    std::optional<Place> place;
    std::string message;
    std::string advice;
    bool in_header = false;
};

// For the errors of a file that may compile on the student's own machine.
std::string advice_on(std::string_view message) {
    if (message.ends_with("No such file or directory") || message.ends_with("file not found")) {
        return "The grader has only your one file, the given headers and the standard ones. Remove this line.";
    }
    return says_any(message, {"'max", "'min", "'clamp"}) && message.starts_with("no matching function")
               ? "The arguments must have one type. Name it in the call, as in std::max<std::uint64_t>(a, b)."
               : "";
}

// An error in a header is traced to the student's line: GCC prints that line before the error, and Clang after it.
std::vector<Error> parse(std::string_view output, const std::string& name) {
    std::vector<Error> errors;
    // Neither repeats a backtrace that has not changed, so the last one holds until the next.
    std::optional<Place> use;
    std::optional<Place> inclusion;
    bool awaits_place = false;
    for (const std::string_view line : lines_of(output)) {
        const std::optional<Place> place = place_in(line, name);
        const std::string_view origin = line.substr(0, line.find(": "));
        const std::string_view rest = line.substr(origin.size());
        const bool has_line_number = origin.find(':') != npos;
        if (has_line_number &&
            (rest.starts_with(": error: ") || rest.starts_with(": fatal error: ") || rest.starts_with(": Error: "))) {
            const std::optional<Place>& context = use ? use : inclusion;
            errors.push_back({.place = place ? place : context,
                              .message = tidy(after(rest, "rror: ").value_or("")),
                              .in_header = !place && !origin.starts_with('{') && !origin.starts_with('<')});
            errors.back().advice = advice_on(errors.back().message);
            awaits_place = !place;
        } else if (place && !rest.starts_with(": note: ")) {
            (line.starts_with(name) ? use : inclusion) = place;
        } else if (!errors.empty() && rest.find("did you forget to") != npos) {
            errors.back().advice = tidy(rest.substr(2));
        } else if (awaits_place && place && rest.ends_with("requested here")) {
            errors.back().place = use = place;
            awaits_place = false;
        }
    }
    return errors;
}

std::string quote(const Place& place, const std::vector<std::string_view>& source) {
    if (place.line > source.size()) {
        return "";
    }
    std::string line = shortened(source[place.line - 1], longest_quote);
    line = replace_all(line, "\t", " ");
    line = replace_all(line, "\r", "");
    const bool has_caret = place.column > 0 && place.column <= line.size() + 1;
    return "    " + line + "\n" + (has_caret ? std::string(3 + place.column, ' ') + "^\n" : "");
}

std::string heading(const Error& error, const std::string& name) {
    std::string text = name;
    if (error.place) {
        text += ":" + std::to_string(error.place->line);
        text += error.place->column > 0 ? ":" + std::to_string(error.place->column) : "";
    }
    return text + (error.in_header ? ": error in a header used here: " : ": error: ");
}

// Joins the first few distinct entries.
std::string first_few(const std::vector<std::string>& entries) {
    std::vector<std::string_view> shown;
    std::string text;
    for (const std::string& entry : entries) {
        if (std::find(shown.begin(), shown.end(), entry) != shown.end()) {
            continue;
        }
        if (shown.size() == most_errors || text.size() + entry.size() > 4000) {
            return text + "More errors follow. Fix these first.\n";
        }
        shown.emplace_back(entry);
        text += entry;
    }
    return text;
}

// Linkers quote a name as 'name' or `name'.
std::string quoted_name(std::string_view text) {
    text.remove_prefix(std::min<std::size_t>(1, text.size()));
    return "'" + tidy(text.substr(0, text.find('\''))) + "'";
}

}  // namespace

bool says_any(std::string_view output, std::initializer_list<std::string_view> phrases) {
    return std::ranges::any_of(phrases, [&](std::string_view phrase) { return output.find(phrase) != npos; });
}

std::string explain_compiler_errors(std::string_view output, const SourceFile& submission) {
    const std::vector<std::string_view> source = lines_of(submission.text);
    std::vector<std::string> entries;
    std::string previous;
    for (const Error& error : parse(output, submission.name)) {
        const std::string start = heading(error, submission.name);
        // One wrong use of a template fails in many places inside it.
        if (!error.in_header || start != previous) {
            entries.push_back(start + error.message + "\n" + (error.place ? quote(*error.place, source) : "") +
                              (error.advice.empty() ? "" : "    " + error.advice + "\n"));
        }
        previous = start;
    }
    return first_few(entries);
}

std::string unopened_header(std::string_view output) {
    for (const std::string_view line : lines_of(output)) {
        if (const std::optional<std::string_view> rest = after(line, "fatal error: ")) {
            // Clang quotes the name, and GCC puts a colon after it.
            const std::string_view name = after(*rest, "'").value_or(*rest);
            return std::string(name.substr(0, name.find_first_of("':")));
        }
    }
    return {};
}

std::string explain_linker_errors(std::string_view output, const SourceFile& submission) {
    std::vector<std::string> entries;
    for (const std::string_view line : lines_of(output)) {
        if (const auto missing = after(line, "undefined reference to ")) {
            entries.push_back(submission.name + ": error: " + quoted_name(*missing) +
                              " is used but never defined.\n    Define it in this file. The signature must match the "
                              "header, with the same namespace, parameter types and const.\n");
        } else if (const auto twice = after(line, "multiple definition of ")) {
            entries.push_back(submission.name + ": error: " + quoted_name(*twice) +
                              " is defined twice.\n    The given code already defines it. Remove or rename yours.\n");
        }
    }
    return first_few(entries);
}

}  // namespace coinflip::grader::build
