// Runs in each context before the plugin. It defines the globals `inexp` and `console` on top of
// the host's functions, and returns the wrappers through which Java calls the plugin. Strict mode
// and the built-ins captured here keep the host's objects out of the plugin's reach.
(function (host) {
  "use strict";
  const { Float64Array, Uint32Array, String, TypeError } = globalThis;
  const { isArray } = Array;
  const { isView } = ArrayBuffer;
  const { keys } = Object;
  const { apply } = Reflect;
  const { imul } = Math;

  const isList = value => isArray(value) || isView(value);

  function describe(value) {
    if (typeof value === "string") return `the string ${JSON.stringify(value.slice(0, 40))}`;
    if (typeof value === "function") return "a function";
    if (typeof value === "bigint") return "a BigInt";
    if (isList(value)) return "an array";
    if (value instanceof Promise) return "a promise";
    return typeof value === "object" && value !== null ? "an object" : String(value);
  }

  const wrongAnswer = (value, wanted) =>
    `returned ${describe(value)}; it must return ${wanted}.` + (value === undefined ? " Is a return missing?" : "");

  function copyIn(source) {
    const length = source.length;
    const copy = new Float64Array(length);
    let i = 0;
    // Unrolled, since the copy costs as much as a cheap objective does.
    for (; i < length - 3; i += 4) {
      const a = source[i], b = source[i + 1], c = source[i + 2], d = source[i + 3];
      copy[i] = a;
      copy[i + 1] = b;
      copy[i + 2] = c;
      copy[i + 3] = d;
    }
    for (; i < length; i++) copy[i] = source[i];
    return copy;
  }

  /** Returns the first index at which a copy differs from its source, or -1. */
  function firstChange(copy, source) {
    for (let i = 0, length = source.length; i < length; i++) if (copy[i] !== source[i]) return i;
    return -1;
  }

  // Each function from here to `pieces` returns a string in place of its result if the plugin's answer is malformed.

  /** The target holds zeros, and writing into it is slow until this is compiled. */
  function copyOut(list, length, target, offset, where) {
    for (let i = 0; i < length; i++) {
      const entry = list[i];
      if (entry === 0) continue;
      if (typeof entry !== "number") return `returned ${describe(entry)} at index ${i}${where}; every entry must be a number.`;
      target[offset + i] = entry;
    }
    return undefined;
  }

  const checkLength = (list, dimension) =>
    list.length === dimension ? undefined : `returned an array of length ${list.length}; the dimension is ${dimension}.`;

  const checkError = (error, key) =>
    typeof error === "number" && error >= 0 && error < Infinity
      ? undefined
      : `returned ${describe(error)} as its ${key}; that must be a finite number, 0 or more.`;

  /** x is an array of Java's, or a copy that several calls share. */
  const argument = x => (isView(x) ? x : copyIn(x));

  function scalar(f, owner, x) {
    const answer = apply(f, owner, [copyIn(x)]);
    return typeof answer === "number" ? answer : wrongAnswer(answer, "a number");
  }

  function predicate(f, owner, x) {
    const answer = apply(f, owner, [copyIn(x)]);
    return typeof answer === "boolean" ? answer : wrongAnswer(answer, "true or false");
  }

  const fill = (list, target) => checkLength(list, target.length) ?? copyOut(list, target.length, target, 0, "");

  function vector(f, owner, x, target) {
    const answer = apply(f, owner, [copyIn(x)]);
    return isList(answer) ? (fill(answer, target) ?? 0) : wrongAnswer(answer, "an array");
  }

  // Here and in `estimate` a missing error is not taken for 0: were it only misspelt, the proof would be false.
  function vertex(f, owner, c, target) {
    const answer = apply(f, owner, [copyIn(c)]);
    if (isList(answer)) return fill(answer, target) ?? 0;
    const point = answer?.point;
    if (!isList(point)) return wrongAnswer(answer, "an array or {point, error}");
    const error = answer.error;
    return checkError(error, "error") ?? fill(point, target) ?? error;
  }

  /** Returns the value. If the answer states an error, that goes into `stated`. */
  function estimate(f, owner, x, stated, tolerance) {
    const answer = tolerance < 0 ? apply(f, owner, [argument(x)]) : apply(f, owner, [argument(x), tolerance]);
    if (typeof answer === "number") return answer;
    const value = answer?.value;
    if (value === undefined) return wrongAnswer(answer, "a number or {value, error}");
    if (typeof value !== "number") return `returned ${describe(value)} as its value; that must be a number.`;
    const error = answer.error;
    if (error === undefined) {
      return `returned {${keys(answer).join(", ")}}, which has no error. Return {value, error}, or a plain number if the value is exact.`;
    }
    const complaint = checkError(error, "error");
    if (complaint !== undefined) return complaint;
    stated[0] = error;
    return value;
  }

  // The layout in which `pieces` hands its answer over is that of PieceReader.
  const [HEADER, DENSE, NO_LIST] = [3, -1, -1];

  /** Returns the parts of one piece. */
  function readPiece(answer, allowed, dimension, listed) {
    const wrapped = !isList(answer) && answer?.vector !== undefined;
    const slope = wrapped ? answer.vector : answer;
    const dense = isList(slope);
    const indices = dense ? undefined : slope?.indices;
    const values = dense ? slope : slope?.values;
    if (!dense && !(isList(indices) && isList(values))) {
      return wrapped
        ? `returned ${describe(slope)} as its vector; that must be an array, or {indices, values} with two arrays.`
        : wrongAnswer(answer, "an array, {indices, values} or {vector, epsilon}");
    }
    if (!dense && indices.length !== values.length) {
      return `returned ${indices.length} indices but ${values.length} values; each index needs one value.`;
    }
    const extras = isList(answer) ? undefined : answer;
    const stated = extras?.epsilon;
    // The pieces of a list seldom all touch f, so a misspelt epsilon would make a cut false.
    if (listed && extras !== undefined && stated === undefined) {
      const stray = keys(extras).find(key => key !== "primal" && (wrapped ? key !== "vector" : key !== "indices" && key !== "values"));
      if (stray !== undefined) return `returned ${stray} but no epsilon. Say how far below the value the cut lies, as in {vector, epsilon}.`;
    }
    const epsilon = stated ?? allowed;
    const primal = extras?.primal ?? undefined;
    const primalLength = primal === undefined ? 0 : isList(primal) && typeof (primal[0] ?? 0) === "number" ? primal.length : NO_LIST;
    const length = values.length;
    const size = HEADER + (dense ? length : 2 * length) + (primalLength > 0 ? primalLength : 0);
    return checkError(epsilon, "epsilon") ?? (dense ? checkLength(values, dimension) : undefined) ??
      { epsilon, indices, values, length, primal, primalLength, size };
  }

  function writePiece({ epsilon, indices, values, length, primal, primalLength }, target, offset) {
    const dense = indices === undefined;
    target[offset] = epsilon;
    target[offset + 1] = dense ? DENSE : length;
    target[offset + 2] = primalLength;
    const start = offset + HEADER + (dense ? 0 : length);
    return (dense ? undefined : copyOut(indices, length, target, offset + HEADER, " of indices")) ??
      copyOut(values, length, target, start, dense ? "" : " of values") ??
      copyOut(primal, primalLength, target, start + length, " of primal");
  }

  /** Writes the pieces one after another, and returns how many numbers they fill. `grow(size)` returns a longer target. */
  function pieces(f, owner, x, epsilon, dimension, target, grow) {
    const answer = apply(f, owner, [argument(x), epsilon]);
    if (isArray(answer) && answer.length === 0) return `returned an empty list; it must return ${dimension} numbers, or at least one {vector, epsilon}.`;
    const listed = isArray(answer) && typeof answer[0] === "object" && answer[0] !== null;
    let filled = 0;
    for (let k = 0; k < (listed ? answer.length : 1); k++) {
      const piece = readPiece(listed ? answer[k] : answer, epsilon, dimension, listed);
      const readable = typeof piece !== "string";
      if (readable && filled + piece.size > target.length) target = grow(filled + piece.size);
      const complaint = readable ? writePiece(piece, target, filled) : piece;
      if (complaint !== undefined) return listed ? `(entry ${k} of its list) ${complaint}` : complaint;
      filled += piece.size;
    }
    return filled;
  }

  function showPrimal(f, owner, primal, status, objective, bound) {
    apply(f, owner, [copyIn(primal), { status, objective, bound }]);
    return 0;
  }

  /** A 32-bit counter, scrambled by the finaliser of MurmurHash3. Stored runs rely on this sequence. */
  function random(seed = 0) {
    if (typeof seed !== "number") throw new TypeError("inexp.random needs a number as its seed");
    const scramble = word => {
      word = imul(word ^ (word >>> 16), 0x85ebca6b);
      word = imul(word ^ (word >>> 13), 0xc2b2ae35);
      return (word ^ (word >>> 16)) >>> 0;
    };
    const [low, high] = new Uint32Array(Float64Array.of(seed + 0).buffer);
    const key = scramble(high ^ scramble(low + 1));
    let counter = key | 0;
    const next = () => scramble(scramble((counter = (counter + 0x9e3779b9) | 0)) ^ key);
    return () => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
  }

  function param(name, fallback) {
    const kind = { __proto__: null, number: "NUMBER", string: "STRING", boolean: "BOOLEAN" }[typeof fallback];
    if (typeof name !== "string" || name === "" || kind === undefined) {
      throw new TypeError('inexp.param needs a name and a default number, string or boolean, as in inexp.param("n", 3)');
    }
    return host.param(name, kind, `${fallback}`) ?? fallback;
  }

  function fileName(path) {
    if (typeof path !== "string") throw new TypeError(`the file name is ${describe(path)}; it must be a string`);
    return path;
  }

  function readMatrix(path) {
    const source = host.readMatrix(fileName(path));
    const rows = [];
    for (let i = 0; i < source.length; i++) {
      const from = source[i];
      const row = [];
      for (let j = 0; j < from.length; j++) row[j] = from[j];
      rows[i] = row;
    }
    return rows;
  }

  function show(value, depth = 0) {
    if (typeof value === "string") return depth === 0 ? value : JSON.stringify(value);
    if (typeof value === "function") return `[function ${value.name}]`;
    if (typeof value !== "object" || value === null || value instanceof Error || value instanceof Date) return String(value);
    if (depth > 2) return "…";
    const shown = 100;
    const items = value instanceof Map || value instanceof Set ? [...value] : value;
    const entries = isList(items) ? items : Object.entries(items);
    const texts = Array.from(entries.slice(0, shown), entry =>
      isList(items) ? show(entry, depth + 1) : `${entry[0]}: ${show(entry[1], depth + 1)}`);
    if (entries.length > shown) texts.push(`… ${entries.length - shown} more`);
    return isList(items) ? `[${texts.join(", ")}]` : `{${texts.join(", ")}}`;
  }

  let logHasRoom = true;
  function log(...values) {
    logHasRoom = host.log(logHasRoom ? `${values.map(value => show(value)).join(" ")}` || " " : "");
  }

  let solver;
  const solve = problem => (solver ??= host.solver(describe, copyIn))(problem);

  const define = (name, value) => Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  define("inexp", Object.freeze({ param, readText: path => host.readText(fileName(path)), readMatrix, random, solve }));
  define("console", { log, info: log, warn: log, error: log, debug: log });
  Math.random = random(0); // the same input gives the same run

  return { describe, copyIn, firstChange, scalar, predicate, vector, vertex, estimate, pieces, showPrimal, undefined };
})
