"""The user's functions, which the solver calls by number."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

from numpy.typing import ArrayLike

from inexp import _answers
from inexp._keywords import Vector

_Encoder: TypeAlias = Callable[[object, int, float], list[ArrayLike]]

# For each role, how its answer is sent, and the name of its second argument.
ROLES: dict[str, tuple[_Encoder, str | None]] = {
    "objective": (_answers.estimate, "tolerance"),
    "subgradient": (_answers.cuts, "epsilon"),
    "linear_oracle": (_answers.vertex, None),
    "project": (_answers.vector, None),
    "contains": (_answers.truth, None),
    "value": (_answers.number, None),
    "gradient": (_answers.vector, None),
}


@dataclass(frozen=True)
class Function:
    name: str
    call: Callable[[Vector, float], object]
    encode: _Encoder

    def answer(self, x: Vector, allowance: float) -> list[ArrayLike]:
        dimension = x.size
        returned = self.call(x, allowance)
        try:
            return self.encode(returned, dimension, allowance)
        except _answers.WrongAnswer as complaint:
            raise TypeError(f"{self.name} {complaint}") from None


def wrap(function: object, role: str, name: str) -> Function:
    if not callable(function):
        raise TypeError(f"{name} is of type {type(function).__name__}; it must be a function.")
    encode, second = ROLES[role]
    return Function(name, _with_two_arguments(function, second), encode)


def _with_two_arguments(function: Callable[..., object], second: str | None) -> Callable[[Vector, float], object]:
    """Passes the second argument only where it is asked for: in `lambda x, i=i: ...` it must not become i."""
    later = _parameters(function)[1:] if second else []
    for place, parameter in enumerate(later):
        positional = parameter.kind in (parameter.POSITIONAL_ONLY, parameter.POSITIONAL_OR_KEYWORD)
        if place == 0 and positional and (parameter.default is parameter.empty or parameter.name == second):
            return function
        if parameter.name == second:
            return lambda x, allowance: function(x, **{str(second): allowance})
    return lambda x, _: function(x)


def _parameters(function: Callable[..., object]) -> list[inspect.Parameter]:
    try:
        return list(inspect.signature(function).parameters.values())
    except (TypeError, ValueError):  # Some built-in functions have no signature.
        return []
