"""Minimises a nonsmooth convex function that is written in Python, and proves the answer optimal.

The solver is InexP Workbench, whose launcher is found through the variable INEXP, or else on the PATH.
"""

from inexp._keywords import Constraints, Cut, Estimate, Inequality, Sparse, Term, Vector, Vertex
from inexp._result import Cancelled, Result, SolveError
from inexp._solve import maximize, minimize

__all__ = [
    "Cancelled",
    "Constraints",
    "Cut",
    "Estimate",
    "Inequality",
    "Result",
    "SolveError",
    "Sparse",
    "Term",
    "Vector",
    "Vertex",
    "maximize",
    "minimize",
]
