"""Times ./inexp on field.py's problems, and again with ten times the rows, as a Markdown table.

The larger problem may take twelve times as long, and three times its data plus 300 MB of memory.
"""
import field
import field_peers
import script

GROWTH = 10
MOST_SLOWDOWN = 12

# The others grow in rows and columns at once, and their factors fill.
NAMES = [name for name in field.BENCHMARKS if name not in ("game", "robust-flow")]


def compare(name: str, seed: int, scale: float) -> bool:
    """Prints a row, and returns whether it keeps its limits."""
    benchmark = field.BENCHMARKS[name]
    small = benchmark.solve(benchmark.draw(seed, scale), field_peers.TIME_LIMIT)
    problem = benchmark.draw(seed, GROWTH * scale)
    large = benchmark.solve(problem, GROWTH * field_peers.TIME_LIMIT)
    solved = small.status == large.status == "optimal"
    limit = field.memory_limit(problem)
    script.print_row(name, f"{round(scale * benchmark.size):,}",
                     "optimal" if solved else f"{small.status}, then {large.status}",
                     f"{small.seconds:.2f} s", f"{large.seconds:.2f} s",
                     f"{large.seconds / small.seconds:.1f}×" if solved else "", large.plan,
                     f"{large.peak_bytes / field.MB:.0f} MB", f"{limit / field.MB:.0f} MB")
    return solved and large.seconds <= MOST_SLOWDOWN * small.seconds and large.peak_bytes <= limit


def main() -> None:
    parser = script.parser(__doc__)
    parser.add_argument("--scale", type=float, default=1, help="multiplies the rows; 0.1 ends at field.py's sizes")
    arguments = script.seed_and_names(parser, NAMES)
    script.print_header("benchmark", "rows", "status", "time", "with ten times the rows", "growth", "its plan",
                        "its memory", "limit")
    script.exit_with_shortfalls([name for name in arguments.names if not compare(name, arguments.seed, arguments.scale)])


if __name__ == "__main__":
    main()
