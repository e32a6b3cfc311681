#include "calibrate/proofreading.hpp"

#include <doctest/doctest.h>

using namespace coinflip::grader;
using namespace coinflip::grader::calibrate;

TEST_CASE("the course's own assignments have no fault") {
    for (const std::string& id : assignment_ids()) {
        const Assignment assignment = load_assignment(id);
        const AuthorFiles files = author_files(assignment);
        CAPTURE(id);
        CHECK(files.skeleton.has_value());
        CHECK(proofread(assignment, files) == std::vector<std::string>{});
    }
}

TEST_CASE("each fault of an author is named") {
    Assignment assignment = load_assignment("bloom");
    AuthorFiles files = author_files(assignment);
    std::string words;
    SUBCASE("points") {
        assignment.checks.front().points += 5;
        words = "add up to 105";
    }
    SUBCASE("a section") {
        assignment.checks.front().check.section = "Lost";
        words = "bloom.shape names the section 'Lost'";
    }
    SUBCASE("the lecture") {
        files.lecture.reset();
        words = "no lectures/bloom/lecture.md";
    }
    SUBCASE("the skeleton") {
        files.skeleton = "// Old\n";
        words = "stale";
    }
    const std::vector<std::string> faults = proofread(assignment, files);
    REQUIRE(faults.size() == 1);
    CHECK(faults.front().find(words) != std::string::npos);
}
