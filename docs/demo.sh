#!/usr/bin/env bash
# usage: docs/demo.sh [tour|ending]
# What `./course demo` shows after building: by default the tour, and then its ending.
# It uses a secret of its own, so it leaves the course's alone.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
export COINFLIP_SECRET=demo

show() {
    printf '\n== %s\n$ %s\n' "$1" "${*:2}"
    "${@:2}"
}

ending() {
    local build
    build=$(python3 -c 'import pathlib; print(pathlib.Path("build").absolute().as_uri())')
    cat <<TEXT

== What to try next
Do an assignment:     build/coinflip handout mincut --out ~/mincut     (then read its README.md)
Grade it:             build/coinflip grade mincut ~/mincut
Make the slides:      ./course slides
Plan your own term:   read docs/instructor.md

== Open these in a browser
A playground:         $build/notes/student/lecture_bins.html#lecture_bins-box-throw-balls
A practice question:  $build/notes/student/lecture_bins.html#lecture_bins-practice
The class page:       $build/demo-class/index.html
TEXT
}

if [[ ${1-} == ending ]]; then
    ending
    exit
fi

show "The assignments" build/coinflip list

# These run beside the next part, and are shown after it. Leaving early waits for them.
trap wait EXIT
{
    show "A Bloom filter with one slip: the grader shrinks the failure to a test" \
        build/coinflip grade bloom tests/samples/bloom/mistake.cpp --view student
    show "A minimum cut that always returns a real cut, but picks its edges unfairly" \
        build/coinflip grade mincut tests/samples/mincut/mistake.cpp --view student
    show "A hash table whose answers are all right, but which leaks: the grader names the line" \
        build/coinflip grade cuckoo tests/samples/cuckoo/leak.cpp --view student
} >build/demo-feedback.txt &

printf '\n== Sample solutions, each written by a model from the handout alone\n'
score_of() {
    local score
    score=$(build/coinflip grade "$(basename "$(dirname "$1")")" "$1" | grep '^Score') || return
    printf '%-40s%s\n' "$1" "$score"
}
export -f score_of
# shellcheck disable=SC2016
printf '%s\n' tests/samples/*/solved.cpp | xargs -P "$(nproc)" -n 1 bash -c 'score_of "$1"' bash
wait $!
cat build/demo-feedback.txt

rm -rf build/demo-export build/demo-class
sheet=build/demo-sheet.csv
echo 'Identifier,Full name,Grade,Maximum Grade,Last modified (submission),Feedback comments' >"$sheet"

# hand_in NUMBER NAME DAY: adds the source on stdin to a Moodle export, and a row to its worksheet.
hand_in() {
    local folder="build/demo-export/Sample $2_$1_assignsubmission_file"
    mkdir -p "$folder"
    cat >"$folder/bloom.cpp"
    echo "Participant $1,Sample $2,,100.00,\"$3 October 2026, 6:00 PM\"," >>"$sheet"
}

solved=tests/samples/bloom/solved.cpp
hand_in 101 Solved "Thursday, 1" <"$solved"
hand_in 102 Mistake "Thursday, 1" <tests/samples/bloom/mistake.cpp
build/coinflip skeleton bloom --solved 1 | hand_in 103 Unfinished "Thursday, 1"
sed 's|//.*||; s/\<filter\>/f/g' "$solved" | hand_in 104 "Late Copy" "Saturday, 3"
head -n 37 "$solved" | hand_in 105 "Cut Short" "Thursday, 1"
echo '{"due": {"bloom": "2026-10-01 23:59"}, "time_zone": "UTC", "late": {"percent_per_day": 10}}' >build/demo-settings.json
show "A sample class, as Moodle exports it, with a late policy" \
    build/coinflip batch bloom build/demo-export --out build/demo-class \
    --gradebook "$sheet" --course build/demo-settings.json --similarity

[[ ${1-} == tour ]] || ending
