// Runs in each context before the plugin. It defines the globals `inexp` and `console` on top of
// the host's functions, and returns the wrappers through which Java calls the plugin. Strict mode
// and the built-ins captured here keep the host's objects out of the plugin's reach.
(function (host) {
  "use strict";
  const { Float64Array, Uint32Array, String, TypeError } = globalThis;
  const { isArray } = Array;
  const { isView } = ArrayBuffer;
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

  /** Returns a complaint, or undefined. */
  function copyOut(list, target) {
    const length = target.length;
    if (list.length !== length) return `returned an array of length ${list.length}; the dimension is ${length}.`;
    for (let i = 0; i < length; i++) {
      const entry = list[i];
      if (typeof entry !== "number") return `returned ${describe(entry)} at index ${i}; every entry must be a number.`;
      target[i] = entry;
    }
    return undefined;
  }

  const scalar = f => x => {
    const answer = f(copyIn(x));
    return typeof answer === "number" ? answer : wrongAnswer(answer, "a number");
  };

  const predicate = f => x => {
    const answer = f(copyIn(x));
    return typeof answer === "boolean" ? answer : wrongAnswer(answer, "true or false");
  };

  // Fills `target` and returns the answer's inexactness: the one it states, or else all that it was allowed.
  const vector = f => (x, target, listKey, errorKey, allowed) => {
    const answer = allowed === undefined ? f(copyIn(x)) : f(copyIn(x), allowed);
    if (isList(answer)) return copyOut(answer, target) ?? allowed ?? 0;
    if (listKey === undefined) return wrongAnswer(answer, "an array");
    const list = answer?.[listKey];
    if (!isList(list)) return wrongAnswer(answer, `an array or {${listKey}, ${errorKey}}`);
    // A missing error is not taken for 0: were it only misspelt, the proof would be false.
    const error = answer[errorKey] ?? allowed;
    if (typeof error !== "number" || !(error >= 0 && error < Infinity)) {
      return `returned ${describe(error)} as its ${errorKey}; that must be a finite number, 0 or more.`;
    }
    return copyOut(list, target) ?? error;
  };

  const bind = (f, owner) => (...values) => apply(f, owner, values);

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

  const define = (name, value) => Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  define("inexp", Object.freeze({ param, readText: path => host.readText(fileName(path)), readMatrix, random }));
  define("console", { log, info: log, warn: log, error: log, debug: log });
  Math.random = random(0); // the same input gives the same run

  return { describe, scalar, predicate, vector, bind };
})
