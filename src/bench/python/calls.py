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


def gaps(dimension: int) -> list[float]:
    """Returns the times from each return of a function to the next call, in a stored run from a cold start.

    They hold the whole way there and back, and also the solver's own work, which is least in the subgradient method.
    """
    target = np.random.default_rng(0).normal(size=dimension)
    calls: list[float] = []
    returns: list[float] = []

    def objective(x: inexp.Vector) -> float:
        calls.append(time.perf_counter())
        value = float(np.abs(x - target).sum())
        returns.append(time.perf_counter())
        return value

    def subgradient(x: inexp.Vector) -> inexp.Vector:
        calls.append(time.perf_counter())
        slope = np.sign(x - target)
        returns.append(time.perf_counter())
        return slope

    with tempfile.TemporaryDirectory() as workspace:
        inexp.minimize(objective, subgradient, dimension=dimension, step="exogenous", max_iterations=ITERATIONS,
                       workspace=workspace)
    return [call - back for back, call in zip(returns, calls[1:])]


def whole_solve() -> float:
    began = time.perf_counter()
    with tempfile.TemporaryDirectory() as workspace:
        inexp.minimize(lambda x: float(np.abs(x).sum()), np.sign, start=[1, 2, 3], workspace=workspace)
    return time.perf_counter() - began


def main() -> None:
    argparse.ArgumentParser(description=__doc__).parse_args()
    print(f"A small solve, from start to end: {statistics.median(whole_solve() for _ in range(5)):.2f} s\n")
    print_header("n", "calls", "median", "mean")
    means = {}
    for dimension in (10, TARGET_DIMENSION, 100_000):
        seconds = gaps(dimension)
        means[dimension] = statistics.mean(seconds)
        print_row(f"{dimension:,}", len(seconds), f"{statistics.median(seconds) * 1e3:.3f} ms",
                  f"{means[dimension] * 1e3:.3f} ms")
    exit_with_shortfalls([f"n = {TARGET_DIMENSION:,}"] if means[TARGET_DIMENSION] > TARGET_SECONDS else [])


if __name__ == "__main__":
    main()
