"""Which depots to open? The Lagrangian bound of a facility location problem, and a plan rounded from it.

Each customer must be served by one open depot. With a price u[j] in place of that rule for customer j,
the problem falls apart into one easy choice for each depot. The best prices give the bound.
"""

from dataclasses import dataclass

import numpy as np

import inexp

OPENING = np.array([21.0, 31, 27, 31, 23, 27])
# What it costs each depot (a row) to serve each customer (a column).
SERVING = np.array([
    [2.0, 26, 20, 26, 25, 15, 12, 15, 15],
    [2, 33, 20, 37, 19, 37, 18, 21, 8],
    [29, 12, 32, 21, 31, 17, 33, 11, 27],
    [39, 15, 6, 26, 17, 6, 9, 6, 23],
    [27, 34, 2, 3, 4, 31, 23, 38, 3],
    [5, 29, 12, 29, 28, 5, 19, 5, 11],
])
OPTIMUM = 120  # of the linear relaxation, which this dual equals; the best plan costs 125


@dataclass
class Depot:
    """A depot opens if the customers that pay more than they cost cover its opening."""

    opening: float
    serving: inexp.Vector

    def objective(self, u: inexp.Vector) -> float:
        return min(0.0, self.opening + float(np.minimum(self.serving - u, 0).sum()))

    def subgradient(self, u: inexp.Vector) -> inexp.Cut:
        opens = self.objective(u) < 0
        served = np.flatnonzero(opens & (self.serving < u))
        return {"vector": {"indices": served, "values": -np.ones(served.size)}, "primal": [opens]}


def cost(opened: list[int]) -> float:
    return float(OPENING[opened].sum() + SERVING[opened].min(axis=0).sum())


def main() -> None:
    payments = inexp.Term(objective=np.sum, subgradient=np.ones_like)
    depots = [Depot(opening, serving) for opening, serving in zip(OPENING, SERVING, strict=True)]
    result = inexp.maximize(terms=[payments, *depots], dimension=SERVING.shape[1], optimum=OPTIMUM,
                            name="Facility location")
    print(f"{result.status}: no plan costs less than {result.objective:.4f}")
    print("How far each depot is open:", result.primal.round(3))

    # Open the depots in that order, for as long as it pays.
    order = np.argsort(-result.primal.round(3), kind="stable").tolist()
    plan = min((order[:count] for count in range(1, len(order) + 1)), key=cost)
    print(f"Opening depots {sorted(plan)} costs {cost(plan):.0f}")


if __name__ == "__main__":
    main()
