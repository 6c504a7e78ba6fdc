"""Problems with many kinks, as their users state them: no artificial box, and columns in their own units.

Each takes the size that grows with its data, which is mostly the number of rows.
"""
import math

import numpy as np
import scipy.sparse
import scipy.sparse.linalg
from numpy.random import Generator

from instances import Problem


def quantile(rng: Generator, rows: int, n: int, tau: float) -> Problem:
    """A survey: correlated answers in different units, an intercept, and errors with heavy tails."""
    answers = rng.standard_normal((rows, n - 1)) + rng.standard_normal((rows, 1))
    b = answers @ rng.standard_normal(n - 1) + rng.standard_t(2, rows) * (1 + np.abs(answers[:, 0]))
    units = 10 ** rng.uniform(-1, 3, n - 1)
    a = np.column_stack([(answers + rng.uniform(0, 5, n - 1)) * units, np.ones(rows)])
    return {"objective": {"type": "quantile", "A": a, "b": b, "tau": tau}}


def quantile_tall(rng: Generator, rows: int) -> Problem:
    return quantile(rng, rows, 20, 0.9)


def quantile_wide(rng: Generator, rows: int) -> Problem:
    return quantile(rng, rows, 400, 0.5)


def svm(a: np.ndarray | scipy.sparse.csr_matrix, scores: np.ndarray, weight: float) -> Problem:
    ridge = {"type": "quadratic", "Q": scipy.sparse.identity(a.shape[1])}
    hinge = {"type": "hinge", "A": a, "b": np.sign(scores), "weight": weight}
    return {"objective": {"type": "sum", "terms": [ridge, hinge]}}


def svm_dense(rng: Generator, rows: int, n: int = 100) -> Problem:
    a = rng.standard_normal((rows, n))
    return svm(a, a @ rng.standard_normal(n) / np.sqrt(n) + 0.5 * rng.standard_normal(rows), 0.1)


def svm_text(rng: Generator, documents: int, vocabulary: int = 50_000, length: int = 80) -> Problem:
    """Words follow Zipf's law, the rare ones weigh more, and each document has norm 1."""
    frequency = 1 / np.arange(10, vocabulary + 10)
    words = rng.choice(vocabulary, documents * length, p=frequency / frequency.sum())
    places = np.repeat(np.arange(documents), length), words
    weights = scipy.sparse.csr_matrix((np.log(words + 10.0), places), (documents, vocabulary))
    a = scipy.sparse.csr_matrix(scipy.sparse.diags(1 / scipy.sparse.linalg.norm(weights, axis=1)) @ weights)
    return svm(a, a @ rng.standard_normal(vocabulary) + 0.3 * rng.standard_normal(documents), 1)


def capped_portfolio(rng: Generator, scenarios: int, n: int = 400, sectors: int = 10) -> Problem:
    """The least CVaR, with a cap on each asset and each sector, and a floor on the mean return."""
    market = rng.standard_t(4, (scenarios, 5)) @ rng.uniform(-0.3, 1, (5, n))
    returns = 0.006 * (market + 2 * rng.standard_t(4, (scenarios, n))) + rng.uniform(0, 0.001, n)
    membership = np.eye(sectors)[rng.integers(0, sectors, n)].T
    means = returns.mean(0)
    return {"objective": {"type": "cvar", "A": returns, "alpha": 0.95},
            "set": {"type": "polytope", "A": np.vstack([membership, -means]),
                    "b": np.append(np.full(sectors, 0.12), -np.quantile(means, 0.7)),
                    "Aeq": np.ones((1, n)), "beq": 1, "lower": 0, "upper": 0.03}}


def trend(rng: Generator, n: int, stretch: int = 200) -> Problem:
    """A piecewise linear signal under noise, fitted with an l1 penalty on its second differences."""
    slopes = np.repeat(rng.normal(0, 0.02, math.ceil(n / stretch)), stretch)[:n]
    fit = {"type": "norm", "p": 1, "b": np.cumsum(slopes) + 0.3 * rng.standard_t(3, n)}
    bends = {"type": "norm", "p": 1, "A": scipy.sparse.diags([1.0, -2.0, 1.0], [0, 1, 2], (n - 2, n)), "weight": 20}
    return {"objective": {"type": "sum", "terms": [fit, bends]}}


def minimax_filter(rng: Generator, points: int, taps: int = 150) -> Problem:
    """The low-pass filter with the least ripple."""
    edge = rng.uniform(0.2, 0.5)
    frequencies = np.append(np.linspace(0, edge, points // 3), np.linspace(edge + 0.012, 1, points - points // 3))
    return {"objective": {"type": "norm", "p": "inf", "A": np.cos(np.pi * np.outer(frequencies, np.arange(taps))),
                          "b": (frequencies <= edge).astype(float)}}


def robust_flow(rng: Generator, arcs: int, scenarios: int = 30) -> Problem:
    """The flow whose worst cost is least, on a ring with random chords."""
    nodes = arcs // 8
    tails = np.append(np.arange(nodes), rng.integers(0, nodes, arcs - nodes))
    heads = (tails + np.append(np.ones(nodes, int), rng.integers(1, nodes, arcs - nodes))) % nodes
    places = np.append(tails, heads), np.tile(np.arange(arcs), 2)
    incidence = scipy.sparse.csr_matrix((np.repeat([1.0, -1.0], arcs), places))
    supply = incidence @ rng.uniform(0, 1, arcs)
    return {"objective": {"type": "max-affine", "A": rng.lognormal(0, 0.6, (scenarios, arcs))},
            "set": {"type": "polytope", "Aeq": incidence, "beq": supply, "lower": 0, "upper": 1}}
