// The little linear algebra that the sample plugins share.

/**
 * @param {ArrayLike<number>} a
 * @param {ArrayLike<number>} b
 * @returns {number}
 */
export function dot(a, b) {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/**
 * @param {ArrayLike<number>[]} rows a matrix
 * @param {ArrayLike<number>} x
 * @returns {Float64Array} the matrix times x
 */
export function multiply(rows, x) {
  const product = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) product[i] = dot(rows[i], x);
  return product;
}

/**
 * Adds factor·x to y.
 * @param {Float64Array} y
 * @param {number} factor
 * @param {ArrayLike<number>} x
 * @returns {void}
 */
export function addScaled(y, factor, x) {
  for (let i = 0; i < y.length; i++) y[i] += factor * x[i];
}

/**
 * Wraps a function so that it is not run twice in a row on the same point. The solver asks for the
 * objective and then the subgradient at each x, and one computation often yields both.
 * @template T
 * @param {(x: Float64Array) => T} compute must leave x as it is
 * @returns {(x: Float64Array) => T}
 */
export function rememberLast(compute) {
  /** @type {{x: Float64Array, result: T} | undefined} */
  let last;
  return x => {
    if (last === undefined || last.x.some((entry, i) => entry !== x[i])) last = { x: x.slice(), result: compute(x) };
    return last.result;
  };
}
