// Every reason to doubt a grade. A doubt is a kind and its facts, and gets its words only when it is written out.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace coinflip::grader::batch {

// A doubt holds the grade back if it could change the number, or the person who gets it.
enum class Effect {
    none,
    holds_until_scored,  // An override with a score or an excusal settles it too.
    holds,
};

struct DoubtKind {
    std::string_view name;  // Confirmations are stored under it.
    Effect effect;
    std::string_view sentence;  // With {0}, {1} and so on for the facts. It ends with the way to settle the doubt.
};

struct Doubt {
    template <class... Facts>
    explicit Doubt(const DoubtKind& kind, Facts... facts) : kind(&kind), facts{std::string(std::move(facts))...} {}

    const DoubtKind* kind;
    std::vector<std::string> facts;

    [[nodiscard]] bool holds() const { return kind->effect != Effect::none; }
    bool operator==(const Doubt&) const = default;
};

namespace doubt {

using enum Effect;

// Whose work it is.
inline constexpr DoubtKind file_name{
    "file name", holds_until_scored,
    "The export's name for this work would also fit {0}. Look in files.csv, and check in the LMS who handed it in."};
inline constexpr DoubtKind may_own_file{
    "may own file", holds_until_scored,
    "A file that was taken for {0}'s may be this student's. Check in the LMS who handed it in."};
inline constexpr DoubtKind same_student{"same student", holds_until_scored,
                                        "May be the same student as {0}. Join the right ids in a row of --roster."};
inline constexpr DoubtKind other_name{
    "other name", holds_until_scored,
    "Has an id of {0}, but not that name, so the two were kept apart. If they are one, download the export again."};
inline constexpr DoubtKind several_fit{
    "several fit", holds_until_scored,
    "Could be {0}, so was matched to nobody. Join the right ids in a row of --roster."};
inline constexpr DoubtKind has_rivals{
    "has rivals", holds_until_scored,
    "Is one of {0} who could be {1}, so was matched to nobody. Join the right ids in a row of --roster."};
inline constexpr DoubtKind id_alone{
    "id alone", holds_until_scored,
    "'{0}' was matched to {1} by an id alone. If they are two people, join the right ids in a row of --roster."};
inline constexpr DoubtKind may_be_group{
    "may be group", none, "The work of {1} has the name '{0}'. If that is a group, give its members with --roster."};
inline constexpr DoubtKind twin_groups{"twin groups", holds_until_scored,
                                       "Several groups go by '{0}', so their work was given to nobody. Rename them."};
inline constexpr DoubtKind partners_work{"partner's work", none,
                                         "Has the work of {0}, the only member of {1} to hand in."};
inline constexpr DoubtKind apart{"apart", none, "Members of {0} handed in apart, so their work was not shared."};
inline constexpr DoubtKind other_row{"other row", holds,
                                     "This work went to {0} in an earlier sheet, and now goes to {1}. If that is "
                                     "right, join the ids in a row of --roster."};
inline constexpr DoubtKind not_in_sheet{"not in sheet", none,
                                        "Is not in the sheet, so this grade does not reach the LMS."};

// Which work counts. An attempt goes by its id in attempts.csv.
inline constexpr DoubtKind nothing_to_grade{"nothing to grade", holds_until_scored,
                                            "Handed in something that cannot be graded. The student is told: \"{0}\" "
                                            "If you have the right file, save it in the student's folder."};
inline constexpr DoubtKind other_file{
    "other file", holds_until_scored,
    "{0} was graded, but {1} may be the work that is meant. To grade that one, save it in the student's folder."};
inline constexpr DoubtKind stray_file{"stray file", holds_until_scored,
                                      "{0} was graded, but has another name than the assignment's file, and scores "
                                      "less than the work with attempt id {1}. "
                                      "An override can name the attempt that counts."};
inline constexpr DoubtKind removed{"removed", holds_until_scored,
                                   "The sheet says that nothing is handed in, and the last export agrees. This grade "
                                   "is for work in an earlier export."};
inline constexpr DoubtKind later_is_empty{"later is empty", holds_until_scored,
                                          "The work with attempt id {0} is later, but has nothing to grade. {1} An "
                                          "override can name the attempt that counts."};
inline constexpr DoubtKind later_adds_nothing{
    "later adds nothing", none,
    "The work with attempt id {0} is later, but has nothing to grade. The earlier work has full marks."};
inline constexpr DoubtKind scored_more{"scored more", none,
                                       "Other work, with attempt id {0}, scored more: {1} of {2}."};
inline constexpr DoubtKind exported_is_older{
    "exported is older", holds_until_scored,
    "The work with attempt id {0} is the one in the last export, but is taken to be older. If the student went back to "
    "it, name it under attempt in overrides.csv."};
inline constexpr DoubtKind unknown_order{"unknown order", holds_until_scored,
                                         "Nothing says whether the work with attempt id {0} is older than this. If it "
                                         "should count, name it under attempt in "
                                         "overrides.csv."};
inline constexpr DoubtKind went_back{"went back", holds_until_scored,
                                     "This file equals an earlier one, so the student went back to it, or the export "
                                     "is a new copy of an old one. If it is "
                                     "a copy, put {0} under attempt in overrides.csv."};
inline constexpr DoubtKind draft{"draft", holds_until_scored,
                                 "The LMS says that this is a draft, which was never submitted."};
inline constexpr DoubtKind unread_status{"unread status", holds_until_scored,
                                         "The status '{0}' is not understood, and may mean a draft or an extension. "
                                         "Download the sheet in English: on Moodle, "
                                         "add &lang=en to the page's address."};
inline constexpr DoubtKind newer_in_sheet{"newer in sheet", holds_until_scored,
                                          "The sheet dates this work {0}, but an earlier sheet said {1}, and that "
                                          "counts. Download the export and the sheet again."};
inline constexpr DoubtKind old_export{
    "old export", holds_until_scored,
    "The sheet dates this work {0}, which is after the export was made. Download the export again."};

// The grading.
inline constexpr DoubtKind waiting{"waiting", none, "Not graded yet. Run the command again."};
inline constexpr DoubtKind earlier_result{
    "earlier result", holds_until_scored,
    "This is an earlier result, because a new grading is waiting or ended in a fault. Run the command again."};
inline constexpr DoubtKind from_grader{"from grader", none, "{0}"};
inline constexpr DoubtKind no_score_to_adjust{"no score to adjust", none, "{0} has no score to adjust. Give a score."};
inline constexpr DoubtKind old_override{
    "old override", holds,
    "The override was made for {0}, and now there is {1}. It still applies, unless you remove it."};
inline constexpr DoubtKind named_in_override{
    "named in override", holds,
    "{0} has this student's name where an id belongs, so the row does nothing. Write the id there."};

// Lateness.
inline constexpr DoubtKind no_time{"no time", holds_until_scored,
                                   "Nothing says when this was handed in, so it bears no late penalty. {0}"};
inline constexpr DoubtKind due_times_differ{"due times differ", holds_until_scored,
                                            "The settings have the due time {0}, and the LMS has {1}. Correct \"due\" "
                                            "or \"time_zone\", and give --course again."};
inline constexpr DoubtKind lms_says_on_time{"LMS says on time", holds_until_scored,
                                            "This bears a late penalty, but the LMS takes work for on time that came "
                                            "after {0}. Correct \"due\" or \"time_zone\" "
                                            "and give --course again, or write an extension in overrides.csv."};
inline constexpr DoubtKind lms_says_late{"LMS says late", holds_until_scored,
                                         "The LMS marks this as late, but it came before the due time {0}. Correct "
                                         "\"due\" or \"time_zone\", and give --course again."};
inline constexpr DoubtKind class_is_late{
    "class is late", holds_until_scored,
    "Most of the class is late by the due time {0}. If that time is wrong, correct it and give --course again."};
inline constexpr DoubtKind short_extension{
    "short extension", holds_until_scored,
    "The extension in overrides.csv ends before {0}, which would be due without it. Correct it or remove it."};
inline constexpr DoubtKind lms_penalises{
    "LMS penalises", none,
    "{0} marks this as late, and takes its own penalty even from an override. Give the extension in {0} too."};
inline constexpr DoubtKind early_release{"early release", none,
                                         "--release waits, because this student's work is not due yet. Run the command "
                                         "again later, or confirm to release now."};

// A zero for missing work.
inline constexpr DoubtKind not_due{
    "not due", holds_until_scored,
    "Has handed in nothing, but the export is from before the work is due ({0}). Give a new export after that."};
inline constexpr DoubtKind not_exported{
    "not exported", holds_until_scored,
    "The sheet says that there is work, but the export has none. Download the export again."};
inline constexpr DoubtKind class_is_missing{
    "class is missing", holds_until_scored,
    "Half of the class or more has handed in nothing. If the export is old, or lacks a section, give the right one."};
inline constexpr DoubtKind may_have_work{
    "may have work", holds_until_scored,
    "Has handed in nothing, unless the work of {0} is this student's too. Give ids and groups with --roster."};

// The student's cell in the sheet.
inline constexpr DoubtKind typed_grade{
    "typed grade", holds,
    "The sheet has {0}, which is no grade of ours, and we would send {1}. A person or the LMS's late policy put it "
    "there. It stays unless you confirm."};
inline constexpr DoubtKind old_sheet{
    "old sheet", holds,
    "Another sheet had the typed grade {0}, and this sheet was given before that one. Download the sheet again, or "
    "confirm if that grade was removed."};
inline constexpr DoubtKind group_differs{
    "group differs", holds,
    "{0} may give one member's grade to the whole of {1}, whose grades differ ({2}). Confirm only if the assignment "
    "grades each member alone."};
inline constexpr DoubtKind closed_cell{"closed cell", none,
                                       "In the sheet, this student {0}, so the cell is left as it is."};
inline constexpr DoubtKind excuse_there{"excuse there", none,
                                        "Is excused by your override. Excuse the student in {0} too."};
inline constexpr DoubtKind withdrawn{"withdrawn", none,
                                     "Has no score now, but the LMS still has our earlier {0}. Remove it there."};
inline constexpr DoubtKind above_maximum{"above maximum", none, "The grade {0} is above the maximum, so {1} {2}."};

// About no one student.
inline constexpr DoubtKind unread_column{"unread column", none, "overrides.csv: the column '{0}' is not read."};
inline constexpr DoubtKind unread_file{"unread file", none,
                                       "{0} is not read. Save it as overrides.csv, in that folder."};
inline constexpr DoubtKind guessed_encoding{
    "guessed encoding", none,
    "{0} is not UTF-8, so it was read as Windows-1252. If that is wrong, save it as CSV UTF-8."};
inline constexpr DoubtKind unknown_id{"unknown id", none, "{0}: no student has the id '{1}', so the row does nothing."};
inline constexpr DoubtKind shared_id{"shared id", none,
                                     "{0}: several students have the id '{1}', so the row does nothing."};
inline constexpr DoubtKind no_due_time{
    "no due time", none, "{0}: the settings give this assignment no due time, so the extension changes no penalty."};
inline constexpr DoubtKind roster_fits_nobody{
    "roster fits nobody", none, "{0} matches nobody who handed in. Compare its ids with those in grades.csv."};

}  // namespace doubt

}  // namespace coinflip::grader::batch
