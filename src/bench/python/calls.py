"""What a call from the solver to a Python function costs, with the package installed and INEXP set."""
import argparse
import statistics
import tempfile
import time

import numpy as np

import inexp
from script import exit_with_shortfalls, print_header, print_row

ITERATIONS = 1000
TARGET_DIMENSION, TARGET_SECONDS = 1000, 0.3e-3


def gaps(dimension: int) -> tuple[list[float], list[float]]:
    """Returns the times from each return of a function to the next call, in a stored run from a cold start.

    Each holds the whole way there and back. One before a subgradient holds little else; one before an objective also
    holds an iteration of the solver.
    """
    target = np.random.default_rng(0).normal(size=dimension)
    before_subgradient: list[float] = []
    before_objective: list[float] = []
    returned = 0.0

    def objective(x: inexp.Vector) -> float:
        nonlocal returned
        before_objective.append(time.perf_counter() - returned)
        value = float(np.abs(x - target).sum())
        returned = time.perf_counter()
        return value

    def subgradient(x: inexp.Vector) -> inexp.Vector:
        nonlocal returned
        before_subgradient.append(time.perf_counter() - returned)
        slope = np.sign(x - target)
        returned = time.perf_counter()
        return slope

    with tempfile.TemporaryDirectory() as workspace:
        inexp.minimize(objective, subgradient, dimension=dimension, step="exogenous", max_iterations=ITERATIONS,
                       workspace=workspace)
    return before_subgradient, before_objective[1:]


def whole_solve() -> float:
    began = time.perf_counter()
    with tempfile.TemporaryDirectory() as workspace:
        inexp.minimize(lambda x: float(np.abs(x).sum()), np.sign, start=[1, 2, 3], workspace=workspace)
    return time.perf_counter() - began


def main() -> None:
    argparse.ArgumentParser(description=__doc__).parse_args()
    print(f"A small solve, from start to end: {statistics.median(whole_solve() for _ in range(5)):.2f} s\n")
    print_header("n", "a call: median", "mean", "with an iteration: median", "mean")
    means = {}
    for dimension in (10, TARGET_DIMENSION, 100_000):
        before_subgradient, before_objective = gaps(dimension)
        means[dimension] = statistics.mean(before_subgradient)
        print_row(f"{dimension:,}", *(f"{average(seconds) * 1e3:.3f} ms"
                                      for seconds in (before_subgradient, before_objective)
                                      for average in (statistics.median, statistics.mean)))
    exit_with_shortfalls([f"n = {TARGET_DIMENSION:,}"] if means[TARGET_DIMENSION] > TARGET_SECONDS else [])


if __name__ == "__main__":
    main()
