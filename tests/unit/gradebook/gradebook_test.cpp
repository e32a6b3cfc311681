#include "lms/gradebook.hpp"

#include <doctest/doctest.h>

#include <map>

#include "base/errors.hpp"
#include "lms/column.hpp"
#include "tables/numbers.hpp"

using namespace coinflip;
using namespace coinflip::grader::lms;
using doctest::Contains;

namespace {

const std::vector<Topic> topics{
    {"mincut", {"mincut", "minimum cut"}},         {"bloom", {"bloom"}},
    {"hashing", {"hashing", "universal hashing"}}, {"chaining", {"chaining", "hashing with chaining"}},
    {"fks", {"fks", "perfect hashing"}},           {"testing", {"testing", "testing randomized programs"}, true}};

const std::map<std::string, double> shares_by_id{{"007", 0.75}, {"12", 1}, {"Sample.D", 0}};

FilledGradebook fill(const std::string& bytes) {
    const GradeSheet sheet = parse_grade_sheet(bytes, "sheet.csv");
    const GradeColumn column = choose_column(sheet, "", "mincut", topics);
    std::vector<Filling> fillings;
    for (std::size_t place = 0; place < sheet.students.size(); ++place) {
        const auto share = shares_by_id.find(sheet.students[place].person.id);
        if (share != shares_by_id.end() && read_cell(sheet, column, sheet.students[place]).is_open()) {
            fillings.push_back({place, grader::grade_text(share->second * points_of(sheet, column).value_or(100))});
        }
    }
    return fill_gradebook(sheet, column, fillings);
}

std::string canvas(const std::string& grade_of_007, const std::string& points = "10.00") {
    return "Student,ID,Section,HW 6: Bloom (41),HW 7: Min-Cut (42),Current Score\n    Points Possible,,,5," + points +
           ",(read only)\n\"A, Zo\xC3\xAB \"\"Sample\"\"\",007,S1,4," + grade_of_007 +
           ",80\n\"B, Sample\",12,S1,5,EX,\n\"C, Sample\",13,S1,,9,\n\"E, Sample\",7,S1,,3,\n";
}

std::string column_for(const std::string& assignment, const std::string& titles, const std::string& cells = "",
                       const std::string& wanted = "") {
    const GradeSheet sheet = parse_grade_sheet("Student,ID," + titles + "\nSample A,12," + cells + "\n", "sheet.csv");
    return choose_column(sheet, wanted, assignment, topics).title;
}

}  // namespace

TEST_CASE("an id that is a common word takes no column from another assignment") {
    const std::string titles = "Bloom with testing (1),HW 3: unit testing of cuts (2),Testing randomized programs (3)";
    CHECK(column_for("bloom", titles) == "Bloom with testing (1)");
    CHECK(column_for("mincut", titles, "", "HW 3") == "HW 3: unit testing of cuts (2)");
    CHECK_THROWS((void)column_for("mincut", titles, "", "programs"));
    CHECK(column_for("testing", "Bloom with testing (1),HW 12: Testing (2)") == "HW 12: Testing (2)");
}

TEST_CASE("Canvas: one column is scaled and filled, and no excusal or earlier grade is lost") {
    CHECK(fill(canvas("")).whole == canvas("7.5"));
    CHECK(fill(canvas("n/a")).whole == canvas("n/a"));
}

TEST_CASE("the upload holds no other assignment, and no row that was left alone") {
    CHECK(fill(canvas("")).upload ==
          "Student,ID,Section,HW 7: Min-Cut (42)\n    Points Possible,,,10.00\n"
          "\"A, Zo\xC3\xAB \"\"Sample\"\"\",007,S1,7.5\n");
}

TEST_CASE("Canvas gets the student's columns first and in its own order, however the sheet was rearranged") {
    CHECK(fill("Min cut (1),Notes,ID,Student\n8,,,Points Possible\n,x,007,A\n").upload ==
          "Student,ID,Min cut (1)\nPoints Possible,,8\nA,007,6\n");
}

TEST_CASE("points are read in any locale, or refused") {
    CHECK(fill(canvas("", "\"1,000.00\"")).whole == canvas("750", "\"1,000.00\""));
    CHECK(fill(canvas("", "\"1.001,00\"")).whole == canvas("\"750,75\"", "\"1.001,00\""));
    CHECK_THROWS_WITH_AS((void)fill(canvas("", "\"1,000\"")), Contains("not clearly one number"), UsageError);
}

TEST_CASE("Canvas's points are found under any label, and a no-break space is a space") {
    const std::string head = "ID,Student,Min\u00A0cut (1),Bloom (2)\n,,Manual Posting,\n,Punkte,8,5\n";
    CHECK(fill(head + "007\u00A0,A,,\n").whole == head + "007\u00A0,A,6,\n");
}

TEST_CASE("a sheet keeps its encoding") {
    for (const auto encoding : {io::Encoding::utf8_bom, io::Encoding::utf16le, io::Encoding::windows1252}) {
        CHECK(fill(io::encode(canvas(""), encoding)).whole == io::encode(canvas("7.5"), encoding));
    }
}

TEST_CASE("a column is named by a part of its title, and never chosen among several") {
    CHECK(column_for("mincut", "One (1),Two (2)", "", "tw") == "Two (2)");
    CHECK_THROWS_AS(column_for("mincut", "HW 1 (1),HW 2 (2)", "", "HW"), UsageError);
    CHECK_THROWS_AS(column_for("mincut", "One (1),Two (2)"), UsageError);
    CHECK(column_for("mincut", "HW 10 (1),HW 1 (2)", "", "hw 1") == "HW 1 (2)");
    CHECK_THROWS_AS(column_for("mincut", "HW 10 (1),HW 2 (2)", "", "HW 1"), UsageError);
}

TEST_CASE("another assignment's column is taken only by its whole title") {
    const std::string all = "Hashing with chaining (1),Universal hashing (2),Perfect hashing (3)";
    CHECK(column_for("chaining", all) == "Hashing with chaining (1)");
    CHECK(column_for("hashing", all) == "Universal hashing (2)");
    CHECK(column_for("fks", all) == "Perfect hashing (3)");
    CHECK_THROWS_WITH(column_for("hashing", "Hashing with chaining (1)"), Contains("names the assignment chaining"));
    CHECK_THROWS_WITH(column_for("mincut", "Bloom filters (1)"), Contains("names the assignment bloom"));
    CHECK_THROWS_WITH(column_for("mincut", "Bloom filters (1)", "", "bloom"), Contains("whole title"));
    CHECK(column_for("mincut", "Bloom filters (1)", "", "bloom filters (1)") == "Bloom filters (1)");
}

TEST_CASE("the only column is a guess, which never replaces grades") {
    CHECK(column_for("mincut", "HW 7 (1)") == "HW 7 (1)");
    CHECK_THROWS_WITH(column_for("mincut", "HW 7 (1)", "9"), Contains("already holds grades"));
}

TEST_CASE("Moodle, in another language, with semicolons and decimal commas") {
    const std::string head = "sep=;\r\nID;Name;Status;Bewertung;Bestwertung;Kommentar\r\n";
    CHECK(fill(head + "Teilnehmer/in007;Sample A;ok;;50,00;\"a;b\"\r\nTeilnehmer/in12;Sample B;ok;;50,00;\r\n").whole ==
          head + "Teilnehmer/in007;Sample A;ok;37,5;50,00;\"a;b\"\r\nTeilnehmer/in12;Sample B;ok;50;50,00;\r\n");
}

TEST_CASE("Moodle, when every student already has the same grade") {
    const std::string head = "Identifier,Full name,Grade,Maximum Grade,Feedback comments\n";
    CHECK(fill(head + "Participant 007,Sample A,1.00,20.00,5\n").whole ==
          head + "Participant 007,Sample A,15,20.00,5\n");
}

TEST_CASE("Moodle: the maximum is the one that most rows have") {
    const std::string rest = "Participant 007,Sample A,,20.00\nParticipant 13,Sample C,,20.00\n";
    for (const std::string first : {"", "n/a", "17"}) {
        const std::string head = "Identifier,Full name,Grade,Maximum Grade\nParticipant 5,Sample E,," + first + "\n";
        CHECK(fill(head + rest).whole.find("Sample A,15,20.00") != std::string::npos);
    }
}

TEST_CASE("Moodle: a locked row stays, drafts and lateness are seen, and a scale is explained") {
    const std::string sheet =
        "IDENTIFIER,full name,Status,grade,Maximum grade,Grade can be changed\n"
        "Participant 007,Sample A,Draft (not submitted),3,20,No\n"
        "Participant 12,Sample B,Submitted for grading - 2 days 1 hour late,";
    CHECK(fill(sheet + ",20,Yes\n").whole == sheet + "20,20,Yes\n");
    const std::vector<StudentRow> students = parse_grade_sheet(sheet + ",20,Yes\n", "sheet.csv").students;
    CHECK(
        (students[0].is_draft && students[0].is_late == false && students[1].is_late == true && !students[1].is_draft));
    CHECK_THROWS_WITH((void)fill("Identifier,Full name,Grade,Scale\nParticipant 12,Sample B,,\"Poor\nGood\"\n"),
                      Contains("graded on a scale"));
}

TEST_CASE("Blackboard, with tabs and a computed column") {
    const std::string head =
        "Last Name\tUsername\tTotal [Total Pts: up to 70 Score] |1\tCuts [Total Pts: 20 Score] |2\n";
    CHECK(fill(head + "D\tSample.D\t3\tNeeds Grading\nA\t007\n").whole == head + "D\tSample.D\t3\t0\nA\t007\t\t15\n");
}

TEST_CASE("Brightspace: the item is filled, and never the final grade") {
    const std::string item = "Min cut Points Grade <Numeric MaxPoints:20 Weight:10>";
    const std::string head = "OrgDefinedId,Last Name," + item +
                             ",Calculated Final Grade Numerator,Calculated Final Grade Denominator,"
                             "End-of-Line Indicator\n";
    const FilledGradebook filled = fill(head + "#007,A,,30,50,#\n");
    CHECK(filled.whole == head + "#007,A,15,30,50,#\n");
    CHECK(filled.upload == "OrgDefinedId," + item + ",End-of-Line Indicator\n#007,15,#\n");
}

TEST_CASE("Sakai: the rows above the header stay, and a letter scale is explained") {
    const std::string rows = "\n\nDisplay ID,ID,Last Name,First Name,grade\nsample.a,007,A,Sample,";
    CHECK(fill("Minimum cuts,SCORE_GRADE_TYPE" + rows + "\n").upload ==
          "Minimum cuts,SCORE_GRADE_TYPE" + rows + "75\n");
    CHECK_THROWS_WITH((void)fill("Minimum cuts,LETTER_GRADE_TYPE" + rows + "\n"), Contains("skip every number"));
}

TEST_CASE("what is not a gradebook is refused") {
    for (const char* const bytes : {"", "a,b\n1,2\n", "PK\x03\x04", "Student,ID,X (1)\n\"open,1,\n"}) {
        CHECK_THROWS_AS((void)fill(bytes), UsageError);
    }
}
