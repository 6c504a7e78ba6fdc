// Makes `inexp.solve`, on its first use. A look from Java into an object is slow, so a problem crosses
// as one array of numbers and one string, in the layout that DescriptionReader reads.
(function (solve, grow, describe, copyIn) {
  "use strict";
  const [NUMBER, NUMBERS, LIST, OBJECT, TEXT, FLAG, NULL] = [0, 1, 2, 3, 4, 5, 6];
  const NESTING_LIMIT = 32;

  // Writing into Java's array is slow until this is compiled, and most of a problem is as it was
  // the last time. So a mirror of that array says which entries have to be written.
  let numbers = grow(0);
  let mirror = new Float64Array(0);
  let filled = 0;
  let text = "";
  let isWriting = false;
  // Thrown from deep within the problem, an error would lose the line of its call.
  let complaint;

  function reserve(size) {
    if (size <= mirror.length) return;
    numbers = grow(size);
    const longer = new Float64Array(numbers.length);
    longer.set(mirror);
    mirror = longer;
  }

  function store(index, number) {
    if (mirror[index] !== number) numbers[index] = mirror[index] = number;
  }

  function put(tag, number) {
    reserve(filled + 2);
    store(filled++, tag);
    store(filled++, number);
  }

  /** Tells whether the list holds numbers only. */
  function storeAll(list, length, known, first) {
    for (let i = 0; i < length; i++) {
      const entry = list[i];
      if (entry !== known[first + i]) {
        if (typeof entry !== "number") return false;
        numbers[first + i] = known[first + i] = entry;
      }
    }
    return true;
  }

  function writeList(list, key, depth) {
    const length = list.length;
    if (typeof list[0] === "number") {
      reserve(filled + 2 + length);
      if (storeAll(list, length, mirror, filled + 2)) {
        put(NUMBERS, length);
        filled += length;
        return;
      }
    }
    put(LIST, length);
    for (let i = 0; i < length && complaint === undefined; i++) write(list[i], key, depth + 1);
  }

  function writeObject(object, depth) {
    reserve(filled + 2);
    const header = filled;
    filled += 2;
    const names = Object.keys(object);
    let count = 0;
    for (let i = 0; i < names.length; i++) {
      const member = object[names[i]];
      if (member !== undefined) {
        write(names[i], "", depth);
        write(member, names[i], depth + 1);
        count++;
      }
    }
    store(header, OBJECT);
    store(header + 1, count);
  }

  /** `key` is the nearest key above the value, for messages. */
  function write(value, key, depth) {
    if (complaint !== undefined) return;
    if (depth > NESTING_LIMIT) complaint = "the problem is nested too deeply. Does it contain itself?";
    else if (typeof value === "number") put(NUMBER, value);
    else if (typeof value === "boolean") put(FLAG, value ? 1 : 0);
    else if (value === null) put(NULL, 0);
    else if (typeof value === "string") {
      put(TEXT, value.length);
      text += value;
    } else if (Array.isArray(value) || ArrayBuffer.isView(value)) writeList(value, key, depth);
    else if (typeof value === "object") writeObject(value, depth);
    else {
      complaint = `${key} holds ${describe(value)}. Describe the problem as a problem file does, by numbers, texts, lists and objects.`;
    }
  }

  function readConditions(rows) {
    const conditions = [];
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      const finite = k => (row[k] > -Infinity && row[k] < Infinity ? row[k] : null);
      conditions.push({ name: row[0], kind: row[1], value: finite(2), lower: finite(3), upper: finite(4), slack: finite(5), binding: row[6], multiplier: row[7] });
    }
    return conditions;
  }

  function readPlan(rows) {
    const plan = [];
    for (let i = 0; i < rows.length; i++) plan.push({ phase: rows[i][0], projection: rows[i][1], iterations: rows[i][2] });
    return plan;
  }

  /** The parts that go by name are read only if they are asked for. */
  function readResult(answer) {
    const figures = answer[3], more = answer[7];
    let conditions, multipliers;
    const all = () => (conditions ??= readConditions(more()[0]));
    return {
      status: answer[0],
      message: answer[1],
      cause: answer[2] || undefined,
      objective: figures[0],
      bound: figures[1],
      gap: figures[2],
      iterations: figures[3],
      levels: figures[4],
      objectiveCalls: figures[5],
      oracleCalls: figures[6],
      seconds: figures[7],
      x: copyIn(answer[4]),
      rowMultipliers: copyIn(answer[5]),
      reducedCosts: copyIn(answer[6]),
      get conditions() { return all(); },
      get multipliers() {
        return (multipliers ??= Object.fromEntries(all().filter(each => each.kind !== "bound").map(each => [each.name, each.multiplier])));
      },
      get binding() { return all().filter(each => each.binding).map(each => each.name); },
      get plan() { return readPlan(more()[1]); },
    };
  }

  return problem => {
    if (typeof problem !== "object" || problem === null) {
      throw new TypeError(`inexp.solve was given ${describe(problem)}; it needs a problem, as in {objective: {type: "linear", c: [1, 2]}, set: {type: "simplex"}}`);
    }
    if (isWriting) throw new TypeError("inexp.solve cannot be called by a getter of the problem that it is reading");
    filled = 0;
    text = "";
    complaint = undefined;
    isWriting = true;
    try {
      write(problem, "the problem", 0);
    } finally {
      isWriting = false;
    }
    if (complaint !== undefined) throw new TypeError(`inexp.solve: ${complaint}`);
    return readResult(solve(text));
  };
})
