// The eigenvalue bound on the heaviest cut of a graph (Delorme and Poljak, 1993). With L the graph's
// Laplacian, no cut weighs more than
//
//   f(y) = sum of y + n·λmax(L/4 − Diag(y)),  whatever y is.
//
// Any unit vector v gives the linear function sum of y + n·vᵀ(L/4 − Diag(y))v, which lies below f.
// Where it comes within ε of f, its gradient is an ε-subgradient. So the search for the eigenvector
// may stop early, and the larger ε is, the earlier.
//
// The file is the symmetric matrix of edge weights.
import { largestEigenvalue, vectorReaching } from "./lib/eigen.js";
import { rememberLast } from "./lib/vectors.js";

const file = inexp.param("file", "data/graph20.csv");
const logsWork = inexp.param("logWork", false);
const weights = inexp.readMatrix(file);
const n = weights.length;
if (weights.some((row, i) => row.length !== n || row.some((weight, j) => weight !== weights[j][i]))) {
  throw new Error(`${file} must hold a symmetric matrix.`);
}

const quarterLaplacian = weights.map((row, i) => {
  const degree = row.reduce((sum, weight, j) => (j === i ? sum : sum + weight), 0);
  return Float64Array.from(row, (weight, j) => (j === i ? degree : -weight) / 4);
});

export const name = "Largest eigenvalue";
export const description =
  "An upper bound on a graph's heaviest cut, from the largest eigenvalue of a matrix. Set logWork and run with " +
  "mu = 0 and mu = 0.5: the log shows that a rougher subgradient takes fewer Lanczos steps.";
export const dimension = n;
export const labels = weights.map((_, i) => `node ${i + 1}`);

const spectrumAt = rememberLast(y => {
  const matrix = quarterLaplacian.map(row => row.slice());
  matrix.forEach((row, i) => (row[i] -= y[i]));
  return { matrix, largest: largestEigenvalue(matrix) };
});

/**
 * @param {Float64Array} y
 * @returns {number}
 */
export const objective = y => y.reduce((sum, entry) => sum + entry, n * spectrumAt(y).largest);

/**
 * @param {Float64Array} y
 * @param {number} epsilon how far below f(y) the answer's linear function may lie
 * @returns {{vector: Float64Array, epsilon: number}} the answer, and how far below it does lie
 */
export function subgradient(y, epsilon) {
  const { matrix, largest } = spectrumAt(y);
  const { vector, quotient, steps } = vectorReaching(matrix, largest - epsilon / n);
  if (logsWork) console.log(`${steps} Lanczos steps for epsilon = ${epsilon}`);
  // The quotient can miss its target, or pass the eigenvalue, by rounding alone.
  const reached = Math.min(epsilon, Math.max(0, n * (largest - quotient)));
  return { vector: vector.map(entry => 1 - n * entry * entry), epsilon: reached };
}
