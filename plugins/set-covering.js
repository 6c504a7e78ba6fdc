// The Lagrangian bound of a set-covering problem: choose the cheapest columns that cover every row.
//
// Drop the demand to cover row i, and pay a reward u[i] ≥ 0 for covering it instead. What is left is
// easy: take each column that earns more than it costs. The outcome is concave in u and never above
// the cheapest cover. The solver's mean of these choices is a cheapest fractional cover.

import { readCovering } from "./lib/covering.js";
import { rememberLast } from "./lib/vectors.js";

const file = inexp.param("file", "data/covering40.txt");
const { rows: rowCount, costs, rowsOf } = readCovering(file);

// A row that no column covers could be rewarded without end.
const covered = new Array(rowCount).fill(false);
rowsOf.forEach(rows => rows.forEach(row => (covered[row] = true)));
if (covered.includes(false)) throw new Error(`${file}: no column covers row ${covered.indexOf(false) + 1}.`);

export const name = "Set-covering bound";
export const description =
  "A lower bound on the cheapest cover of an OR-Library file, by Lagrangian relaxation. It equals the " +
  "bound of the linear programme. The solution says what each row is worth; rows at 0 are covered in passing. " +
  "The primal solution is the share of each column in the cheapest fractional cover.";
export const sense = "max";
export const dimension = rowCount;
export const start = new Float64Array(dimension);
export const labels = covered.map((_, i) => `row ${i + 1}`);
export const set = { type: "box", lower: 0 };

/**
 * @param {Float64Array} rewards
 * @returns {{value: number, shortfall: Float64Array, chosen: Uint8Array}} the bound, 1 less the times each row is
 *   covered, and 1 for each column that is taken
 */
function relax(rewards) {
  const shortfall = new Float64Array(dimension).fill(1);
  const chosen = new Uint8Array(costs.length);
  let value = rewards.reduce((sum, reward) => sum + reward, 0);
  for (let column = 0; column < costs.length; column++) {
    const rows = rowsOf[column];
    let netCost = costs[column];
    for (let k = 0; k < rows.length; k++) netCost -= rewards[rows[k]];
    if (netCost < 0) {
      value += netCost;
      chosen[column] = 1;
      for (let k = 0; k < rows.length; k++) shortfall[rows[k]]--;
    }
  }
  return { value, shortfall, chosen };
}

const relaxedAt = rememberLast(relax);

/**
 * @param {Float64Array} rewards
 * @returns {number}
 */
export const objective = rewards => relaxedAt(rewards).value;

/**
 * @param {Float64Array} rewards
 * @returns {Cut}
 */
export function subgradient(rewards) {
  const { shortfall, chosen } = relaxedAt(rewards);
  return { vector: shortfall, primal: chosen };
}
