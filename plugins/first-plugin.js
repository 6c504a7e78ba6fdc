// Copy this file and change the three functions. docs/plugins.md lists all that a plugin can say.
//
// It shares one unit of work among n machines so that the last one finishes as early as possible.
// Machine i (from 0) needs i + 1 hours for the whole unit, so
//
//   minimise  f(x) = max of (i + 1)·x[i]   over the set  C = {x ≥ 0, sum of x = 1}.

export const name = "A first plugin";
export const description =
  "Shares work among machines of unequal speed. At the optimum all finish together; " +
  "with four machines that takes 12/25 of an hour. Open Source to see the three functions.";

// A parameter becomes a field in the workbench, and --param n=10 in a terminal.
export const dimension = inexp.param("n", 4);

/**
 * The convex function to minimise.
 * @param {Float64Array} x a point of C
 * @returns {number} f(x)
 */
export function objective(x) {
  return x.reduce((latest, share, i) => Math.max(latest, (i + 1) * share), -Infinity);
}

/**
 * A subgradient of f at x. For a maximum, the gradient of its largest piece is one.
 * @param {Float64Array} x a point of C
 * @returns {ArrayLike<number>}
 */
export function subgradient(x) {
  const latest = objective(x);
  const last = x.findIndex((share, i) => (i + 1) * share === latest);
  return x.map((_, i) => (i === last ? i + 1 : 0));
}

/**
 * The point z of C with the least sum of c[i]·z[i]. This is all the solver needs to know about C.
 * Here that is all of the work on the cheapest machine.
 * @param {Float64Array} c a cost for each variable
 * @returns {ArrayLike<number>}
 */
export function linearOracle(c) {
  const cheapest = c.indexOf(c.reduce((a, b) => Math.min(a, b)));
  return c.map((_, i) => (i === cheapest ? 1 : 0));
}
