// Stands between the solver and a plugin's functions, to time their calls or to log their arguments.

/** Returns the plugin's names with each function wrapped by `wrap(function, number)`, in a fixed order. */
export function wrapped(plugin, wrap) {
  let count = 0;
  function visit(value, owner) {
    if (typeof value === "function") return wrap(value.bind(owner), count++);
    if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
    if (Array.isArray(value)) return value.map(entry => visit(entry, value));
    return Object.fromEntries(Object.keys(value).sort().map(key => [key, visit(value[key], value)]));
  }
  return visit(plugin);
}

let total = 0;

/** The clock ticks in milliseconds, which is exact on average. A line is logged for each 1% more. */
export function timed(f) {
  return (x, allowance) => {
    const began = Date.now();
    const answer = f(x, allowance);
    total += Date.now() - began;
    if (total > 1.01 * timed.logged) console.log("milliseconds", (timed.logged = total));
    return answer;
  };
}
timed.logged = 0;

let previous = "";

/** Five digits, and no point twice in a row, keep the log within its limits. */
export function logged(f, number) {
  return (x, allowance) => {
    const point = Array.from(x, entry => Number(entry.toPrecision(5))).join();
    console.log("call", number, allowance ?? 0, point === previous ? "" : point);
    previous = point;
    return f(x, allowance);
  };
}
