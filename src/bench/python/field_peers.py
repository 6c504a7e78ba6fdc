"""The tools that a specialist would try on each problem. Each function yields their names and their answers."""
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cvxpy as cp
import numpy as np
import scipy.sparse
from sklearn.svm import LinearSVC

import peers
from instances import Problem
from peers import Answer, Model

Attempts = Iterator[tuple[str, Answer | None]]

TIME_LIMIT = 40

QUANTREG = """
suppressMessages(library(quantreg))
given <- commandArgs(TRUE)
table <- matrix(readBin(given[1], "double", file.size(given[1]) / 8), as.integer(given[2]))
b <- table[, 1]
a <- table[, -1]
tau <- as.numeric(given[3])
seconds <- system.time(fit <- rq.fit(a, b, tau, given[4]))[["elapsed"]]
residuals <- b - a %*% fit$coefficients
cat(sprintf("%.15g %f", sum(residuals * (tau - (residuals < 0))), seconds))
"""


def clarabel(model: Model) -> Attempts:
    yield "Clarabel", peers.by_cvxpy(model, "Clarabel", tol_gap_rel=1e-7, time_limit=TIME_LIMIT)


def highs(sign: int, **program: Any) -> Attempts:
    for name, method in ("HiGHS simplex", "highs-ds"), ("HiGHS interior point", "highs-ipm"):
        yield name, peers.by_linprog(sign, method=method, options={"time_limit": TIME_LIMIT}, **program)


def quantreg(f: Problem, methods: list[str]) -> Attempts:
    with tempfile.TemporaryDirectory() as scratch:
        program, table = Path(scratch, "fit.R"), Path(scratch, "table")
        program.write_text(QUANTREG)
        np.vstack([f["b"], f["A"].T]).tofile(table)
        for method in methods:
            command = ["Rscript", str(program), str(table), str(len(f["b"])), str(f["tau"]), method]
            printed = subprocess.run(command, check=True, capture_output=True, text=True).stdout
            yield f"quantreg {method}", Answer(*map(float, printed.split()))


def quantile_tall(problem: Problem) -> Attempts:
    return quantreg(problem["objective"], ["pfn", "fn"])


def quantile_wide(problem: Problem) -> Attempts:
    return quantreg(problem["objective"], ["fn"])


def svm(problem: Problem) -> Attempts:
    """liblinear's tolerance is not on the objective, so it gets several."""
    hinge = problem["objective"]["terms"][1]
    a, labels, weight = hinge["A"], hinge["b"], hinge["weight"]
    for tolerance in 1e-1, 1e-2, 1e-3, 1e-4:
        machine = LinearSVC(loss="hinge", C=weight, fit_intercept=False, tol=tolerance, max_iter=10**6)
        began = time.perf_counter()
        w = machine.fit(a, labels).coef_[0]
        seconds = time.perf_counter() - began
        yield f"liblinear {tolerance}", Answer(w @ w / 2 + weight * np.maximum(0, 1 - labels * (a @ w)).sum(), seconds)


def capped_portfolio(problem: Problem) -> Attempts:
    """HiGHS gets the dual, with a variable for each scenario, row and cap, and one for the budget."""
    f, c = problem["objective"], problem["set"]
    scenarios, n = f["A"].shape
    limits = np.append(c["b"], np.full(n, c["upper"]))
    yield from highs(
        -1, c=np.concatenate([np.zeros(scenarios), limits, [-1]]),
        A_ub=np.column_stack([f["A"].T, -c["A"].T, -np.eye(n), np.ones(n)]), b_ub=np.zeros(n),
        A_eq=[np.append(np.ones(scenarios), np.zeros(len(limits) + 1))], b_eq=[1],
        bounds=[(0, 1 / (1 - f["alpha"]) / scenarios)] * scenarios + [(0, None)] * len(limits) + [(None, None)])
    x = cp.Variable(n)
    yield from clarabel((cp.cvar(-f["A"] @ x, f["alpha"]),
                         [c["A"] @ x <= c["b"], cp.sum(x) == 1, x >= 0, x <= c["upper"]]))


def trend(problem: Problem) -> Attempts:
    fit, bends = problem["objective"]["terms"]
    x = cp.Variable(len(fit["b"]))
    return clarabel((cp.norm1(x - fit["b"]) + bends["weight"] * cp.norm1(bends["A"] @ x), []))


def minimax_filter(problem: Problem) -> Attempts:
    """HiGHS gets the dual, with two variables for each point."""
    a, b = problem["objective"]["A"], problem["objective"]["b"]
    points, taps = a.shape
    yield from highs(-1, c=np.append(b, -b), A_eq=np.vstack([np.hstack([a.T, -a.T]), np.ones(2 * points)]),
                     b_eq=np.append(np.zeros(taps), 1))
    yield from clarabel((cp.norm_inf(a @ cp.Variable(taps) - b), []))


def game(problem: Problem) -> Attempts:
    return clarabel(peers.game(problem["objective"], problem["set"]))


def robust_flow(problem: Problem) -> Attempts:
    """HiGHS gets one more variable, for the worst cost."""
    costs, incidence, supply = problem["objective"]["A"], problem["set"]["Aeq"], problem["set"]["beq"]
    scenarios, arcs = costs.shape
    yield from highs(
        1, c=np.append(np.zeros(arcs), 1), bounds=[(0, 1)] * arcs + [(None, None)],
        A_ub=np.column_stack([costs, -np.ones(scenarios)]), b_ub=np.zeros(scenarios),
        A_eq=scipy.sparse.hstack([incidence, scipy.sparse.csr_matrix((len(supply), 1))]), b_eq=supply)
    x = cp.Variable(arcs)
    yield from clarabel((cp.max(costs @ x), [incidence @ x == supply, x >= 0, x <= 1]))


def fastest(attempts: Attempts, tolerance: float) -> tuple[str, Answer]:
    """Returns the fastest peer within the tolerance of the best objective, with that objective and its own time."""
    answers = {name: answer for name, answer in attempts if answer}
    if not answers:
        raise RuntimeError(f"no peer solved the problem in {TIME_LIMIT} s")
    optimum = min(answer.objective for answer in answers.values())
    seconds, name = min((answer.seconds, name) for name, answer in answers.items()
                        if answer.objective - optimum <= tolerance * abs(optimum))
    return name, Answer(optimum, seconds)
