// Generalised assignment: give each job to one machine, within the machines' capacities, at the least cost.
//
// Drop the rule that each job is done once, and pay a machine u[j] for doing job j instead. Each machine then
// packs its own knapsack, and is one term of a concave function of u that never exceeds the cost of a plan.
// The solver averages the knapsacks into a fractional plan, which `onPrimal` rounds.
import { readAssignment } from "./lib/assignment.js";
import { roundPlan } from "./lib/rounding.js";
import { rememberLast } from "./lib/vectors.js";

const instance = readAssignment(inexp.param("file", "data/assignment20.txt"));
const roundings = inexp.param("roundings", 30);
const { costs, sizes, capacities } = instance;
const jobs = costs[0].length;

export const name = "Generalised assignment";
export const description =
  "A lower bound on the cheapest way to give jobs to machines, with a knapsack for each machine. The solution " +
  "is a price for each job, and the primal solution each machine's share of each job. The log has a whole " +
  "plan that is rounded from those shares, and says how far from the best it can be.";
export const sense = "max";
export const dimension = jobs;
export const start = costs[0].map((_, job) => Math.min(...costs.map(row => row[job])));
export const labels = costs[0].map((_, job) => `job ${job + 1}`);

/**
 * Packs a machine's knapsack by dynamic programming.
 * @param {number} machine
 * @param {Float64Array} prices
 * @returns {number[]} the jobs that earn it most
 */
function bestJobs(machine, prices) {
  const width = capacities[machine] + 1;
  const earned = new Float64Array(width);
  const taken = new Uint8Array(jobs * width);
  for (let job = 0; job < jobs; job++) {
    const profit = prices[job] - costs[machine][job];
    const size = sizes[machine][job];
    for (let room = width - 1; room >= size && profit > 0; room--) {
      if (earned[room - size] + profit > earned[room]) {
        earned[room] = earned[room - size] + profit;
        taken[job * width + room] = 1;
      }
    }
  }
  const chosen = [];
  for (let job = jobs - 1, room = width - 1; job >= 0; job--) {
    if (taken[job * width + room]) {
      chosen.push(job);
      room -= sizes[machine][job];
    }
  }
  return chosen;
}

/**
 * @param {number} machine
 * @returns {Term} its cost less its pay
 */
function machineTerm(machine) {
  const jobsAt = rememberLast(prices => bestJobs(machine, prices));
  return {
    objective: prices => jobsAt(prices).reduce((sum, job) => sum + costs[machine][job] - prices[job], 0),
    subgradient(prices) {
      const indices = jobsAt(prices);
      const primal = new Float64Array(jobs);
      indices.forEach(job => (primal[job] = 1));
      return { vector: { indices, values: indices.map(() => -1) }, primal };
    },
  };
}

/** @type {Term} */
const allPay = {
  objective: prices => prices.reduce((sum, price) => sum + price),
  subgradient: prices => prices.map(() => 1),
};

export const terms = [...capacities.map((_, machine) => machineTerm(machine)), allPay];

/**
 * @param {Float64Array} shares each machine's share of each job, machine by machine
 * @param {Outcome} outcome
 * @returns {void}
 */
export function onPrimal(shares, { objective }) {
  const plan = roundPlan(instance, shares, roundings);
  if (plan === undefined) {
    console.log("No rounding stayed within the capacities. Raise roundings; but there may be no plan at all.");
    return;
  }
  capacities.forEach((capacity, machine) => {
    const own = plan.machineOf.flatMap((each, job) => (each === machine ? [job] : []));
    const load = own.reduce((sum, job) => sum + sizes[machine][job], 0);
    console.log(`Machine ${machine + 1} (load ${load} of ${capacity}) does jobs ${own.map(job => job + 1).join(" ")}`);
  });
  console.log(`This plan costs ${plan.cost}. None costs less than ${Math.floor(1000 * objective) / 1000}.`);
}
