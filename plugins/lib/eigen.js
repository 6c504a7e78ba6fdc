// The top of a symmetric matrix's spectrum.
import { addScaled, dot, multiply } from "./vectors.js";

/** @typedef {{diagonal: number[], beside: number[]}} Tridiagonal beside[i] joins i and i + 1 */

/**
 * Returns the pivots of shift·I − T. All are positive just when the shift exceeds T's eigenvalues.
 * @param {Tridiagonal} t
 * @param {number} shift
 * @returns {Float64Array | undefined} undefined unless all are positive
 */
function positivePivots({ diagonal, beside }, shift) {
  const pivots = new Float64Array(diagonal.length);
  for (let i = 0; i < pivots.length; i++) {
    pivots[i] = shift - diagonal[i] - (i > 0 ? (beside[i - 1] * beside[i - 1]) / pivots[i - 1] : 0);
    if (!(pivots[i] > 0)) return undefined;
  }
  return pivots;
}

/**
 * @param {Tridiagonal} t
 * @returns {{top: number, size: number}} the largest eigenvalue, by bisection; a limit on all of them
 */
function bisect(t) {
  const size = 3 * [...t.diagonal, ...t.beside].reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  let [low, high] = [-size, size];
  for (let step = 0; step < 56; step++) {
    const middle = (low + high) / 2;
    if (positivePivots(t, middle)) high = middle;
    else low = middle;
  }
  return { top: high, size };
}

/** @type {(v: Float64Array) => Float64Array} */
function normalised(v) {
  const length = Math.sqrt(dot(v, v));
  return v.map(entry => entry / length);
}

/**
 * Makes the matrix tridiagonal by Householder reflections, which yields no eigenvector.
 * @param {Float64Array[]} matrix
 * @returns {number}
 */
export function largestEigenvalue(matrix) {
  const rows = matrix.map(row => row.slice());
  /** @type {Tridiagonal} */
  const t = { diagonal: [], beside: [] };
  for (let last = rows.length - 1; last > 0; last--) {
    const column = rows[last].slice(0, last);
    const length = Math.sqrt(dot(column, column));
    t.diagonal.push(rows[last][last]);
    t.beside.push(length);
    if (length === 0) continue;
    column[last - 1] += column[last - 1] < 0 ? -length : length;
    const mirror = normalised(column);
    const image = mirror.map((_, i) => 2 * dot(mirror, rows[i]));
    addScaled(image, -dot(mirror, image), mirror);
    for (let i = 0; i < last; i++) {
      for (let j = 0; j < last; j++) rows[i][j] -= mirror[i] * image[j] + image[i] * mirror[j];
    }
  }
  t.diagonal.push(rows[0][0]);
  return bisect(t).top;
}

/**
 * @param {Tridiagonal} t with nothing negative beside its diagonal
 * @returns {Float64Array} the eigenvector of the largest eigenvalue, by inverse iteration
 */
function topVector(t) {
  const { top, size } = bisect(t);
  const pivots = positivePivots(t, top + 1e-14 * size);
  let v = normalised(new Float64Array(t.diagonal.length).fill(1));
  for (let round = 0; pivots && round < 3; round++) {
    for (let i = 1; i < v.length; i++) v[i] += (t.beside[i - 1] / pivots[i - 1]) * v[i - 1];
    for (let i = v.length - 1; i >= 0; i--) v[i] = (v[i] + (i + 1 < v.length ? t.beside[i] * v[i + 1] : 0)) / pivots[i];
    v = normalised(v);
  }
  return v;
}

/**
 * Takes Lanczos steps until some unit vector v has vᵀAv ≥ target, or the whole space is spanned.
 * @param {Float64Array[]} matrix A
 * @param {number} target
 * @returns {{vector: Float64Array, quotient: number, steps: number}} v, vᵀAv, and the steps taken
 */
export function vectorReaching(matrix, target) {
  const random = inexp.random(1);
  /** @type {Float64Array[]} */
  const basis = [];
  /** @type {(v: Float64Array) => Float64Array} twice, since once leaves rounding errors behind */
  const outsideBasis = v => {
    for (const known of [...basis, ...basis]) addScaled(v, -dot(v, known), known);
    return v;
  };
  const freshDirection = () => normalised(outsideBasis(Float64Array.from(matrix, () => random() - 0.5)));

  /** @type {Tridiagonal} */
  const t = { diagonal: [], beside: [] };
  for (let direction = freshDirection(); ; ) {
    basis.push(direction);
    const image = multiply(matrix, direction);
    t.diagonal.push(dot(image, direction));
    if (basis.length === matrix.length || !positivePivots(t, target)) break;
    const whole = Math.sqrt(dot(image, image));
    const rest = outsideBasis(image);
    const length = Math.sqrt(dot(rest, rest));
    const exhausted = length <= 1e-14 * whole;
    t.beside.push(exhausted ? 0 : length);
    direction = exhausted ? freshDirection() : normalised(rest);
  }

  const vector = new Float64Array(matrix.length);
  topVector(t).forEach((share, k) => addScaled(vector, share, basis[k]));
  return { vector, quotient: dot(vector, multiply(matrix, vector)), steps: basis.length };
}
