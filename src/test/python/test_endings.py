"""Runs that end from outside. Neither process may be left waiting for the other."""

import os
import signal
import subprocess
import sys
import time

import numpy as np
import pytest

import inexp

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="sends signals, and reads /proc")

# Its third call never returns. By then it has forked a worker, which inherits the pipes.
STUCK = """
import os, time, numpy as np, inexp
values = []
def objective(x):
    if len(values) == 2:
        if os.fork() == 0:
            os.read(0, 1)
            os._exit(0)
        print(min(values), flush=True)
        time.sleep(600)
    values.append(np.abs(x).sum())
    return values[-1]
try:
    inexp.minimize(objective, np.sign, start=[50, 60, 75])
except inexp.Cancelled as cancelled:
    print(cancelled.result.status, cancelled.result.objective)
"""


def norm(x):
    return np.abs(x).sum()


def eventually(probe):
    deadline = time.monotonic() + 60
    while not (found := probe()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return found


def solver_of(parent):
    """Returns the child of a process that leads a session, if it has one."""
    for pid in filter(str.isdigit, os.listdir("/proc")):
        if (stat := stat_of(pid)) and stat[1] == str(parent) and stat[3] == pid:
            return int(pid)
    return None


def stat_of(pid):
    """Returns the state, parent, group and session of a living process."""
    try:
        with open(f"/proc/{pid}/stat") as file:
            fields = file.read().rpartition(")")[2].split()
    except OSError:
        return None
    return None if fields[0] == "Z" else fields[:4]


@pytest.fixture
def stuck():
    with subprocess.Popen([sys.executable, "-c", STUCK], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True,
                          start_new_session=True,
                          preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as script:  # noqa: PLW1509
        yield script, float(script.stdout.readline())
        script.kill()


def test_a_run_shows_live_and_ctrl_c_cancels_it_with_its_best_point(stuck, command):
    script, best = stuck
    eventually(lambda: [run["status"] for run in command("runs")] == ["running"])
    os.killpg(script.pid, signal.SIGINT)
    assert script.stdout.readline().split() == ["cancelled", str(best)]
    assert script.wait(60) == 0
    assert command("runs")[0]["status"] == "cancelled"


def test_the_solver_stores_its_best_point_and_ends_when_python_is_killed(stuck, command):
    script, best = stuck
    solver = solver_of(script.pid)
    assert solver
    script.kill()
    eventually(lambda: not stat_of(solver))
    [stored] = command("runs")
    assert (stored["status"], stored["objective"]) == ("cancelled", best)


def test_a_killed_solver_is_an_error():
    def objective(x):
        os.kill(solver_of(os.getpid()), signal.SIGKILL)
        return norm(x)

    with pytest.raises(inexp.SolveError, match="status -9 and no result"):
        inexp.minimize(objective, np.sign, start=np.ones(100_000), save=False)


def test_a_time_limit_that_passes_during_a_call_keeps_the_best_point():
    values = []

    def objective(x):
        if values:
            eventually(lambda: not solver_of(os.getpid()))
        values.append(norm(x))
        return values[-1]

    result = inexp.minimize(objective, np.sign, start=[50, 60, 75], time_limit=2, save=False)
    assert (result.status, result.objective) == ("time-limit", 185)


def test_an_exit_inside_a_function_leaves_no_solver():
    with pytest.raises(SystemExit):
        inexp.minimize(lambda x: sys.exit(3), np.sign, dimension=2, save=False)
    assert solver_of(os.getpid()) is None
