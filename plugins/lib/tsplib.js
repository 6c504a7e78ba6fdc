// Reads symmetric travelling-salesman problems in the format of TSPLIB95 (Reinelt).

/** @typedef {(a: number[], b: number[]) => number} Metric */

const CITY_LIMIT = 5000;

/** @type {(a: number[], b: number[]) => number[]} */
const offsets = (a, b) => a.map((entry, axis) => Math.abs(entry - b[axis]));
/** @type {Metric} */
const squared = (a, b) => offsets(a, b).reduce((sum, d) => sum + d * d, 0);

/**
 * The format fixes these rough values of π and of the earth's radius.
 * @type {Metric} kilometres between two places given as degrees.minutes
 */
function geographical(a, b) {
  const [latitudeA, longitudeA, latitudeB, longitudeB] = [...a, ...b].map(
    angle => (3.141592 * (Math.trunc(angle) + (5 * (angle - Math.trunc(angle))) / 3)) / 180);
  const q = Math.cos(longitudeA - longitudeB);
  const cosine = ((1 + q) * Math.cos(latitudeA - latitudeB) - (1 - q) * Math.cos(latitudeA + latitudeB)) / 2;
  return Math.trunc(6378.388 * Math.acos(Math.min(1, cosine)) + 1);
}

/** @type {Record<string, Metric>} by EDGE_WEIGHT_TYPE, less its _2D or _3D */
const METRICS = {
  EUC: (a, b) => Math.round(Math.sqrt(squared(a, b))),
  CEIL: (a, b) => Math.ceil(Math.sqrt(squared(a, b))),
  MAN: (a, b) => Math.round(offsets(a, b).reduce((sum, d) => sum + d)),
  MAX: (a, b) => Math.round(Math.max(...offsets(a, b))),
  ATT: (a, b) => Math.ceil(Math.sqrt(squared(a, b) / 10)),
  GEO: geographical,
};

/**
 * Which entries each format lists, row by row. A triangle by columns is the other one by rows.
 * @type {Record<string, (i: number, j: number) => boolean>}
 */
const FORMATS = {
  FULL_MATRIX: () => true,
  UPPER_ROW: (i, j) => j > i,
  LOWER_COL: (i, j) => j > i,
  LOWER_ROW: (i, j) => j < i,
  UPPER_COL: (i, j) => j < i,
  UPPER_DIAG_ROW: (i, j) => j >= i,
  LOWER_DIAG_COL: (i, j) => j >= i,
  LOWER_DIAG_ROW: (i, j) => j <= i,
  UPPER_DIAG_COL: (i, j) => j <= i,
};

/**
 * @param {string} path
 * @returns {{header: Record<string, string>, sections: Record<string, number[]>}}
 */
function parse(path) {
  /** @type {Record<string, string>} */
  const header = {};
  /** @type {Record<string, number[]>} */
  const sections = {};
  /** @type {number[] | undefined} */
  let section;
  for (const [index, line] of inexp.readText(path).toUpperCase().split(/\r\n|\r|\n/).entries()) {
    const [, keyword, rest] = /^\s*(?:([A-Z_]+)\s*:?)?\s*(.*)/.exec(line) ?? [];
    if (keyword === "EOF") break;
    if (keyword?.endsWith("_SECTION")) section = sections[keyword] = [];
    else if (keyword) {
      header[keyword] = rest.split(/\s/)[0];
      continue;
    }
    for (const word of rest.split(/\s+/).filter(Boolean)) {
      if (!section || !Number.isFinite(Number(word))) {
        throw new Error(`${path}, line ${index + 1}: "${word}" is neither a keyword nor a number of a section.`);
      }
      section.push(Number(word));
    }
  }
  return { header, sections };
}

/**
 * @param {string} path
 * @returns {Float64Array[]} the matrix of distances, with zeros on its diagonal
 */
export function readTsplib(path) {
  const { header, sections } = parse(path);
  /** @type {(what: string) => Error} */
  const fault = what => new Error(`${path}: ${what}`);
  /** @type {(name: string, count: number) => number[]} */
  const numbers = (name, count) => {
    const found = sections[name] ?? [];
    if (found.length !== count) throw fault(`${name} has ${found.length} numbers; ${count} are needed.`);
    return found;
  };

  if (header.DIMENSION === undefined) throw fault("this is not a TSPLIB file, which has a line such as DIMENSION: 52.");
  const n = Number(header.DIMENSION);
  if ((header.TYPE ?? "TSP") !== "TSP") throw fault(`TYPE is ${header.TYPE}; only symmetric problems (TSP) are read.`);
  if (!Number.isInteger(n) || n < 3 || n > CITY_LIMIT) throw fault(`DIMENSION must be from 3 to ${CITY_LIMIT}.`);
  if (sections.FIXED_EDGES_SECTION) console.log("Fixed edges are not enforced; the bound holds for all tours.");

  const distances = Array.from({ length: n }, () => new Float64Array(n));
  const type = header.EDGE_WEIGHT_TYPE ?? "missing";
  if (type === "EXPLICIT") {
    const lists = FORMATS[header.EDGE_WEIGHT_FORMAT];
    if (!lists) throw fault(`EDGE_WEIGHT_FORMAT must be one of ${Object.keys(FORMATS).join(", ")}.`);
    const full = lists === FORMATS.FULL_MATRIX;
    const weights = numbers("EDGE_WEIGHT_SECTION", full ? n * n : (n * (lists(0, 0) ? n + 1 : n - 1)) / 2);
    for (let i = 0, next = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        if (!lists(i, j)) continue;
        const weight = weights[next++];
        if (full && j < i && weight !== distances[i][j]) throw fault(`cities ${j + 1} and ${i + 1} have two distances.`);
        if (i !== j) distances[i][j] = distances[j][i] = weight;
      }
    }
    return distances;
  }

  const metric = METRICS[type.replace(/_[23]D$/, "")];
  if (!metric) throw fault(`EDGE_WEIGHT_TYPE is ${type}; EXPLICIT, ${Object.keys(METRICS).join(", ")} are read.`);
  const width = type.endsWith("_3D") ? 4 : 3;
  const table = numbers("NODE_COORD_SECTION", n * width);
  const nodes = distances.map((_, i) => table.slice(i * width, (i + 1) * width)).sort((a, b) => a[0] - b[0]);
  const repeated = nodes.find((node, i) => i > 0 && node[0] === nodes[i - 1][0]);
  if (repeated) throw fault(`NODE_COORD_SECTION lists city ${repeated[0]} twice.`);
  const places = nodes.map(node => node.slice(1));
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) distances[i][j] = distances[j][i] = metric(places[i], places[j]);
  }
  return distances;
}
