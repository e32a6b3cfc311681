#!/usr/bin/env bash
# The tour that `./course demo` gives after building. It uses a secret of its own, so it leaves the course's alone.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
export COINFLIP_SECRET=demo

show() {
    printf '\n== %s\n$ %s\n' "$1" "${*:2}"
    "${@:2}"
}

show "The assignments" build/coinflip list

printf '\n== Sample solutions, each written by a model from the handout alone\n'
for sample in tests/samples/*/solved.cpp; do
    id=$(basename "$(dirname "$sample")")
    printf '%-40s' "$sample"
    build/coinflip grade "$id" "$sample" | grep '^Score'
done

show "A Bloom filter with one slip: the grader shrinks the failure to a test" \
    build/coinflip grade bloom tests/samples/bloom/mistake.cpp --view student
show "A minimum cut that always returns a real cut, but picks its edges unfairly" \
    build/coinflip grade mincut tests/samples/mincut/mistake.cpp --view student
show "A hash table whose answers are all right, but which leaks: the grader names the line" \
    build/coinflip grade cuckoo tests/samples/cuckoo/leak.cpp --view student

rm -rf build/demo-export build/demo-class
mkdir build/demo-export
cp tests/samples/mincut/solved.cpp build/demo-export/sample-solved_101_1_mincut.cpp
cp tests/samples/mincut/mistake.cpp build/demo-export/sample-mistake_LATE_102_2_mincut.cpp
build/coinflip skeleton mincut --solved 1 >build/demo-export/sample-unfinished_103_3_mincut.cpp
sed '$d' tests/samples/mincut/solved.cpp >build/demo-export/sample-cut-short_104_4_mincut.cpp
show "A sample class, with its files named as Canvas exports them" \
    build/coinflip batch mincut build/demo-export --out build/demo-class

cat <<'TEXT'

== What to try next
Read the notes:       open build/notes/student/index.html in a browser
See the class:        open build/demo-class/index.html
Do an assignment:     build/coinflip handout mincut --out ~/mincut     (then read its README.md)
Grade it:             build/coinflip grade mincut ~/mincut
Test the grader:      build/coinflip calibrate mincut
TEXT
