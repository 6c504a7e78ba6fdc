"""Whole runs of plugins from a cold start, with the time in their functions beside that of the same calls in Node.

It needs node on the PATH. Given several launchers it takes turns between them, and leaves out what one cannot solve.
"""
import argparse
import re
import resource
import shutil
import statistics
import subprocess
import tempfile
import time
from dataclasses import astuple, dataclass
from pathlib import Path

from script import print_header, print_row

SCRIPTS = Path(__file__).parents[1] / "js"
PLUGINS = Path(__file__).parents[3] / "plugins"
CASES = ["first-plugin.js", "maxquad.js", "held-karp.js", "set-covering.js", "robust-path.js", "largest-eigenvalue.js",
         "general-constraints.js", "knapsacks.js", "knapsacks.js machines=10 jobs=150"]
NAMES = "objective, subgradient, terms, linearOracle, project, contains, set, constraints, dimension, sense, start"


@dataclass(frozen=True)
class Seconds:
    whole: float
    processor: float
    in_calls: float


def watched(plugin: Path, wrap: str) -> Path:
    """Writes a plugin that passes each call on to another."""
    wrapper = plugin.with_name(f"{wrap}-{plugin.name}")
    wrapper.write_text(f'import * as plugin from "./{plugin.name}";\nimport {{ wrapped, {wrap} }} from "./watch.js";\n'
                       f"export const {{ {NAMES} }} = wrapped(plugin, {wrap});\n")
    return wrapper


def solve(launcher: str, plugin: Path, settings: list[str]) -> str | None:
    """Returns the run's log, unless it has failed."""
    command = [launcher, "solve", str(plugin), "--no-save", *(f"--param={setting}" for setting in settings)]
    process = subprocess.run(command, capture_output=True, text=True, check=False)
    return process.stderr if process.returncode in (0, 3) else None


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(launcher: str, plugin: Path, settings: list[str]) -> Seconds | None:
    began, used = time.perf_counter(), processor_seconds()
    log = solve(launcher, watched(plugin, "timed"), settings)
    if log is None:
        return None
    totals = re.findall(r"^milliseconds (\d+)", log, re.MULTILINE)
    return Seconds(time.perf_counter() - began, processor_seconds() - used, max(map(int, totals), default=0) / 1e3)


def in_node(launcher: str, plugin: Path, settings: list[str]) -> tuple[int, float]:
    """Returns the number of a run's calls, and the seconds that a fresh Node takes for them."""
    calls = solve(launcher, watched(plugin, "logged"), settings) or ""
    log = plugin.with_suffix(".log")
    log.write_text(calls)
    command = ["node", str(plugin.with_name("replay.mjs")), str(plugin), str(log), *settings]
    return len(re.findall("^call ", calls, re.MULTILINE)), float(subprocess.check_output(command)) / 1e3


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("launchers", metavar="LAUNCHER", nargs="*", default=["./inexp"])
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--case", action="append", help="a plugin and its parameters, as in 'knapsacks.js jobs=90'")
    arguments = parser.parse_args()
    for launcher in arguments.launchers:
        subprocess.run([launcher, "--help"], check=True, stdout=subprocess.DEVNULL)

    print_header("plugin", "launcher", "whole process", "processor time", "in its functions", "calls", "those in Node")
    with tempfile.TemporaryDirectory() as folder:
        for source in (PLUGINS, SCRIPTS):
            shutil.copytree(source, folder, dirs_exist_ok=True)
        Path(folder, "package.json").write_text('{"type": "module"}')
        for case in arguments.case or CASES:
            name, *settings = case.split()
            plugin = Path(shutil.copy(name, folder)) if "/" in name else Path(folder, name)
            turns = [[measure(launcher, plugin, settings) for launcher in arguments.launchers]
                     for _ in range(arguments.repeats)]
            for launcher, runs in zip(arguments.launchers, zip(*turns)):
                if all(runs):
                    medians = [f"{statistics.median(column):.2f} s" for column in zip(*map(astuple, runs))]
                    calls, seconds = in_node(launcher, plugin, settings)
                    print_row(case, launcher, *medians, calls, f"{seconds:.3f} s")


if __name__ == "__main__":
    main()
