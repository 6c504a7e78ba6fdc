"""Times ./inexp beside the fastest conic or linear solver, as a Markdown table."""
import sys
import tempfile
from pathlib import Path

import numpy as np

import instances
import ours
import peers
import script

# name: family, fastest peer, tolerance, our further arguments
BENCHMARKS: dict[str, tuple[str, str, float, list[str]]] = {
    "classifier": ("classifier", "Clarabel", 1e-6, []),
    "portfolio": ("portfolio", "SCS", 1e-6, []),
    "regression": ("regression", "HiGHS", 1e-6, []),
    "ellipsoid": ("ellipsoid", "Clarabel", 1e-6, []),
    "paper-preset": ("ellipsoid", "Clarabel", 1e-6, ["--preset", "paper"]),
    "completion": ("completion", "SCS", 1e-4, []),
    "assignment": ("assignment", "Clarabel", 1e-6, []),
    "game": ("game", "Clarabel", 1e-6, []),
}


def compare(name: str, seed: int, folder: Path) -> None:
    family, solver, tolerance, arguments = BENCHMARKS[name]
    problem = instances.FAMILIES[family](np.random.default_rng(seed))
    path = instances.write(folder, family, problem)
    optimum, theirs = peers.solve(family, problem, solver, tolerance)
    run = ours.solve(path, tolerance, arguments)
    if run.error(optimum) > 10 * tolerance:
        sys.exit(f"{name}: our objective is {run.objective} ({run.status}), but {solver}'s is {optimum}")
    script.print_row(name, run.status, run.objective_calls, run.oracle_calls, f"{run.seconds:.2f} s",
                     f"{solver}, {theirs:.1f} s", f"{theirs / run.seconds:.3g}×")


def main() -> None:
    arguments = script.seed_and_names(script.parser(__doc__), BENCHMARKS)
    script.print_header("benchmark", "status", "f calls", "LO calls", "ours", "fastest peer", "speed-up")
    with tempfile.TemporaryDirectory() as scratch:
        for name in arguments.names:
            compare(name, arguments.seed, Path(scratch))


if __name__ == "__main__":
    main()
