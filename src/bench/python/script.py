"""What the benchmark scripts share: their command line, and their Markdown tables."""
import argparse
import sys
from collections.abc import Collection

SETUP = """Run it from the project's root, with the peers from conda-forge:
  micromamba create -n inexp-peers -c conda-forge python=3.12 cvxpy clarabel scs highspy scikit-learn r-quantreg
  micromamba activate inexp-peers"""


def parser(description: str) -> argparse.ArgumentParser:
    return argparse.ArgumentParser(description=description, epilog=SETUP,
                                   formatter_class=argparse.RawDescriptionHelpFormatter)


def seed_and_names(command: argparse.ArgumentParser, names: Collection[str]) -> argparse.Namespace:
    """Parses a command line that ends in [SEED [NAME...]]."""
    command.add_argument("seed", metavar="SEED", nargs="?", type=int, default=0)
    command.add_argument("names", metavar="NAME", nargs="*", default=list(names),
                         help=f"all by default: {', '.join(names)}")
    arguments = command.parse_args()
    for name in arguments.names:
        if name not in names:
            command.error(f"{name} is none of {', '.join(names)}")
    return arguments


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_header(*titles: str) -> None:
    print_row(*titles)
    print_row(*["---"] * len(titles))


def exit_with_shortfalls(names: list[str]) -> None:
    print("\nShort of target:", ", ".join(names) or "none")
    sys.exit(1 if names else 0)
