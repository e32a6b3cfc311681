"""Runs the library's benchmarks, and sets each beside its peers."""

import json
import subprocess
from collections import defaultdict
from pathlib import Path
from statistics import median

from tables import figure, show, speedup

PEERS = {
    "chaining": ["unordered_map"],
    "cuckoo": ["libcuckoo", "unordered_map", "flat_hash_map"],
    "bucketed_cuckoo": ["libcuckoo", "unordered_map", "flat_hash_map"],
    "fks": ["cmph", "unordered_map"],
    "packed_fks": ["cmph", "unordered_map", "flat_hash_map"],
    "displaced": ["cmph", "unordered_map", "flat_hash_map"],
    "bloom": ["libbloom"],
    "blocked_bloom": ["libbloom"],
}
WORK = ["build", "hit", "miss"]


class Measurements:
    """The medians of the benchmarks that match. Their repetitions are shuffled, so that noise falls on all alike."""

    def __init__(self, build: Path, pattern: str, repetitions: int) -> None:
        options = [f"filter={pattern}", f"repetitions={repetitions}", "enable_random_interleaving", "format=json"]
        command = [str(build / "coinflip-bench"), *(f"--benchmark_{option}" for option in [*options, "min_time=0.2"])]
        times: dict[str, list[float]] = defaultdict(list)
        self.bytes: dict[str, float] = {}
        for run in json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)["benchmarks"]:
            if run.get("error_occurred"):
                raise SystemExit(f"{run['name']}: {run['error_message']}")
            if run["run_type"] == "iteration":
                times[run["name"]].append(run["cpu_time"])
                self.bytes[run["name"]] = run.get("bytes", 0)
        self.nanoseconds = {name: median(values) for name, values in times.items()}

    def times(self, structure: str, keys: int) -> list[float]:
        return [self.nanoseconds[f"{work}/{structure}/{keys}"] / keys for work in WORK]

    def row(self, structure: str, keys: int) -> list[str]:
        return [*map(figure, self.times(structure, keys)), f"{self.bytes[f'build/{structure}/{keys}'] / keys:.3f}"]


def structures(build: Path) -> None:
    keys = 1_000_000
    found = Measurements(build, f"^({'|'.join(WORK)})/.*/{keys}$", 7)
    names = dict.fromkeys([*PEERS, *(peer for peers in PEERS.values() for peer in peers)])
    rows = [[name, *found.row(name, keys)] for name in names]
    show("A million random keys: nanoseconds and bytes for each", ["Structure", *WORK, "bytes"], rows)
    rows = [
        [ours, peer, *map(speedup, found.times(ours, keys), found.times(peer, keys))]
        for ours, peers in PEERS.items()
        for peer in peers
    ]
    show("The same, as ratios", ["Structure", "Beside", *WORK], rows)


def structure_growth(build: Path) -> None:
    names = [*PEERS, "unordered_map"]
    found = Measurements(build, f"^({'|'.join(WORK)})/({'|'.join(names)})/", 1)
    rows = [[name, f"{keys:,}", *found.row(name, keys)] for name in names for keys in (10**5, 10**6, 10**7)]
    show("Growth: nanoseconds and bytes for each key", ["Structure", "Keys", *WORK, "bytes"], rows)


def algorithms(build: Path) -> None:
    found = Measurements(build, "^(cut_of_.*|satisfiable|unsatisfiable)/", 3).nanoseconds
    rows = []
    for name in sorted(found):
        problem, peer, size = name.split("/")
        ours = ["karger_stein", "our_exact_cut"] if problem.startswith("cut") else ["walk"]
        for algorithm in [] if peer in ours else ours:
            own = found[f"{problem}/{algorithm}/{size}"]
            times = [algorithm, figure(own / 1e6), peer, figure(found[name] / 1e6)]
            rows.append([problem, f"{int(size):,}", *times, speedup(own, found[name])])
    header = ["Problem", "Size", "Ours", "Our time", "Peer", "Its time", "Ratio"]
    show("Cuts and 2SAT, erring at most once in a million: milliseconds", header, rows)
