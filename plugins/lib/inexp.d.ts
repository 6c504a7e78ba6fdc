// The globals of a plugin, for editors and for checking the JSDoc types with TypeScript.

declare const inexp: {
  /** Returns the user's value for a parameter, or the default. */
  param(name: string, fallback: number): number;
  param(name: string, fallback: string): string;
  param(name: string, fallback: boolean): boolean;
  /** Returns the text of a file in or below the plugin's folder, or of one that the user named. */
  readText(path: string): string;
  /** Returns the rows of a CSV, TSV, Matrix Market or NumPy file. */
  readMatrix(path: string): number[][];
  /** Returns a function that yields uniform numbers in [0, 1), the same ones for the same seed. */
  random(seed: number): () => number;
  /** Solves a problem that is written as in a problem file. Look at the status before you use the result. */
  solve(problem: object): Solved;
};

/** A vector by its nonzeros. The indices count from 0. */
interface SparseVector {
  indices: ArrayLike<number>;
  values: ArrayLike<number>;
}

/** An ε-subgradient, perhaps with the subproblem's solution that it came from. */
type Cut =
  | ArrayLike<number>
  | SparseVector
  | { vector: ArrayLike<number> | SparseVector; epsilon?: number; primal?: ArrayLike<number> };

/** An entry of `terms`. A plugin's own `objective` and `subgradient` have the same types. */
interface Term {
  /** Returns the value, or a rough one and how much worse the true one may be. */
  objective(x: Float64Array, tolerance: number): number | { value: number; error: number };
  subgradient(x: Float64Array, epsilon: number): Cut | Cut[];
}

/** How a solve ended, as `onPrimal` is told. A number that is missing is NaN. */
interface Outcome {
  status: "optimal" | "converged" | "stalled" | "iteration-limit" | "time-limit" | "failed";
  objective: number;
  bound: number;
}

/** The result of `inexp.solve`. */
interface Solved extends Outcome {
  message: string;
  /** Why a linear program has failed, if that is proven. */
  cause: "infeasible" | "unbounded" | undefined;
  gap: number;
  x: Float64Array;
  /** The values of `multipliers` in order: the rows of A, those of Aeq, and then the constraints. */
  rowMultipliers: Float64Array;
  /** For a linear program, the rate at which the optimum changes with each variable's bound. */
  reducedCosts: Float64Array;
  multipliers: Record<string, number>;
  binding: string[];
  conditions: {
    name: string;
    kind: "constraint" | "row" | "bound";
    value: number | null;
    lower: number | null;
    upper: number | null;
    slack: number | null;
    binding: boolean;
    multiplier: number;
  }[];
  plan: { phase: string; projection: string; iterations: number }[];
  iterations: number;
  levels: number;
  objectiveCalls: number;
  oracleCalls: number;
  seconds: number;
}
