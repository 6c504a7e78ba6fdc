// Reads one generalised assignment problem in the OR-Library's layout: the numbers of machines and of jobs;
// each machine's cost for each job; each machine's size for each job; and each machine's capacity.
import { Numbers } from "./numbers.js";

/** @typedef {{costs: number[][], sizes: number[][], capacities: number[]}} Assignment by machine, then by job */

/** A knapsack's table has a column for each unit of capacity. */
const MOST_UNITS = 1e6;

/**
 * @param {string} path
 * @returns {Assignment}
 */
export function readAssignment(path) {
  const numbers = new Numbers(path, inexp.readText(path));
  const machines = numbers.next("the number of machines", 1e5);
  const jobs = numbers.next("the number of jobs", 1e5);
  /** @type {(entry: () => number) => number[][]} */
  const table = entry => Array.from({ length: machines }, () => Array.from({ length: jobs }, entry));
  const costs = table(() => numbers.next("a cost"));
  const sizes = table(() => numbers.next("a whole size", MOST_UNITS, 0));
  const capacities = sizes.map(() => numbers.next("a whole capacity", MOST_UNITS, 0));
  if (numbers.taken++ < numbers.words.length) throw numbers.fault("the problem has ended, but the file goes on. Keep one problem in it.");
  const misfit = sizes[0].findIndex((_, job) => sizes.every((row, machine) => row[job] > capacities[machine]));
  if (misfit >= 0) throw new Error(`${path}: job ${misfit + 1} fits on no machine.`);
  return { costs, sizes, capacities };
}
