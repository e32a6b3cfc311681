// Weighs the files of a submission as they pass, and chooses the one to grade.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "build/compile.hpp"
#include "intake/submission.hpp"
#include "intake/walk.hpp"

namespace coinflip::grader::intake {

// What the course gave out.
struct Given {
    std::string id;
    std::vector<std::string> all_ids;
    std::string skeleton;
    std::vector<build::SourceFile> headers;
};

// Its memory is bounded, however many files it sees. `where` is a file's whole name, through every archive around it.
class Choice {
public:
    explicit Choice(Given given);

    // For a file that is no archive. If it is `alone`, it is the whole submission and its name does not matter.
    // Throws Refusal if the file to grade is too large.
    void consider(const Member& file, const std::string& where, bool alone);

    // For what is not read, with the reason as the end of a sentence. It is mentioned if its name is the wanted one.
    void pass_over(const std::string& where, const std::string& reason);

    // Told to the student whether or not a file is graded.
    void warn(const std::string& sentence);

    // Told to the student only if no file is graded.
    void note(const std::string& sentence);

    [[nodiscard]] std::size_t candidates_seen() const { return candidates_seen_; }
    [[nodiscard]] Submission result() const;

private:
    // Only the best rank that occurs competes. `related` has another name, and uses the assignment's header or
    // namespace.
    enum class Rank { named, related, skeleton, unrelated };

    struct Candidate {
        std::string where;
        std::string text;
    };

    [[nodiscard]] std::string file_name() const { return given_.id + ".cpp"; }
    [[nodiscard]] bool has_wanted_name(const std::string& where) const;
    [[nodiscard]] std::string other_assignment_of(const Candidate& candidate) const;
    void compare_with_header(const Member& file, const std::string& where);
    void rank(Candidate candidate, bool alone);
    void keep(Rank rank, Candidate candidate);
    void explain(Rank best, const Candidate& chosen, Submission& submission) const;

    Given given_;
    std::map<Rank, std::vector<Candidate>> candidates_;  // Within a rank, their texts differ.
    std::size_t candidates_seen_ = 0;
    std::vector<std::string> warnings_;
    std::vector<std::string> notes_;
    std::string other_assignment_;  // That of the last file that was passed over for belonging to one.
};

}  // namespace coinflip::grader::intake
