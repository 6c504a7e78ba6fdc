// A route whose worst travel time, over several scenarios, is least.
//
// x[e] is the share of trips that use road e, so C is the convex hull of all routes. There are far too
// many to list, but the cheapest for given costs is a shortest path, and that is the whole LO oracle.
//
// The file has one row for each one-way road: from, to, and its time in each scenario. Places are
// numbers.
//
// Dijkstra's algorithm is no LO oracle. The solver asks about costs of its own making, which can be
// negative though no travel time is, and Dijkstra would then miss the cheapest route and spoil the
// proof. One pass over the roads in travel order is right for any costs, so they may form no cycle.
//
// With `share` below 1, no road may carry more than that share of the trips. This is a nonsmooth side
// constraint: the oracle stays as it is, and the result says what the limit costs.
import { multiply } from "./lib/vectors.js";

const file = inexp.param("file", "data/roads.csv");
const table = inexp.readMatrix(file);
if (table[0].length < 3) throw new Error(`${file} needs the columns from, to, and at least one scenario.`);

const roads = table.map(([from, to]) => ({ from, to }));
const scenarios = table[0].slice(2).map((_, k) => Float64Array.from(table, row => row[k + 2]));
const origin = inexp.param("from", roads.reduce((least, road) => Math.min(least, road.from), Infinity));
const destination = inexp.param("to", roads.reduce((most, road) => Math.max(most, road.to), -Infinity));
const share = inexp.param("share", 1);
const order = travelOrder();

export const name = "Robust shortest path";
export const description =
  "Spreads trips over a road network so that the worst scenario's mean travel time is least. The LO oracle " +
  "is a shortest-path search. The solution mixes a few routes, and does better than any single one. Set share " +
  "to 0.6 to limit the load of the busiest road.";
export const dimension = roads.length;
export const labels = roads.map(({ from, to }) => `${from} → ${to}`);

/** @returns {number[]} the roads, each after all that lead to its start */
function travelOrder() {
  /** @type {Map<number, {arriving: number, leaving: number[]}>} */
  const places = new Map();
  /** @type {(id: number) => {arriving: number, leaving: number[]}} */
  const place = id => {
    const found = places.get(id) ?? { arriving: 0, leaving: [] };
    places.set(id, found);
    return found;
  };
  roads.forEach(({ from, to }, road) => {
    place(from).leaving.push(road);
    place(to).arriving++;
  });
  const sorted = [...places.values()].filter(each => each.arriving === 0).flatMap(each => each.leaving);
  for (const road of sorted) {
    const end = place(roads[road].to);
    if (--end.arriving === 0) end.leaving.forEach(next => sorted.push(next));
  }
  if (sorted.length < roads.length) throw new Error(`The roads of ${file} form a cycle.`);
  return sorted;
}

/**
 * @param {Float64Array} x
 * @returns {number}
 */
export const objective = x => multiply(scenarios, x).reduce((a, b) => Math.max(a, b));

/**
 * @param {Float64Array} x
 * @returns {Float64Array} the times of the worst scenario
 */
export const subgradient = x => scenarios[multiply(scenarios, x).indexOf(objective(x))];

/** @type {(x: Float64Array) => number} the first road with the largest share */
const busiest = x => x.reduce((top, load, road) => (load > x[top] ? road : top), 0);

const crowding = {
  name: "busiest road",
  /** @type {(x: Float64Array) => number} at most 0 where the limit is met */
  value: x => x[busiest(x)] - share,
  /** @type {(x: Float64Array) => Float64Array} */
  subgradient: x => {
    const slope = new Float64Array(dimension);
    slope[busiest(x)] = 1;
    return slope;
  },
};

export const constraints = share < 1 ? { inequalities: [crowding] } : undefined;

/**
 * @param {Float64Array} c a cost for each road, of any sign
 * @returns {Float64Array} 1 for each road of the cheapest route
 */
export function linearOracle(c) {
  const reached = new Map([[origin, { cost: 0, by: -1 }]]);
  for (const road of order) {
    const { from, to } = roads[road];
    const cost = (reached.get(from)?.cost ?? Infinity) + c[road];
    if (cost < (reached.get(to)?.cost ?? Infinity)) reached.set(to, { cost, by: road });
  }
  const route = new Float64Array(dimension);
  for (let at = destination; at !== origin; ) {
    const road = reached.get(at)?.by;
    if (road === undefined) throw new Error(`No route leads from ${origin} to ${destination}.`);
    route[road] = 1;
    at = roads[road].from;
  }
  return route;
}
