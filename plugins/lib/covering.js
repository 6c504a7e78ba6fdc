// Reads set-covering problems in the two layouts of Beasley's OR-Library. Both begin with the numbers of
// rows and of columns, count from 1, and give line breaks no meaning.
//
//   scp files:   each column's cost; then, for each row, how many columns cover it and which.
//   rail files:  for each column, its cost, how many rows it covers and which.

/** @typedef {{rows: number, costs: number[], rowsOf: number[][]}} Covering the last two by column */

/** Hands out a file's numbers one by one. */
class Numbers {
  /**
   * @param {string} path
   * @param {string} text
   */
  constructor(path, text) {
    this.path = path;
    this.text = text;
    this.words = text.match(/\S+/g) ?? [];
    this.taken = 0;
  }

  /**
   * @param {string} what
   * @returns {Error} a fault at the line of the number taken last
   */
  fault(what) {
    let seen = 0;
    const line = this.text.split(/\r\n|\r|\n/).findIndex(each => (seen += each.match(/\S+/g)?.length ?? 0) >= this.taken);
    return new Error(`${this.path}, line ${line + 1}: ${what}`);
  }

  /**
   * @param {string} what how a message calls the number
   * @param {number} [most] if given, the number must be whole and from `least` to this
   * @param {number} [least]
   * @returns {number}
   */
  next(what, most, least = 1) {
    if (this.taken === this.words.length) throw this.fault(`the file ends where ${what} should follow.`);
    const word = this.words[this.taken++];
    const value = Number(word);
    if (most === undefined ? value >= 0 && value < Infinity : Number.isInteger(value) && value >= least && value <= most) {
      return value;
    }
    throw this.fault(`"${word}" is not ${what}, ${most === undefined ? "0 or more" : `from ${least} to ${most}`}.`);
  }
}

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
