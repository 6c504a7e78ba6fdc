// Reads set-covering problems in the two layouts of Beasley's OR-Library. Both begin with the numbers of
// rows and of columns, count from 1, and give line breaks no meaning.
//
//   scp files:   each column's cost; then, for each row, how many columns cover it and which.
//   rail files:  for each column, its cost, how many rows it covers and which.
import { Numbers } from "./numbers.js";

/** @typedef {{rows: number, costs: number[], rowsOf: number[][]}} Covering the last two by column */

/** @typedef {(numbers: Numbers, rows: number, columns: number) => Covering} Layout */

/** @type {Layout} */
function byRows(numbers, rows, columns) {
  const costs = Array.from({ length: columns }, () => numbers.next("a cost"));
  /** @type {number[][]} */
  const rowsOf = costs.map(() => []);
  for (let row = 0; row < rows; row++) {
    for (let count = numbers.next("a count of columns", columns); count > 0; count--) {
      const covered = rowsOf[numbers.next("a column", columns) - 1];
      if (covered[covered.length - 1] !== row) covered.push(row);
    }
  }
  return { rows, costs, rowsOf };
}

/** @type {Layout} */
function byColumns(numbers, rows, columns) {
  /** @type {number[]} */
  const costs = [];
  const rowsOf = Array.from({ length: columns }, () => {
    costs.push(numbers.next("a cost"));
    const length = numbers.next("a count of rows", rows, 0);
    return [...new Set(Array.from({ length }, () => numbers.next("a row", rows) - 1))];
  });
  return { rows, costs, rowsOf };
}

/**
 * Nothing in a file names its layout, so the second is tried where the first does not fit.
 * @param {string} path
 * @returns {Covering}
 */
export function readCovering(path) {
  const numbers = new Numbers(path, inexp.readText(path));
  const rows = numbers.next("the number of rows", 1e7);
  const columns = numbers.next("the number of columns", 1e7);
  /** @type {{fault: unknown, taken: number}[]} */
  const failures = [];
  for (const layout of [byRows, byColumns]) {
    numbers.taken = 2;
    try {
      const covering = layout(numbers, rows, columns);
      if (numbers.taken++ < numbers.words.length) throw numbers.fault("the problem has ended, but the file goes on.");
      if (layout === byColumns) console.log(`${path} is read column by column, as a rail file.`);
      return covering;
    } catch (fault) {
      failures.push({ fault, taken: numbers.taken });
    }
  }
  // The layout that got further is the likelier one.
  throw failures[failures[1].taken > failures[0].taken ? 1 : 0].fault;
}
