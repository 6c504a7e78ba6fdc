// The paper's problem at n = 10, with its set written as constraints instead of as an oracle:
//
//   minimise ‖x‖₁  subject to  (x − center)ᵀQ(x − center) ≤ 1,  x ≥ 0.
//
// The file holds the n rows of Q, which is symmetric and positive definite, and then the centre.
import { dot, multiply } from "./lib/vectors.js";

const file = inexp.param("file", "data/ellipsoid10.csv");
const rows = inexp.readMatrix(file);
const n = rows[0].length;
if (rows.length !== n + 1) throw new Error(`${file} has ${n} columns, so it needs ${n + 1} rows: Q, then the centre.`);
const q = rows.slice(0, n).map((row, i) => row.map((entry, j) => (entry + rows[j][i]) / 2));
const center = rows[n];

export const name = "General constraints";
export const description =
  "The sparsest point of an ellipsoid, as in the paper, from nothing but the constraint's value and gradient. " +
  "The solver supplies the LO oracle and a feasible start. Only one entry of the solution is not zero.";
export const dimension = n;

/** @type {(x: Float64Array) => Float64Array} */
const offset = x => x.map((entry, i) => entry - center[i]);

export const constraints = {
  inequalities: [
    {
      /** @type {(x: Float64Array) => number} at most 0 inside the set */
      value: x => dot(offset(x), multiply(q, offset(x))) - 1,
      /** @type {(x: Float64Array) => Float64Array} */
      gradient: x => multiply(q, offset(x)).map(entry => 2 * entry),
    },
  ],
  lower: 0,
};

/**
 * @param {Float64Array} x
 * @returns {number}
 */
export const objective = x => x.reduce((sum, entry) => sum + Math.abs(entry), 0);

/**
 * @param {Float64Array} x
 * @returns {Float64Array}
 */
export const subgradient = x => x.map(entry => (entry < 0 ? -1 : 1));
