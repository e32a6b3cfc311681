"""Finds a file of the course, or of the instructor's own topics."""

import re
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


@dataclass(frozen=True)
class Tree:
    roots: tuple[Path, ...]

    @staticmethod
    def built_in(build: Path) -> "Tree":
        """With the folder of topics that the programs were built with."""
        cache = build / "CMakeCache.txt"
        own = re.findall(r"^COINFLIP_TOPICS_DIR:\w+=(.+)", cache.read_text() if cache.exists() else "", re.M)
        return Tree((ROOT, *map(Path, own)))

    def text(self, path: str) -> str | None:
        return next(((root / path).read_text() for root in self.roots if (root / path).is_file()), None)

    def texts(self, pattern: str) -> dict[Path, str]:
        """By their paths below their roots."""
        return {path.relative_to(root): path.read_text() for root in self.roots for path in root.glob(pattern)}
