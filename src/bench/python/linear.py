"""Times ./inexp beside HiGHS on plain linear programs, as a Markdown table: a folder's MPS files, then random ones.

HiGHS has its default settings, and both drop integrality. Each time is the median of three, without reading the file.
"""
import statistics
import sys
import tempfile
import time
from pathlib import Path

import highspy
import numpy as np
import scipy.sparse

import instances
import ours
import script

TOLERANCE = 1e-6


def quiet_highs() -> highspy.Highs:
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    return highs


def write_random(path: Path, rng: np.random.Generator, size: int) -> Path:
    """Writes min cx subject to Ax <= b and 0 <= x <= 1, with 5 to 10 entries in each column of a square A."""
    counts = rng.integers(5, 11, size)
    rows = np.concatenate([rng.choice(size, count, replace=False) for count in counts])
    a = scipy.sparse.csr_matrix((rng.standard_normal(len(rows)), (rows, np.repeat(np.arange(size), counts))),
                                (size, size))
    b = a @ rng.uniform(0, 1, size) + rng.uniform(0, 1, size)
    highs = quiet_highs()
    highs.addVars(size, np.zeros(size), np.ones(size))
    highs.changeColsCost(size, np.arange(size, dtype=np.int32), rng.standard_normal(size))
    highs.addRows(size, np.full(size, -np.inf), b, a.nnz, a.indptr, a.indices, a.data)
    highs.writeModel(str(path))
    return path


def time_highs(highs: highspy.Highs) -> float:
    highs.clearSolver()
    began = time.perf_counter()
    highs.run()
    return time.perf_counter() - began


def compare(file: Path, folder: Path, time_limit: float) -> str | None:
    """Prints a row, or returns why there is none."""
    highs = quiet_highs()
    highs.setOptionValue("solve_relaxation", True)
    if highs.readModel(str(file)) == highspy.HighsStatus.kError:
        return "HiGHS cannot read it."
    theirs = statistics.median(time_highs(highs) for _ in range(ours.REPEATS))
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return f"HiGHS says: {highs.modelStatusToString(highs.getModelStatus())}."
    problem = {"objective": {"type": "linear"}, "set": {"type": "polytope", "file": str(file.resolve())}}
    run = ours.solve(instances.write(folder, "program", problem), TOLERANCE, ["--time-limit", str(time_limit)])
    # A failure after the file was read is a loss, and belongs in the table.
    if run.status == "failed" and run.seconds == 0:
        return f"We refuse it: {run.message}"
    error = run.error(highs.getObjectiveValue())
    solved = run.status == "optimal" and error <= 3 * TOLERANCE
    script.print_row(file.stem, f"{highs.getNumRow():,}×{highs.getNumCol():,}", f"{highs.getNumNz():,}", run.status,
                     run.plan, f"{error:.0e}", f"{run.seconds:.3f} s", f"{theirs:.4f} s",
                     f"{theirs / run.seconds:.2g}×" if solved else "")
    return None


def main() -> None:
    parser = script.parser(__doc__)
    parser.add_argument("folder", metavar="FOLDER", nargs="?", type=Path, help="holds .mps files, such as Netlib's")
    parser.add_argument("--sizes", type=int, nargs="*", default=[1000, 3000], help="of the random programs, from 10")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--time-limit", type=float, default=150, help="for each of our runs, in seconds")
    arguments = parser.parse_args()
    files = sorted(arguments.folder.glob("*.mps")) if arguments.folder else []
    if arguments.folder and not files:
        sys.exit(f"{arguments.folder} holds no .mps file")
    script.print_header("program", "size", "entries", "status", "plan", "difference", "ours", "HiGHS", "speed-up")
    with tempfile.TemporaryDirectory() as scratch:
        files += [write_random(Path(scratch, f"random-{size}.mps"), np.random.default_rng(arguments.seed), size)
                  for size in arguments.sizes]
        skipped = [f"- Skipped {file.name}. {reason}" for file in files
                   if (reason := compare(file, Path(scratch), arguments.time_limit))]
    print("", *skipped, sep="\n")


if __name__ == "__main__":
    main()
