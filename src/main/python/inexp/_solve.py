"""One solve: describes the problem, and answers the solver's calls until it sends its result."""

import contextlib
import json
import logging
import os
import traceback
from typing import Any, Unpack

import numpy as np

from inexp import _child
from inexp._description import Description, refuse_unknown
from inexp._functions import Function
from inexp._keywords import Keywords, Objective, Subgradient
from inexp._result import Cancelled, Result, SolveError

_FLOAT = np.dtype("<f8")


def minimize(objective: Objective | None = None, subgradient: Subgradient | None = None,
             **keywords: Unpack[Keywords]) -> Result:
    """Minimises a convex function over a convex set, and stores the run.

    Args:
        objective: objective(x) or objective(x, tolerance), which returns f(x) or an Estimate.
        subgradient: subgradient(x) or subgradient(x, epsilon), which returns a vector, a Cut or a list of those.
        **keywords: Each name of a plugin and each solver option, in snake_case: dimension, terms, linear_oracle,
            project, set, constraints, start, tol, time_limit and so on. Also from_run, workspace and save.

    Raises:
        SolveError: The problem was refused, its functions contradict each other, or the solver could not be run.
        Cancelled: Ctrl+C was pressed. It is a KeyboardInterrupt whose result holds the best point so far.

    An exception in one of the given functions ends the run, and is raised as it is.
    """
    return _solve("min", objective, subgradient, keywords)


def maximize(objective: Objective | None = None, subgradient: Subgradient | None = None,
             **keywords: Unpack[Keywords]) -> Result:
    """Maximises a concave function, whose subgradients are then supergradients. All else is as in minimize."""
    return _solve("max", objective, subgradient, keywords)


def _solve(sense: str, objective: object, subgradient: object, keywords: Keywords) -> Result:
    if "sense" in keywords:
        raise TypeError("There is no keyword 'sense'. Call minimize or maximize.")
    refuse_unknown(keywords, Keywords.__annotations__, "There is no keyword")
    description = Description(sense, {"objective": objective, "subgradient": subgradient, **keywords})
    problem = json.dumps(description.fields).encode()
    with _child.started(_arguments(keywords)) as child:
        try:
            child.await_greeting()
            child.send(_child.PROBLEM, problem)
            result = Result.from_json(_answer_calls(child, description.functions))
        except KeyboardInterrupt as interrupt:
            fields = child.cancel()
            if fields is None or fields["status"] == "failed":
                raise
            raise Cancelled(Result.from_json(fields)).with_traceback(interrupt.__traceback__) from None
    for notice in result.notices:
        logging.getLogger("inexp").warning("%s", notice)
    if result.status == "failed":
        raise SolveError(result.message)
    return result


def _arguments(keywords: Keywords) -> list[str]:
    arguments = []
    if (workspace := keywords.get("workspace")) is not None:
        arguments.append(f"--workspace={os.fspath(workspace)}")
    if (run := keywords.get("from_run")) is not None:
        arguments.append(f"--from={run}")
    if (save := keywords.get("save")) is not None and not save:
        arguments.append("--no-save")
    return arguments


def _answer_calls(child: _child.Child, functions: list[Function]) -> dict[str, Any]:
    while True:
        kind, body = child.receive()
        if kind == _child.RESULT:
            fields: dict[str, Any] = json.loads(body)
            return fields
        call = np.frombuffer(body, _FLOAT)
        serial, number, allowance = call[:3].tolist()
        function = functions[int(number)]
        try:
            answer = np.concatenate([(serial,), *function.answer(call[3:], allowance)], dtype=_FLOAT)
        except Exception as fault:
            child.send(_child.FAULT, _explain(function, fault).encode(errors="replace"))
            # To hang up before the result would store the run as cancelled.
            with contextlib.suppress(SolveError):
                child.receive()
            raise
        child.send(_child.ANSWER, answer.tobytes())


def _explain(function: Function, fault: Exception) -> str:
    """Words an exception for the stored run."""
    what = "".join(traceback.format_exception_only(fault)).strip()
    frames = [frame for frame in traceback.extract_tb(fault.__traceback__)
              if os.path.dirname(frame.filename) != os.path.dirname(__file__)]
    if not frames:
        return what
    return f"{os.path.basename(frames[0].filename)}, line {frames[0].lineno}: {function.name} raised {what}"
