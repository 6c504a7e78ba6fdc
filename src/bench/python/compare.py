"""Times ./inexp beside the fastest peer, as a Markdown table. From the project's root: compare.py [SEED [NAME...]].

Needs Python 3.11 and: pip install cvxpy clarabel scs
"""
import json
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
import numpy as np

import instances
import peers

# name: family, fastest peer, tolerance, our further arguments
BENCHMARKS = {
    "classifier": ("classifier", "Clarabel", 1e-6, []),
    "portfolio": ("portfolio", "SCS", 1e-6, []),
    "regression": ("regression", "HiGHS", 1e-6, []),
    "ellipsoid": ("ellipsoid", "Clarabel", 1e-6, []),
    "paper-preset": ("ellipsoid", "Clarabel", 1e-6, ["--preset", "paper"]),
    "completion": ("completion", "SCS", 1e-4, []),
    "assignment": ("assignment", "Clarabel", 1e-6, []),
    "game": ("game", "Clarabel", 1e-6, []),
}


def solve(path: Path, arguments: list[str]) -> dict:
    command = ["./inexp", "solve", path, "--json", "--no-save", *arguments]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def compare(name: str, seed: int, folder: Path) -> None:
    family, solver, tolerance, arguments = BENCHMARKS[name]
    problem = instances.FAMILIES[family](np.random.default_rng(seed))
    path = instances.write(folder, family, problem)
    optimum, theirs = peers.solve(family, problem, solver, tolerance)
    results = [solve(path, ["--tol", str(tolerance), *arguments]) for _ in range(3)]
    result = results[0]
    if abs(result["objective"] / optimum - 1) > 10 * tolerance:
        sys.exit(f"{name}: our objective is {result['objective']}, but {solver}'s is {optimum}")
    ours = statistics.median(each["seconds"] for each in results)
    print(f"| {name} | {result['status']} | {result['objectiveCalls']} | {result['oracleCalls']} | {ours:.2f} s "
          f"| {solver}, {theirs:.1f} s | {theirs / ours:.3g}× |", flush=True)


if __name__ == "__main__":
    print("| benchmark | status | f calls | LO calls | ours | fastest peer | speed-up |\n" + "| --- " * 7 + "|")
    with tempfile.TemporaryDirectory() as scratch:
        for benchmark in sys.argv[2:] or BENCHMARKS:
            compare(benchmark, int(sys.argv[1]) if len(sys.argv) > 1 else 0, Path(scratch))
