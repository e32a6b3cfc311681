"""Whatever a student hands in, the right file is graded, or the message says why none is."""

import bz2
import gzip
import io
import json
import lzma
import os
import struct
import tarfile
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path

import pytest
from harness import COINFLIP, ROOT, Json, coinflip, grade, reference, run

Files = dict[str, bytes]

# The compiler's complaint shows which text reached it, at a fraction of the cost of a grading.
WORK = b"#error the_work\n#include <stop_here>\n// coinflip::fks\n"
OTHER = WORK.replace(b"the_work", b"something_else")
SKELETON = (ROOT / "assignments/fks/fks.cpp").read_bytes()
TESTS = (ROOT / "assignments/fks/public_tests.cpp").read_bytes()
HEADER = (ROOT / "src/coinflip/fks/fks.hpp").read_text()
MIB = 1 << 20


def zipped(files: Files, method: int = zipfile.ZIP_DEFLATED) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", method) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return out.getvalue()


def tar_header(name: str, size: int = 0, kind: bytes = tarfile.REGTYPE, target: str = "") -> bytes:
    member = tarfile.TarInfo(name)
    member.size, member.type, member.linkname = size, kind, target
    return member.tobuf(tarfile.GNU_FORMAT)


def tarred(files: Files) -> bytes:
    members = (tar_header(name, len(data)) + data + bytes(-len(data) % 512) for name, data in files.items())
    return b"".join(members) + bytes(1024)


def write(files: Files, folder: str = "work") -> Path:
    for name, data in files.items():
        path = Path(folder, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
    return Path(folder)


def by_cmake(files: Files, *options: str) -> bytes:
    run("cmake", "-E", "chdir", write(files, "to_pack"), "cmake", "-E", "tar", "cf", "../packed", *options, ".")
    return Path("packed").read_bytes()


def grade_bytes(name: str, data: bytes) -> Json:
    Path(name).write_bytes(data)
    return grade("fks", name)


def assert_graded(result: Json, file: str, *warned: str) -> None:
    assert result["status"] == "compile_error" and "the_work" in result["message"], result["message"]
    assert result["file"] == file
    assert len(result["warnings"]) == len(warned), result["warnings"]
    assert all(words in warning for words, warning in zip(warned, result["warnings"])), result["warnings"]


def assert_refused(result: Json, *words: str) -> None:
    assert (result["status"], result["score"]) == ("no_submission", 0)
    assert all(word in result["message"] for word in words), result["message"]


PACKERS: dict[str, Callable[[Files], bytes]] = {
    "a.zip": zipped,
    "a.tar": tarred,
    "a.tar-1.gz": lambda files: gzip.compress(tarred(files)),
    "a.tar.bz2": lambda files: bz2.compress(tarred(files)),
    "a.tar.xz": lambda files: lzma.compress(tarred(files)),
    "a.tar.zst": lambda files: by_cmake(files, "--zstd"),
    "a.7z": lambda files: by_cmake(files, "--format=7zip"),
    "fks.cpp": zipped,
}


@pytest.mark.parametrize("name", PACKERS)
def test_archives_alone_and_inside_another(name: str) -> None:
    packed = PACKERS[name]({"a/b/fks.cpp": WORK})
    assert_graded(grade_bytes(name, packed), f"{name}/a/b/fks.cpp")
    assert_graded(grade_bytes("outer.zip", zipped({name: packed})), f"outer.zip/{name}/a/b/fks.cpp")


def test_a_bare_file_has_any_name_and_may_be_compressed() -> None:
    assert_graded(grade_bytes("answer", WORK), "answer", "graded as fks.cpp")
    assert_graded(grade_bytes("fks.cpp.gz", gzip.compress(WORK)), "fks.cpp.gz/fks.cpp")


@pytest.mark.parametrize(
    "name",
    ["FKS.CPP", "fks (2).cpp", "fks.cpp.txt", "fks.cpp-1.txt", "fks.cc", "fks - Copy.cpp"],
)
def test_a_variant_of_the_name_beats_another_name(name: str) -> None:
    assert_graded(grade("fks", write({name: WORK, "old.cpp": OTHER})), name, name, "old.cpp was not graded")


def test_the_number_that_canvas_gives_a_resubmission_needs_no_warning() -> None:
    assert_graded(grade("fks", write({"fks-1.cpp": WORK, "old.cpp": OTHER})), "fks-1.cpp", "old.cpp was not graded")


def test_stored_names_are_normalised() -> None:
    assert_graded(grade_bytes("a.zip", zipped({"Łódź\\src\\fks.cpp": WORK})), "a.zip/Łódź/src/fks.cpp")
    assert_graded(
        grade_bytes("a.zip", zipped({"MXXller/fks.cpp": WORK}).replace(b"XX", b"\x81\x81")), "a.zip/Müüller/fks.cpp"
    )
    assert_graded(grade_bytes("a.tar", tarred({"caf\udce9/fks.cpp": WORK})), "a.tar/café/fks.cpp")


def test_clutter_is_ignored() -> None:
    clutter = ["build/fks.cpp", ".git/fks.cpp", "__MACOSX/fks.cpp", "._fks.cpp", ".DS_Store", "fks.cpp~", "#fks.cpp#"]
    files = dict.fromkeys(clutter, OTHER) | {"public_tests.cpp": TESTS, "report.pdf": b"%PDF-1.7", "data": bytes(999)}
    assert_graded(grade_bytes("a.zip", zipped(files | {"fks.cpp": WORK})), "a.zip/fks.cpp")
    assert_refused(grade("fks", write(files)), "build/fks.cpp", "does not look")


def test_equal_copies_count_as_one() -> None:
    copy = WORK.decode().replace("\n", "\r\n").rstrip().encode("utf-16")
    assert_graded(grade("fks", write({"fks (2).cpp": copy, "fks.cpp": WORK})), "fks.cpp")


@pytest.mark.parametrize("name", ["fks (2).cpp", "solution.cpp"])
def test_the_skeleton_is_no_rival(name: str) -> None:
    files = {"fks.cpp": SKELETON.replace(b"\n", b"\r\n"), name: WORK}
    assert_graded(grade("fks", write(files)), name, name, "untouched skeleton")


@pytest.mark.parametrize("names", [("fks.cpp", "fks (2).cpp"), ("a/fks.cpp", "b/fks.cpp"), ("one.cpp", "two.cpp")])
def test_rivals_are_refused_by_name(names: tuple[str, str]) -> None:
    assert_refused(grade("fks", write(dict(zip(names, (WORK, OTHER))))), *names, "Hand in only")


def test_another_name_is_taken_but_not_tests_or_another_assignment() -> None:
    files = {"public_tests.cpp": TESTS, "bloom.cpp": OTHER, "hw7.cpp": reference("mincut").read_bytes()}
    assert_refused(grade("fks", write(files)), "holds tests", "bloom.cpp belongs", "hw7.cpp belongs")
    assert_graded(grade("fks", write({"hw.cpp": WORK.replace(b"coinflip::fks", b"")})), "hw.cpp", "graded as")


def test_a_changed_header_is_named() -> None:
    name = "include/coinflip/fks/fks.hpp"
    assert_graded(
        grade("fks", write({"fks.cpp": WORK, name: HEADER.replace("\n", "\r\n").encode("utf-16")})), "fks.cpp"
    )
    text = coinflip("grade", "fks", write({name: f"{HEADER}int extra();\n".encode()})).stdout
    assert f"{name} differs" in " ".join(text.split()) and "the_work" in text


def encrypted() -> bytes:
    data = bytearray(zipped({"fks.cpp": WORK}))
    data[6] |= 1
    data[data.index(b"PK\1\2") + 8] |= 1
    return bytes(data)


UNGRADABLE = [
    (b"%PDF-1.7\n", "a PDF"),
    (zipped({"[Content_Types].xml": b"", "word/document.xml": WORK}), "Word"),
    (b"{\\rtf1 int x;}", "RTF"),
    (b"\x89PNG\r\n", "an image"),
    (b"\x7fELF\2\1", "compiled program"),
    (b"Rar!\x1a\x07\0", "RAR"),
    (b"", "is empty"),
    (b"\xef\xbb\xbf\r\n", "is empty"),
    (bytes(range(256)), "not plain text"),
    (zipped({}), "empty archive"),
    (tarred({}), "empty archive"),
    (zipped({"fks.cpp": WORK})[:-30], "damaged"),
    (zipped({"fks.cpp": WORK}, zipfile.ZIP_STORED).replace(b"the_work", b"the_w0rk"), "damaged"),
    (gzip.compress(tarred({"fks.cpp": SKELETON}))[:200], "damaged"),
    (encrypted(), "without a password"),
    (WORK.ljust(MIB + 1), "1 MiB"),
]


@pytest.mark.parametrize(("data", "cause"), UNGRADABLE, ids=[cause for _, cause in UNGRADABLE])
def test_what_cannot_be_graded_is_named(data: bytes, cause: str) -> None:
    assert_refused(grade_bytes("upload", data), "upload", cause)
    assert_refused(grade("fks", write({"fks.cpp": data})), "fks.cpp", cause)


def test_a_damaged_archive_beside_the_work_is_only_a_warning() -> None:
    assert_graded(grade("fks", write({"fks.cpp": WORK, "old.zip": b"PK\3\4 cut"})), "fks.cpp", "old.zip is damaged")


def test_nothing_leads_outside() -> None:
    canary = write({"fks.cpp": OTHER}, "outside").resolve() / "fks.cpp"
    for name in ("../outside/fks.cpp", str(canary)):
        assert_graded(grade_bytes("a.tar", tarred({name: WORK})), f"a.tar/{name.lstrip('./')}")
    assert canary.read_bytes() == OTHER
    for kind in (tarfile.SYMTYPE, tarfile.LNKTYPE):
        assert_refused(grade_bytes("a.tar", tar_header("fks.cpp", 0, kind, str(canary)) + bytes(1024)), "is a link")
    Path("work").mkdir()
    Path("work/fks.cpp").symlink_to(canary)
    Path("work/folder").symlink_to(canary.parent)
    os.mkfifo("work/fks.cc")
    assert_refused(grade("fks", "work"), "fks.cpp is a link", "fks.cc is not a regular file")


def test_the_limit_on_depth() -> None:
    three = zipped({"inner.tgz": gzip.compress(tarred({"c.zip": zipped({"fks.cpp": WORK})}))})
    assert_graded(grade_bytes("a.zip", three), "a.zip/inner.tgz/c.zip/fks.cpp")
    assert_refused(grade_bytes("a.zip", zipped({"b.zip": three})), "3 archives inside", "c.zip")


def test_the_limit_on_archives() -> None:
    Path("a.zip").write_bytes(zipped({"fks.cpp": WORK}))
    os.truncate("a.zip", 512 * MIB + 1)
    assert_refused(grade("fks", "a.zip"), "512 MiB")
    os.truncate(write({"fks.cpp": WORK, "zeros": b""}) / "zeros", 512 * MIB + 1)
    assert_graded(grade("fks", "work"), "fks.cpp")


def test_members_add_up_over_archives() -> None:
    half = gzip.compress(tar_header("build/x") * 1000) * 100 + gzip.compress(bytes(1024))
    assert_refused(grade_bytes("a.zip", zipped({"fks.cpp": WORK, "1.tgz": half, "2.tgz": half})), "200,000", "2.tgz")


def test_declared_sizes_add_up_over_archives() -> None:
    inner = bytearray(zipped({"build/big": b"x"}))
    struct.pack_into("<I", inner, 22, 1100 * MIB)
    struct.pack_into("<I", inner, inner.index(b"PK\1\2") + 24, 1100 * MIB)
    assert_refused(grade_bytes("a.zip", zipped({"1.zip": bytes(inner), "2.zip": bytes(inner)})), "2 GiB", "2.zip")


def xz_with_dictionary(data: bytes, log_size: int) -> bytes:
    """Declares the size in the block's header, since really packing with it would take gigabytes."""
    packed = bytearray(lzma.compress(data, preset=0))
    packed[16] = 2 * (log_size - 12)
    struct.pack_into("<I", packed, 20, zlib.crc32(packed[12:20]))
    return bytes(packed)


@pytest.mark.full
def test_the_limit_on_memory() -> None:
    tar = tarred({"fks.cpp": WORK})
    assert_graded(grade_bytes("a.txz", xz_with_dictionary(tar, 26)), "a.txz/fks.cpp")
    assert_refused(grade_bytes("a.txz", xz_with_dictionary(tar, 30)), "160 MiB of memory")


def test_no_other_program_unpacks_and_a_failed_write_is_our_fault() -> None:
    inner = zipped({"fks.cpp": b"", "padding": b"x" * MIB}, zipfile.ZIP_STORED)
    Path("a.txz").write_bytes(lzma.compress(tarred({"b.zip": inner}), preset=0))
    command = (COINFLIP, "grade", "fks", "a.txz", "--format", "json")
    assert_refused(json.loads(run("env", "PATH=/nowhere", *command).stdout), "a.txz/b.zip/fks.cpp is empty")
    assert "cannot write" in run("prlimit", f"--fsize={MIB // 2}", *command, status=3).stderr


@pytest.mark.parametrize(("encoding", "newline"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")])
def test_untidy_right_code_scores_100(encoding: str, newline: str) -> None:
    marker = "// BEGIN task runs_needed\n"
    noise = 'int unused; cout << "débug" << endl; fprintf(stderr, "here\\n");\n'
    source = (
        "// Café – “mine”\n#include <bits/stdc++.h>\nusing namespace std;\n"
        + reference("mincut").read_text().replace(marker, marker + noise)
        + 'int main() { cout << "my own test"; }'
    )
    assert noise in source
    Path("a.zip").write_bytes(zipped({"hw/mincut.cpp": source.replace("\n", newline).encode(encoding)}))
    result = grade("mincut", "a.zip")
    assert (result["score"], result["file"], result["warnings"]) == (100, "a.zip/hw/mincut.cpp", [])
