"""Times ./inexp beside the tool that a specialist would pick, as a Markdown table.

All peers of a row run, and the fastest that comes within the tolerance counts. The speed-up is its solver time over
our `seconds`, the median of three fresh processes. Our peak memory may be three times the data plus 300 MB.
"""
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np

import field_instances
import field_peers
import instances
import ours
import script
from instances import Problem

MB = 10**6


class Benchmark(NamedTuple):
    family: Callable[[np.random.Generator, int], Problem]
    size: int
    peers: Callable[[Problem], field_peers.Attempts]
    target: float
    tolerance: float = 1e-6

    def draw(self, seed: int, scale: float) -> Problem:
        return self.family(np.random.default_rng(seed), round(scale * self.size))

    def solve(self, problem: Problem, time_limit: float) -> ours.Run:
        with tempfile.TemporaryDirectory() as scratch:
            path = instances.write(Path(scratch), "problem", problem)
            return ours.solve(path, self.tolerance, ["--time-limit", str(time_limit)])


BENCHMARKS = {
    "quantile-tall": Benchmark(field_instances.quantile_tall, 500_000, field_peers.quantile_tall, 1.5),
    "quantile-wide": Benchmark(field_instances.quantile_wide, 10_000, field_peers.quantile_wide, 0.7),
    "svm-dense": Benchmark(field_instances.svm_dense, 50_000, field_peers.svm, 3),
    "svm-text": Benchmark(field_instances.svm_text, 20_000, field_peers.svm, 0.3, tolerance=1e-4),
    "capped-portfolio": Benchmark(field_instances.capped_portfolio, 2500, field_peers.capped_portfolio, 1.5),
    "trend": Benchmark(field_instances.trend, 20_000, field_peers.trend, 1.5),
    "minimax-filter": Benchmark(field_instances.minimax_filter, 3000, field_peers.minimax_filter, 3),
    "game": Benchmark(instances.game, 1000, field_peers.game, 6),
    "robust-flow": Benchmark(field_instances.robust_flow, 4000, field_peers.robust_flow, 0.3),
}


def memory_limit(problem: Problem) -> int:
    return 3 * instances.data_bytes(problem) + 300 * MB


def compare(name: str, seed: int, scale: float) -> bool:
    """Prints a row, and returns whether it meets its targets."""
    benchmark = BENCHMARKS[name]
    problem = benchmark.draw(seed, scale)
    peer, answer = field_peers.fastest(benchmark.peers(problem), benchmark.tolerance)
    run = benchmark.solve(problem, field_peers.TIME_LIMIT)
    error = run.error(answer.objective)
    agrees = error <= 3 * benchmark.tolerance
    solved = agrees and run.status == "optimal"
    speed_up = answer.seconds / run.seconds if solved else 0
    script.print_row(name, run.status if agrees else f"{run.status}, off by {error:.1e}", run.plan,
                     f"{run.seconds:.2f} s", f"{peer}, {answer.seconds:.2f} s", f"{speed_up:.2f}×" if solved else "",
                     f"{benchmark.target}×", f"{run.peak_bytes / MB:.0f} MB", f"{memory_limit(problem) / MB:.0f} MB")
    return speed_up >= benchmark.target and run.peak_bytes <= memory_limit(problem)


def main() -> None:
    parser = script.parser(__doc__)
    parser.add_argument("--scale", type=float, default=1, help="multiplies each problem's size")
    arguments = script.seed_and_names(parser, BENCHMARKS)
    script.print_header("benchmark", "status", "plan", "ours", "fastest peer", "speed-up", "target", "memory", "limit")
    script.exit_with_shortfalls([name for name in arguments.names if not compare(name, arguments.seed, arguments.scale)])


if __name__ == "__main__":
    main()
