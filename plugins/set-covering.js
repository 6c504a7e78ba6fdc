// The Lagrangian bound of a set-covering problem: choose the cheapest columns that cover every row.
//
// Drop the demand to cover row i, and pay a reward u[i] ≥ 0 for covering it instead. What is left is
// easy: take each column that earns more than it costs. The outcome is concave in u and never above
// the cheapest cover.
//
// The file is in Beasley's OR-Library format: the numbers of rows and of columns; each column's cost;
// then, for each row, how many columns cover it and which (from 1).
import { rememberLast } from "./lib/vectors.js";

const { costs, rowsOf, cheapest } = readCovering(inexp.param("file", "data/covering40.txt"));

export const name = "Set-covering bound";
export const description =
  "A lower bound on the cheapest cover of an OR-Library file, by Lagrangian relaxation. It equals the " +
  "bound of the linear programme. The solution says what each row is worth; rows at 0 are covered in passing.";
export const sense = "max";
export const dimension = cheapest.length;
export const start = new Float64Array(dimension);
export const labels = cheapest.map((_, i) => `row ${i + 1}`);

// No row is worth more than its cheapest column. That makes the set compact, and the answer provable.
export const set = { type: "box", lower: 0, upper: cheapest };

/**
 * @param {string} path
 * @returns {{costs: number[], rowsOf: number[][], cheapest: number[]}} by column, by column, by row
 */
function readCovering(path) {
  const words = inexp.readText(path).trim().split(/\s+/);
  let position = 0;
  /** @type {(what: string, isValid: (value: number) => boolean) => number} */
  const next = (what, isValid) => {
    const word = words[position++];
    if (word === undefined) throw new Error(`${path} ends where ${what} should follow.`);
    if (!isValid(Number(word))) throw new Error(`${path}: entry ${position}, "${word}", is not ${what}.`);
    return Number(word);
  };
  /** @type {(most: number) => (value: number) => boolean} */
  const upTo = most => value => Number.isInteger(value) && value >= 1 && value <= most;

  const rows = next("a number of rows", upTo(words.length));
  const columns = next("a number of columns", upTo(words.length));
  const costs = Array.from({ length: columns }, () => next("a cost of 0 or more", cost => cost >= 0 && cost < Infinity));
  /** @type {number[][]} */
  const rowsOf = costs.map(() => []);
  const cheapest = Array.from({ length: rows }, (_, row) => {
    let least = Infinity;
    for (let count = next("a count of columns, at least 1", upTo(columns)); count > 0; count--) {
      const column = next(`a column from 1 to ${columns}`, upTo(columns)) - 1;
      if (rowsOf[column].at(-1) !== row) rowsOf[column].push(row);
      least = Math.min(least, costs[column]);
    }
    return least;
  });
  if (position < words.length) throw new Error(`${path} goes on after its last row.`);
  return { costs, rowsOf, cheapest };
}

/**
 * @param {Float64Array} rewards
 * @returns {{value: number, shortfall: Float64Array}} the bound, and 1 less the times each row is covered
 */
function relax(rewards) {
  const shortfall = new Float64Array(dimension).fill(1);
  let value = rewards.reduce((sum, reward) => sum + reward, 0);
  for (let column = 0; column < costs.length; column++) {
    const rows = rowsOf[column];
    let netCost = costs[column];
    for (let k = 0; k < rows.length; k++) netCost -= rewards[rows[k]];
    if (netCost < 0) {
      value += netCost;
      for (let k = 0; k < rows.length; k++) shortfall[rows[k]]--;
    }
  }
  return { value, shortfall };
}

const relaxedAt = rememberLast(relax);

/**
 * @param {Float64Array} rewards
 * @returns {number}
 */
export const objective = rewards => relaxedAt(rewards).value;

/**
 * @param {Float64Array} rewards
 * @returns {Float64Array}
 */
export const subgradient = rewards => relaxedAt(rewards).shortfall;
