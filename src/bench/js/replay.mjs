// node replay.mjs PLUGIN LOG [NAME=NUMBER...] makes a run's calls again, and prints the milliseconds that they take.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { wrapped } from "./watch.js";

const [file, log, ...settings] = process.argv.slice(2);
const plugin = pathToFileURL(file);
const given = new Map(settings.map(setting => setting.split("=")));
const readText = path => readFileSync(new URL(path, plugin), "utf8");
globalThis.inexp = {
  param: (name, fallback) => (given.has(name) ? Number(given.get(name)) : fallback),
  readText,
  random: seed => () => (seed = (48271 * seed + 1) % 2147483647) / 2147483647, // other numbers, for the same work
  readMatrix: path =>
    readText(path).trim().split("\n").map(line => line.split(",").map(Number)).filter(row => !row.some(Number.isNaN)),
};

const functions = [];
wrapped(await import(plugin), (f, number) => (functions[number] = f));

let [point, total] = [[], 0];
for (const [, number, allowance, entries] of readFileSync(log, "utf8").matchAll(/^call (\d+) (\S+) ?(.*)$/gm)) {
  point = entries ? entries.split(",") : point;
  const x = Float64Array.from(point);
  const began = performance.now();
  functions[number](x, Number(allowance));
  total += performance.now() - began;
}
console.log(total);
