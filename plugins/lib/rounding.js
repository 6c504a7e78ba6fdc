// Rounds a fractional assignment: each job draws a machine by its shares, and a local search repairs and improves that.

/** @typedef {import("./assignment.js").Assignment} Assignment */
/** @typedef {{machineOf: number[], cost: number}} Plan */

/**
 * Moves and swaps jobs while that lessens the overload, or else the cost.
 * @param {Assignment} instance
 * @param {number[]} machineOf is changed
 * @returns {boolean} whether no machine is overloaded in the end
 */
function improve({ costs, sizes, capacities }, machineOf) {
  const room = capacities.slice();
  machineOf.forEach((machine, job) => (room[machine] -= sizes[machine][job]));
  /** @type {(machine: number, freed: number) => number} */
  const relief = (machine, freed) => Math.min(0, room[machine] + freed) - Math.min(0, room[machine]);

  /** @type {(job: number, to: number, other: number) => boolean} `other` goes the other way, unless it is −1 */
  const tryMove = (job, to, other) => {
    const from = machineOf[job];
    if (from === to) return false;
    const freedFrom = sizes[from][job] - (other < 0 ? 0 : sizes[from][other]);
    const freedTo = (other < 0 ? 0 : sizes[to][other]) - sizes[to][job];
    const before = costs[from][job] + (other < 0 ? 0 : costs[to][other]);
    const after = costs[to][job] + (other < 0 ? 0 : costs[from][other]);
    const gain = relief(from, freedFrom) + relief(to, freedTo);
    if (gain < 0 || (gain === 0 && after >= before)) return false;
    room[from] += freedFrom;
    room[to] += freedTo;
    machineOf[job] = to;
    if (other >= 0) machineOf[other] = from;
    return true;
  };

  for (let moved = true; moved; ) {
    moved = false;
    for (let job = 0; job < machineOf.length; job++) {
      for (let to = 0; to < room.length; to++) moved = tryMove(job, to, -1) || moved;
      for (let other = 0; other < job; other++) moved = tryMove(job, machineOf[other], other) || moved;
    }
  }
  return room.every(left => left >= 0);
}

/**
 * @param {Assignment} instance
 * @param {ArrayLike<number>} shares each machine's share of each job, machine by machine
 * @param {number} tries
 * @returns {Plan | undefined} the cheapest plan found that keeps within the capacities
 */
export function roundPlan(instance, shares, tries) {
  const { costs } = instance;
  const jobs = costs[0].length;
  const random = inexp.random(1);
  /** @type {(job: number) => number} */
  const draw = job => {
    let left = random() * costs.reduce((sum, _, machine) => sum + shares[machine * jobs + job], 0);
    return Math.max(0, costs.findIndex((_, machine) => (left -= shares[machine * jobs + job]) < 0));
  };
  /** @type {Plan | undefined} */
  let best;
  for (let k = 0; k < tries; k++) {
    const machineOf = costs[0].map((_, job) => draw(job));
    const fits = improve(instance, machineOf);
    const cost = machineOf.reduce((sum, machine, job) => sum + costs[machine][job], 0);
    if (fits && cost < (best?.cost ?? Infinity)) best = { machineOf, cost };
  }
  return best;
}
