#include "intake/choice.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "intake/bytes.hpp"
#include "intake/content.hpp"
#include "intake/limits.hpp"
#include "intake/names.hpp"

namespace coinflip::grader::intake {
namespace {

// Canvas calls a second upload of name.cpp name-1.cpp.
std::string without_upload_number(const fs::path& path) {
    const std::string stem = path.stem().string();
    const std::size_t dash = stem.find_last_not_of("0123456789");
    const bool is_numbered = dash != std::string::npos && stem[dash] == '-' && dash + 1 < stem.size();
    return stem.substr(0, is_numbered ? dash : stem.size()) + path.extension().string();
}

constexpr std::size_t most_listed = 8;

template <class T>
void add_if_room(std::vector<T>& list, T item) {
    if (list.size() < most_listed) {
        list.push_back(std::move(item));
    }
}

bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

bool is_written_for(std::string_view text, const std::string& id) {
    return contains(text, id + ".hpp") || contains(text, "coinflip::" + id) || contains(text, "namespace " + id);
}

}  // namespace

Choice::Choice(Given given) : given_(std::move(given)) {
    given_.skeleton = source_text(given_.skeleton).value();
    for (build::SourceFile& header : given_.headers) {
        header.text = source_text(header.text).value();
    }
}

void Choice::warn(const std::string& sentence) { add_if_room(warnings_, sentence); }

void Choice::note(const std::string& sentence) { add_if_room(notes_, sentence); }

bool Choice::has_wanted_name(const std::string& where) const {
    const PlainName name = plain_name(where);
    return name.is_cpp && name.stem == given_.id;
}

void Choice::pass_over(const std::string& where, const std::string& reason) {
    if (has_wanted_name(where)) {
        note(where + " " + reason + ".");
    }
}

void Choice::consider(const Member& file, const std::string& where, bool alone) {
    const PlainName name = plain_name(where);
    const bool is_wanted = alone || has_wanted_name(where);
    if (!is_wanted && base_name(where).ends_with(".hpp")) {
        compare_with_header(file, where);
        return;
    }
    const auto reject = [&](std::string_view what) {
        const std::string sentence = fmt::format("{} is {}.", where, what);
        is_wanted ? warn(sentence) : note(sentence);
    };
    std::string bytes = read_up_to(file.read, head_size);
    if (const auto kind = foreign_kind(bytes)) {
        reject(*kind);
        return;
    }
    if (!is_wanted && !name.is_cpp && name.stem != given_.id) {
        return;
    }
    bytes += read_up_to(file.read, max_source_bytes + 1 - bytes.size());
    if (bytes.size() > max_source_bytes) {
        const std::string what = fmt::format("over the limit of {} MiB for a source file", max_source_bytes >> 20);
        if (is_wanted) {
            throw Refusal(fmt::format("{} is {}. Remove pasted data from it.", where, what));
        }
        reject(what);
    } else if (std::optional<std::string> text = source_text(bytes); !text) {
        reject("not plain text");
    } else if (text->empty()) {
        reject("empty");
    } else {
        rank({where, std::move(*text)}, alone);
    }
}

void Choice::compare_with_header(const Member& file, const std::string& where) {
    const auto is_namesake = [name = base_name(where)](const auto& header) { return base_name(header.name) == name; };
    const auto header = std::ranges::find_if(given_.headers, is_namesake);
    if (header == given_.headers.end()) {
        return;
    }
    const std::optional<std::string> text = source_text(read_up_to(file.read, max_source_bytes));
    if (std::ranges::none_of(given_.headers, [&](const auto& any) { return is_namesake(any) && any.text == text; })) {
        warn(
            fmt::format("{} differs from the given header {}. The grader compiles with the given one, so code that "
                        "relies on the change does not compile. Move what you added into {}.",
                        where, header->name, file_name()));
    }
}

std::string Choice::other_assignment_of(const Candidate& candidate) const {
    const auto opens_namespace = [&](const std::string& id) {
        return contains(candidate.text, "namespace coinflip::" + id + " {");
    };
    const std::string stem = plain_name(candidate.where).stem;
    const bool is_related = is_written_for(candidate.text, given_.id);
    std::string mentioned;
    for (const std::string& id : given_.all_ids) {
        if (id != given_.id && !opens_namespace(given_.id) && (opens_namespace(id) || stem == id)) {
            return id;
        }
        mentioned = !is_related && is_written_for(candidate.text, id) ? id : mentioned;
    }
    return mentioned;
}

void Choice::rank(Candidate candidate, bool alone) {
    const PlainName name = plain_name(candidate.where);
    const bool is_related = is_written_for(candidate.text, given_.id);
    const std::string other = other_assignment_of(candidate);
    if (candidate.text == given_.skeleton) {
        keep(Rank::skeleton, std::move(candidate));
    } else if (alone || has_wanted_name(candidate.where)) {
        keep(Rank::named, std::move(candidate));
    } else if (name.stem == "public_tests" || contains(candidate.text, "doctest.h")) {
        note(candidate.where + " holds tests.");
    } else if (name.stem == "scratch" && contains(candidate.text, "nothing here is graded")) {
        note(candidate.where + " is the handout's scratch program.");
    } else if (!other.empty()) {
        other_assignment_ = other;
        note(candidate.where + " belongs to another assignment.");
    } else if (is_related || name.is_cpp) {
        keep(is_related ? Rank::related : Rank::unrelated, std::move(candidate));
    }
}

void Choice::keep(Rank rank, Candidate candidate) {
    ++candidates_seen_;
    std::vector<Candidate>& peers = candidates_[rank];
    const auto twin = std::ranges::find(peers, candidate.text, &Candidate::text);
    // Equal copies go by the plainest of their names, whatever the order in which they come.
    const auto oddness = [this](const std::string& where) {
        return std::tuple(fs::path(where).filename() != file_name(), where.size(), where);
    };
    if (twin == peers.end()) {
        add_if_room(peers, std::move(candidate));
    } else if (oddness(candidate.where) < oddness(twin->where)) {
        twin->where = std::move(candidate.where);
    }
}

void Choice::explain(Rank best, const Candidate& chosen, Submission& submission) const {
    std::vector<std::string>& warnings = submission.warnings;
    if (without_upload_number(chosen.where) != file_name()) {
        warnings.push_back(fmt::format("{} was graded as {}.", chosen.where, file_name()));
    }
    for (const auto& [rank, others] : candidates_) {
        for (const Candidate& other : others) {
            if (rank != best && rank != Rank::unrelated && other.text != chosen.text) {
                warnings.push_back(fmt::format(
                    "{} was not graded: {}.", other.where,
                    rank == Rank::skeleton ? "it is the untouched skeleton" : chosen.where + " has the expected name"));
                submission.passed_over = rank == Rank::skeleton ? submission.passed_over : other.where;
            }
        }
    }
}

Submission Choice::result() const {
    if (candidates_.empty()) {
        std::string problem = "The submission holds no " + file_name() + " that can be graded. ";
        for (const auto* const sentences : {&warnings_, &notes_}) {
            for (const std::string& sentence : *sentences) {
                problem += sentence + " ";
            }
        }
        return {.problem = problem + "Hand in your " + file_name() + " itself, saved as plain text.",
                .other_assignment = other_assignment_};
    }
    const auto& [best, rivals] = *candidates_.begin();
    Submission submission{.warnings = warnings_};
    if (rivals.size() > 1) {
        std::string names;
        for (const Candidate& rival : rivals) {
            names += (names.empty() ? "" : ", ") + rival.where;
        }
        submission.problem = fmt::format(
            "Several different files could be {0}: {1}. Hand in only the one to grade, "
            "named {0}.",
            file_name(), names);
        return submission;
    }
    submission.source = rivals.front().text;
    submission.file = rivals.front().where;
    submission.other_assignment = other_assignment_of(rivals.front());
    explain(best, rivals.front(), submission);
    return submission;
}

}  // namespace coinflip::grader::intake
