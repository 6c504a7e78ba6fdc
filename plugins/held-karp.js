// The Held-Karp bound on the shortest tour through n cities.
//
// A 1-tree is a spanning tree on cities 2 to n, plus two edges at city 1. Every tour is one. Charge
// p[i] for each edge at city i and refund 2·p[i]: no tour's length changes, but the cheapest 1-tree
// does. Its cost is a concave function of p, and its largest value is the bound. The solver's
// mean of the 1-trees has two edges at every city: it solves the subtour LP.
import { readTsplib } from "./lib/tsplib.js";
import { rememberLast } from "./lib/vectors.js";

const distances = readTsplib(inexp.param("file", "data/cities30.tsp"));
const n = distances.length;
// The primal solution has an entry for each pair of cities, which is too many for a large file.
const withEdges = inexp.param("edges", n <= 300);

export const name = "Held-Karp bound";
export const description =
  "A lower bound on the shortest travelling-salesman tour, from a symmetric TSPLIB file. Every value on " +
  "the convergence chart is such a bound. The solution is a price for each city: high where the cheapest " +
  "tree would branch, low where it would end. The primal solution is the share of each edge, in the " +
  "order 2-1, 3-1, 3-2, 4-1 and so on.";
export const sense = "max";
export const dimension = n;
export const start = new Float64Array(n);
export const labels = distances.map((_, i) => `city ${i + 1}`);

/**
 * Finds the cheapest 1-tree by Prim's method.
 * @param {Float64Array} prices
 * @returns {{length: number, excess: Float64Array, edges: number[]}} its plain length, each city's degree less 2,
 *   and its edges' places in the primal solution
 */
function cheapestOneTree(prices) {
  const excess = new Float64Array(n).fill(-2);
  let length = 0;
  /** @type {number[]} */
  const edges = [];
  /** @type {(i: number, j: number) => void} */
  const addEdge = (i, j) => {
    length += distances[i][j];
    excess[i]++;
    excess[j]++;
    edges.push(i > j ? (i * (i - 1)) / 2 + j : (j * (j - 1)) / 2 + i);
  };

  const waiting = Int32Array.from({ length: n - 2 }, (_, k) => k + 2);
  const cost = new Float64Array(n).fill(Infinity);
  const neighbour = new Int32Array(n);
  for (let count = n - 2, newest = 1; count > 0; count--) {
    const row = distances[newest];
    let best = 0;
    for (let k = 0; k < count; k++) {
      const city = waiting[k];
      const priced = row[city] + prices[newest] + prices[city];
      if (priced < cost[city]) {
        cost[city] = priced;
        neighbour[city] = newest;
      }
      if (cost[city] < cost[waiting[best]]) best = k;
    }
    newest = waiting[best];
    waiting[best] = waiting[count - 1];
    addEdge(newest, neighbour[newest]);
  }

  /** @type {(city: number) => number} */
  const fromFirst = city => distances[0][city] + prices[city];
  let [first, second] = fromFirst(1) <= fromFirst(2) ? [1, 2] : [2, 1];
  for (let city = 3; city < n; city++) {
    if (fromFirst(city) < fromFirst(first)) [first, second] = [city, first];
    else if (fromFirst(city) < fromFirst(second)) second = city;
  }
  addEdge(0, first);
  addEdge(0, second);
  return { length, excess, edges };
}

const treeAt = rememberLast(cheapestOneTree);

/**
 * @param {Float64Array} prices
 * @returns {number}
 */
export function objective(prices) {
  const { length, excess } = treeAt(prices);
  return excess.reduce((sum, edges, city) => sum + edges * prices[city], length);
}

/**
 * @param {Float64Array} prices
 * @returns {Cut}
 */
export function subgradient(prices) {
  const { excess, edges } = treeAt(prices);
  if (!withEdges) return excess;
  const primal = new Uint8Array((n * (n - 1)) / 2);
  edges.forEach(edge => (primal[edge] = 1));
  return { vector: excess, primal };
}
