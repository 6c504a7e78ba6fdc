// A newsvendor network, by Benders' method: stock the depots now, and ship to the shops once their demand is known.
//
// Shipping is a linear program for each scenario, with the stock on its right-hand side. Its optimum is concave in
// the stock, and the multipliers of the depots' rows are a supergradient. Shipping nothing is always feasible.
//
// `file` has a row for each scenario, all equally likely, with each shop's demand. `depots` has a row for each
// depot: what a unit of stock costs there, and then what a unit earns when it is sold at each shop.
import { dot, rememberLast } from "./lib/vectors.js";

const [demandFile, depotFile] = [inexp.param("file", "data/demands.csv"), inexp.param("depots", "data/depots.csv")];
const scenarios = inexp.readMatrix(demandFile);
const depots = inexp.readMatrix(depotFile);
const shops = scenarios[0].length;
if (depots[0].length !== 1 + shops) {
  throw new Error(`${depotFile} needs ${1 + shops} columns: the unit cost, and a margin for each shop of ${demandFile}.`);
}
if (scenarios.some(row => row.some(demand => demand < 0))) throw new Error(`${demandFile} has a negative demand.`);

export const name = "Newsvendor network";
export const description =
  "How much to stock at each depot before demand is known, for the most expected profit. Each scenario is " +
  "a term, whose shipments are a linear program that inexp.solve solves.";
export const sense = "max";
export const dimension = depots.length;
export const labels = depots.map((_, depot) => `depot ${depot + 1}`);
export const set = { type: "box", lower: 0 };

const unitCosts = depots.map(row => row[0]);

// A shipment for each depot and shop, depot by depot. The depots' rows come first, then the shops'.
const margins = depots.flatMap(row => row.slice(1));
const rows = [
  ...depots.map((_, depot) => margins.map((_, route) => (Math.floor(route / shops) === depot ? 1 : 0))),
  ...scenarios[0].map((_, shop) => margins.map((_, route) => (route % shops === shop ? 1 : 0))),
];

/**
 * @param {Float64Array} stock
 * @param {number[]} demands
 * @returns {Solved} the best shipments
 */
function ship(stock, demands) {
  const result = inexp.solve({
    sense: "max",
    objective: { type: "linear", c: margins },
    set: { type: "polytope", A: rows, b: [...stock, ...demands], lower: 0 },
  });
  if (result.status !== "optimal") throw new Error(`Shipping ended as ${result.status}: ${result.message}`);
  return result;
}

/**
 * @param {number[]} demands
 * @returns {Term} the scenario's share of the expected earnings
 */
function scenarioTerm(demands) {
  const shipped = rememberLast(stock => ship(stock, demands));
  return {
    objective: stock => shipped(stock).objective / scenarios.length,
    subgradient: stock => shipped(stock).rowMultipliers.slice(0, dimension).map(price => price / scenarios.length),
  };
}

/** @type {Term} */
const stocking = { objective: stock => -dot(unitCosts, stock), subgradient: () => unitCosts.map(cost => -cost) };

export const terms = [stocking, ...scenarios.map(scenarioTerm)];
