"""How a solve ends."""

from dataclasses import dataclass, field
from typing import Any, Self

import numpy as np

from inexp._keywords import Vector


@dataclass(frozen=True, eq=False)
class Result:
    """The result of a run. Only the status "optimal" means that the gap is proven to be within the tolerance."""

    status: str
    message: str
    objective: float | None
    """f(x); None if no point was found."""
    bound: float | None
    """A proven bound on the optimum: below it when minimising, above it when maximising."""
    gap: float | None
    x: Vector
    """The best point; empty if none was found."""
    primal: Vector = field(repr=False)
    """The mean of the cuts' primal vectors, with terms one after another; empty if they had none."""
    multipliers: dict[str, float] = field(repr=False)
    binding: list[str] = field(repr=False)
    conditions: list[dict[str, Any]] = field(repr=False)
    labels: list[str] = field(repr=False)
    plan: list[dict[str, Any]] = field(repr=False)
    notices: list[str] = field(repr=False)
    iterations: int
    levels: int = field(repr=False)
    objective_calls: int
    oracle_calls: int
    seconds: float
    run: int | None
    """Its number in the store; None if it is not stored."""

    @classmethod
    def from_json(cls, fields: dict[str, Any]) -> Self:
        """Reads the JSON result of the command line."""
        return cls(
            status=fields["status"],
            message=fields["message"],
            objective=fields["objective"],
            bound=fields["bound"],
            gap=fields["gap"],
            x=np.array(fields["x"], dtype=np.float64),
            primal=np.array(fields.get("primal", []), dtype=np.float64),
            multipliers=fields["multipliers"],
            binding=fields["binding"],
            conditions=fields["conditions"],
            labels=fields.get("labels", []),
            plan=fields["plan"],
            notices=fields["notices"],
            iterations=fields["iterations"],
            levels=fields["levels"],
            objective_calls=fields["objectiveCalls"],
            oracle_calls=fields["oracleCalls"],
            seconds=fields["seconds"],
            run=fields["run"],
        )


class SolveError(Exception):
    """The solver refused the problem, found its functions at fault, or could not be run."""


class Cancelled(KeyboardInterrupt):
    """Ctrl+C ended the run. Its result holds the best point so far."""

    def __init__(self, result: Result) -> None:
        super().__init__(result)
        self.result = result

    def __str__(self) -> str:
        stored = "" if self.result.run is None else f" Go on from its best point with from_run={self.result.run}."
        return "The run was cancelled." + stored
