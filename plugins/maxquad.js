// Maxquad, a classic test of nonsmooth methods, due to Lemaréchal and Mifflin (1978):
//
//   minimise  max over k of  xᵀAₖx − bₖᵀx,  each Aₖ positive definite.
//
// For pieces of your own, name a matrix file that holds, for each k, the n rows of Aₖ and then bₖ.
import { dot, multiply } from "./lib/vectors.js";

export const name = "Maxquad";
export const description =
  "The largest of five convex quadratics in ten variables. Four of them meet at the optimum, a kink " +
  "that slows subgradient methods badly: run both methods and compare their convergence.";

/** @typedef {{a: number[][], b: number[]}} Piece */

const file = inexp.param("file", "");
const bound = inexp.param("bound", Infinity);
const pieces = file ? readPieces(file) : [1, 2, 3, 4, 5].map(classicPiece);

export const dimension = pieces[0].b.length;
export const set = bound < Infinity ? { type: "box", lower: -bound, upper: bound } : undefined;
export const start = new Array(dimension).fill(Math.min(1, bound));
export const optimum = file || bound < 1 ? undefined : -0.8414083345964;

/**
 * @param {number} k from 1
 * @returns {Piece}
 */
function classicPiece(k) {
  const indices = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
  const a = indices.map(i => {
    const row = indices.map(j => (i === j ? 0 : Math.exp(i < j ? i / j : j / i) * Math.cos(i * j) * Math.sin(k)));
    // A diagonal that outweighs its row makes the matrix positive definite.
    row[i - 1] = row.reduce((sum, entry) => sum + Math.abs(entry), (i * Math.abs(Math.sin(k))) / 10);
    return row;
  });
  return { a, b: indices.map(i => Math.exp(i / k) * Math.sin(i * k)) };
}

/**
 * @param {string} path
 * @returns {Piece[]}
 */
function readPieces(path) {
  const rows = inexp.readMatrix(path);
  const n = rows[0].length;
  if (rows.length % (n + 1) !== 0) {
    throw new Error(`${path} has ${rows.length} rows; with ${n} columns, each piece takes ${n + 1}.`);
  }
  return Array.from({ length: rows.length / (n + 1) }, (_, k) => {
    const block = rows.slice(k * (n + 1), (k + 1) * (n + 1));
    return { a: block.slice(0, n).map((row, i) => row.map((entry, j) => (entry + block[j][i]) / 2)), b: block[n] };
  });
}

/**
 * @param {Float64Array} x
 * @returns {number[]} the value of each piece
 */
const values = x => pieces.map(({ a, b }) => dot(x, multiply(a, x)) - dot(b, x));

/**
 * @param {Float64Array} x
 * @returns {number}
 */
export const objective = x => Math.max(...values(x));

/**
 * @param {Float64Array} x
 * @returns {Float64Array} the gradient of the largest piece
 */
export function subgradient(x) {
  const all = values(x);
  const { a, b } = pieces[all.indexOf(Math.max(...all))];
  return multiply(a, x).map((entry, i) => 2 * entry - b[i]);
}
