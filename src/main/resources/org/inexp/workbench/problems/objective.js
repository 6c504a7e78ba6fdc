// Your own objective on a built-in set: the point of a ball with the least
// sum of distances to some sites. Press Check to test it, and Ctrl+Enter to run.

const sites = [[2, 0], [0, 3], [3, 3]];

export const dimension = 2;

// Any set of a problem file will do. Each inexp.param becomes a field under Settings.
export const set = { type: "ball", p: 1, radius: inexp.param("radius", 1.5) };

/** @param {Float64Array} x @returns {number} f(x), which must be convex */
export function objective(x) {
  return sites.reduce((sum, [a, b]) => sum + Math.hypot(x[0] - a, x[1] - b), 0);
}

/** @param {Float64Array} x @returns {ArrayLike<number>} a subgradient of f at x */
export function subgradient(x) {
  const s = [0, 0];
  for (const [a, b] of sites) {
    const distance = Math.hypot(x[0] - a, x[1] - b);
    if (distance > 0) {
      s[0] += (x[0] - a) / distance;
      s[1] += (x[1] - b) / distance;
    }
  }
  return s;
}
