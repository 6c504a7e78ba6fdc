"""Solves a problem file with ./inexp, or the launcher that INEXP names, in fresh processes."""
import functools
import json
import math
import os
import statistics
import subprocess
import sys
from dataclasses import dataclass, replace
from pathlib import Path

REPEATS = 3


@dataclass(frozen=True)
class Run:
    status: str
    message: str
    plan: str
    objective: float | None
    objective_calls: int
    oracle_calls: int
    seconds: float
    peak_bytes: int

    def error(self, optimum: float) -> float:
        """Returns the objective's distance from the optimum, which is relative unless that is 0."""
        return math.inf if self.objective is None else abs(self.objective - optimum) / (abs(optimum) or 1)


@functools.cache
def launcher() -> str:
    """Starts it once, so that a build counts in nobody's time or memory."""
    path = os.environ.get("INEXP", "./inexp")
    subprocess.run([path, "--help"], check=True, stdout=subprocess.DEVNULL)
    return path


def solve_once(path: Path, arguments: list[str]) -> Run:
    peak = path.with_suffix(".peak")
    command = [sys.executable, str(Path(__file__).with_name("peak_memory.py")), str(peak),
               launcher(), "solve", str(path), "--json", "--no-save", *arguments]
    process = subprocess.run(command, check=False, capture_output=True, text=True)
    if not process.stdout:
        sys.exit(f"{path.name}: no result, and exit status {process.returncode}\n{process.stderr}")
    result = json.loads(process.stdout)
    plan = ", ".join(f"{step['phase']} ({step['iterations']})" for step in result["plan"])
    return Run(result["status"], result["message"], plan, result["objective"], result["objectiveCalls"],
               result["oracleCalls"], result["seconds"], int(peak.read_text()))


def solve(path: Path, tolerance: float, arguments: list[str]) -> Run:
    """Returns the median time and the highest peak of a few runs, or else the first run that is not optimal."""
    runs = []
    for _ in range(REPEATS):
        runs.append(solve_once(path, ["--tol", str(tolerance), *arguments]))
        if runs[-1].status != "optimal":
            return runs[-1]
    return replace(runs[0], seconds=statistics.median(run.seconds for run in runs),
                   peak_bytes=max(run.peak_bytes for run in runs))
