"""The benchmark problems as a user of CVXPY or SciPy would write them."""
import time
import warnings

import cvxpy as cp
import numpy as np
import scipy.optimize


def ellipsoid(f, c):
    x = cp.Variable(len(c["center"]))
    return cp.norm1(x), [cp.norm(np.linalg.cholesky(c["Q"]).T @ (x - c["center"])) <= 1, x >= 0]


def classifier(f, c):
    x = cp.Variable(f["A"].shape[1])
    return cp.sum(cp.pos(1 - cp.multiply(f["b"], f["A"] @ x))), [cp.norm(x) <= c["radius"]]


def portfolio(f, c):
    x = cp.Variable(f["A"].shape[1])
    return cp.cvar(-f["A"] @ x, f["alpha"]), [x >= 0, cp.sum(x) == 1]


def game(f, c):
    x = cp.Variable(f["A"].shape[1])
    return cp.max(f["A"] @ x), [x >= 0, cp.sum(x) == 1]


def assignment(f, c):
    x = cp.Variable(c["size"] ** 2)
    matrix = cp.reshape(x, (c["size"], c["size"]), order="C")
    return cp.max(f["A"] @ x), [x >= 0, cp.sum(matrix, 0) == 1, cp.sum(matrix, 1) == 1]


def completion(f, c):
    x = cp.Variable((c["rows"], c["columns"]))
    rows, columns = f["entries"][:, :2].T.astype(int) - 1
    return cp.norm1(x[rows, columns] - f["entries"][:, 2]), [cp.normNuc(x) <= c["radius"]]


MODELS = {model.__name__: model for model in (ellipsoid, classifier, portfolio, game, assignment, completion)}


def regression_by_its_dual(f, c):
    """HiGHS is far faster on the dual LP than on the model that CVXPY builds."""
    rows, n = f["A"].shape
    began = time.perf_counter()
    answer = scipy.optimize.linprog(
        np.append(f["b"], c["radius"]), bounds=[(-1, 1)] * rows + [(0, None)],
        A_ub=np.column_stack([np.vstack([f["A"].T, -f["A"].T]), -np.ones(2 * n)]), b_ub=np.zeros(2 * n))
    return -answer.fun, time.perf_counter() - began


def solve(family: str, problem: dict, solver: str, tolerance: float) -> tuple[float, float]:
    """Returns the peer's objective and its own time in seconds, without CVXPY's model building."""
    if family == "regression":
        return regression_by_its_dual(problem["objective"], problem["set"])
    objective, constraints = MODELS[family](problem["objective"], problem["set"])
    model = cp.Problem(cp.Minimize(objective), constraints)
    options = {"Clarabel": {"tol_gap_rel": tolerance, "tol_gap_abs": 1e-10},
               "SCS": {"eps_rel": tolerance, "eps_abs": tolerance / 100}}[solver]
    with warnings.catch_warnings(action="ignore"):  # The caller compares the objectives.
        model.solve(solver=solver.upper(), **options)
    return model.value, model.solver_stats.solve_time
