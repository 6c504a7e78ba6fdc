// The Lagrangian dual of a random generalised assignment problem, as one function: a knapsack for each machine.
const machines = inexp.param("machines", 8);
const jobs = inexp.param("jobs", 60);

let seed = 12345;
const uniform = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const sizes = Array.from({ length: machines }, () => Array.from({ length: jobs }, () => 5 + Math.floor(21 * uniform())));
const costs = sizes.map(row => row.map(size => 40 - size + 20 * uniform()));
const rooms = sizes.map(row => Math.floor((0.8 / machines) * row.reduce((sum, size) => sum + size)));

function pack(machine, prices) {
  const room = rooms[machine];
  const best = new Float64Array(room + 1);
  const improved = [];
  for (let job = 0; job < jobs; job++) {
    const size = sizes[machine][job];
    const profit = prices[job] - costs[machine][job];
    const marks = new Uint8Array(room + 1);
    for (let left = room; profit > 0 && left >= size; left--) {
      if (best[left - size] + profit > best[left]) {
        best[left] = best[left - size] + profit;
        marks[left] = 1;
      }
    }
    improved.push(marks);
  }
  const packed = [];
  for (let job = jobs - 1, left = room; job >= 0; job--) {
    if (improved[job][left]) {
      packed.push(job);
      left -= sizes[machine][job];
    }
  }
  return { profit: best[room], packed };
}

export const sense = "max";
export const dimension = jobs;
export const objective = prices =>
  rooms.reduce((sum, _, machine) => sum - pack(machine, prices).profit, prices.reduce((sum, price) => sum + price));
export function subgradient(prices) {
  const unserved = new Array(jobs).fill(1);
  rooms.forEach((_, machine) => pack(machine, prices).packed.forEach(job => unserved[job]--));
  return unserved;
}
