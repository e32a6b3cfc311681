"""A user's own project that links the library, made from the examples in docs/install.md."""

from pathlib import Path

from harness import blocks, run


def example(language: str, word: str) -> str:
    return next(block for block in blocks("docs/install.md", language) if word in block)


def build_and_run(lookup: str, *options: str) -> str:
    """`lookup` is the CMake code that finds the library and links it to `app`."""
    Path("app").mkdir()
    Path("app/main.cpp").write_text(example("cpp", "main"))
    start = "cmake_minimum_required(VERSION 3.22)\nproject(app CXX)\nadd_executable(app main.cpp)\n"
    Path("app/CMakeLists.txt").write_text(start + lookup)
    run("cmake", "-S", "app", "-B", "app/build", *options)
    run("cmake", "--build", "app/build")
    return run("app/build/app").stdout
