"""What a user gives: the keywords, and the answers of their functions. Each record is a plain dict."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from os import PathLike
from typing import Literal, NotRequired, Protocol, TypeAlias, TypedDict

import numpy as np
from numpy.typing import ArrayLike, NDArray

Vector: TypeAlias = NDArray[np.float64]


class Estimate(TypedDict):
    """The value of a subproblem that was solved roughly. Its cut passes through value; f(x) is at most error worse."""

    value: float
    error: float


class Sparse(TypedDict):
    """A vector by its nonzeros, counted from 0. The values of an index that is repeated add up."""

    indices: ArrayLike
    values: ArrayLike


class Cut(TypedDict):
    """An ε-subgradient, with the subproblem's solution that it came from."""

    vector: ArrayLike | Sparse
    epsilon: NotRequired[float]
    primal: NotRequired[ArrayLike]


class Vertex(TypedDict):
    """The answer of an LO oracle that stopped early: c·point is at most error above the least value."""

    point: ArrayLike
    error: float


_Value: TypeAlias = float | Estimate
_Cuts: TypeAlias = ArrayLike | Sparse | Cut | Sequence[ArrayLike | Sparse | Cut]
Objective: TypeAlias = Callable[[Vector], _Value] | Callable[[Vector, float], _Value]
Subgradient: TypeAlias = Callable[[Vector], _Cuts] | Callable[[Vector, float], _Cuts]


class Term(TypedDict):
    """One term of a sum. An object with these two methods will do as well."""

    objective: Objective
    subgradient: Subgradient


class _TermObject(Protocol):
    @property
    def objective(self) -> Objective: ...

    @property
    def subgradient(self) -> Subgradient: ...


class Inequality(TypedDict):
    """The condition value(x) ≤ 0, with a gradient if it is smooth and otherwise a subgradient."""

    value: Callable[[Vector], float]
    gradient: NotRequired[Callable[[Vector], ArrayLike]]
    subgradient: NotRequired[Subgradient]
    name: NotRequired[str]


class Constraints(TypedDict, total=False):
    """Inequalities, the equations Aeq·x = beq, and bounds."""

    inequalities: Iterable[Inequality]
    Aeq: ArrayLike
    beq: ArrayLike
    lower: ArrayLike
    upper: ArrayLike


class ProblemKeywords(TypedDict, total=False):
    """The names of a plugin."""

    terms: Iterable[Term | _TermObject] | None
    dimension: int | None
    linear_oracle: Callable[[Vector], ArrayLike | Vertex] | None
    project: Callable[[Vector], ArrayLike] | None
    contains: Callable[[Vector], bool | np.bool_] | None
    set: Mapping[str, object] | None
    constraints: Constraints | None
    start: ArrayLike | None
    optimum: float | None
    solution: ArrayLike | None
    name: str | None
    description: str | None
    labels: Iterable[str] | None


class SolverKeywords(TypedDict, total=False):
    """The solver options of the command line."""

    method: Literal["bundle", "subgradient"] | None
    step: Literal["dynamic", "polyak", "exogenous"] | None
    projection: Literal["auto", "frank-wolfe", "corrective", "exact"] | None
    preset: Literal["paper"] | None
    tol: float | None
    abs_tol: float | None
    max_iterations: int | None
    time_limit: float | None
    gamma: float | None
    theta: float | None
    lambda_: float | None
    mu: float | None
    alpha: float | None
    beta: float | None
    delta0: float | None
    path_bound: float | None


class Keywords(ProblemKeywords, SolverKeywords, total=False):
    """All keywords of minimize and maximize. None counts as absent."""

    from_run: int | Literal["last"] | None
    workspace: str | PathLike[str] | None
    save: bool | None
