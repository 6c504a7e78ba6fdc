// Minimise the largest weighted coordinate over the simplex. Replace the three
// functions with your own, press Check to test them, and Ctrl+Enter to run.

// Each inexp.param becomes a field under Settings.
export const dimension = inexp.param("n", 5);

/** @param {Float64Array} x @returns {number} f(x), which must be convex */
export function objective(x) {
  return Math.max(...weighted(x));
}

/** @param {Float64Array} x @returns {ArrayLike<number>} a subgradient of f at x */
export function subgradient(x) {
  const terms = weighted(x);
  const top = terms.indexOf(Math.max(...terms));
  return x.map((_, i) => (i === top ? i + 1 : 0));
}

/** @param {Float64Array} c @returns {ArrayLike<number>} z in the set, least c·z */
export function linearOracle(c) {
  const low = c.indexOf(Math.min(...c));
  return c.map((_, i) => (i === low ? 1 : 0));
}

/** @param {Float64Array} x @returns {Float64Array} */
function weighted(x) {
  return x.map((value, i) => (i + 1) * value);
}
