"""The benchmark problems as a user of CVXPY or SciPy would write them."""
import time
import warnings
from typing import Any, NamedTuple

import cvxpy as cp
import numpy as np
import scipy.optimize

from instances import Problem

# An objective to minimise, and the constraints.
Model = tuple[cp.Expression, list[cp.Constraint]]


class Answer(NamedTuple):
    objective: float
    seconds: float


def ellipsoid(f: Problem, c: Problem) -> Model:
    x = cp.Variable(len(c["center"]))
    return cp.norm1(x), [cp.norm(np.linalg.cholesky(c["Q"]).T @ (x - c["center"])) <= 1, x >= 0]


def classifier(f: Problem, c: Problem) -> Model:
    x = cp.Variable(f["A"].shape[1])
    return cp.sum(cp.pos(1 - cp.multiply(f["b"], f["A"] @ x))), [cp.norm(x) <= c["radius"]]


def portfolio(f: Problem, c: Problem) -> Model:
    x = cp.Variable(f["A"].shape[1])
    return cp.cvar(-f["A"] @ x, f["alpha"]), [x >= 0, cp.sum(x) == 1]


def game(f: Problem, c: Problem) -> Model:
    x = cp.Variable(f["A"].shape[1])
    return cp.max(f["A"] @ x), [x >= 0, cp.sum(x) == 1]


def assignment(f: Problem, c: Problem) -> Model:
    x = cp.Variable(c["size"] ** 2)
    matrix = cp.reshape(x, (c["size"], c["size"]), order="C")
    return cp.max(f["A"] @ x), [x >= 0, cp.sum(matrix, 0) == 1, cp.sum(matrix, 1) == 1]


def completion(f: Problem, c: Problem) -> Model:
    x = cp.Variable((c["rows"], c["columns"]))
    rows, columns = f["entries"][:, :2].T.astype(int) - 1
    return cp.norm1(x[rows, columns] - f["entries"][:, 2]), [cp.normNuc(x) <= c["radius"]]


MODELS = {model.__name__: model for model in (ellipsoid, classifier, portfolio, game, assignment, completion)}


def by_cvxpy(model: Model, solver: str, **options: float) -> Answer | None:
    """The time is the solver's own, without CVXPY's model building."""
    problem = cp.Problem(cp.Minimize(model[0]), model[1])
    with warnings.catch_warnings(action="ignore"):  # The caller compares the objectives.
        problem.solve(solver=solver.upper(), **options)
    seconds = problem.solver_stats.solve_time
    solved = problem.status in (cp.OPTIMAL, cp.OPTIMAL_INACCURATE)
    return Answer(problem.value, seconds) if solved and seconds is not None else None


def by_linprog(sign: int, **program: Any) -> Answer | None:
    """The sign is -1 for a dual program, whose minimum is minus the problem's."""
    began = time.perf_counter()
    result = scipy.optimize.linprog(**program)
    return Answer(sign * result.fun, time.perf_counter() - began) if result.success else None


def regression_by_its_dual(f: Problem, c: Problem) -> Answer | None:
    """HiGHS is far faster on the dual LP than on the model that CVXPY builds."""
    rows, n = f["A"].shape
    return by_linprog(-1, c=np.append(f["b"], c["radius"]), bounds=[(-1, 1)] * rows + [(0, None)],
                      A_ub=np.column_stack([np.vstack([f["A"].T, -f["A"].T]), -np.ones(2 * n)]), b_ub=np.zeros(2 * n))


def solve(family: str, problem: Problem, solver: str, tolerance: float) -> Answer:
    if family == "regression":
        answer = regression_by_its_dual(problem["objective"], problem["set"])
    else:
        options = {"Clarabel": {"tol_gap_rel": tolerance, "tol_gap_abs": 1e-10},
                   "SCS": {"eps_rel": tolerance, "eps_abs": tolerance / 100}}[solver]
        answer = by_cvxpy(MODELS[family](problem["objective"], problem["set"]), solver, **options)
    if answer is None:
        raise RuntimeError(f"{solver} did not solve {family}")
    return answer
