// Work of the kinds that plugins do, on which an idle worker's compilers get up to speed. Its result is of no use.
(function () {
  "use strict";
  const n = 40;
  const rows = Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => ((i * j) % 7) + 0.5));

  function dot(a, b) {
    let sum = 0;
    for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
    return sum;
  }

  function spanningTree(prices) {
    const [reached, distance] = [new Uint8Array(n), new Float64Array(n).fill(Infinity)];
    const order = [];
    for (let last = 0; order.length < n - 1; order.push({ node: last, length: distance[last] })) {
      reached[last] = 1;
      let nearest = -1;
      for (let j = n - 1; j >= 0; j--) {
        if (reached[j]) continue;
        distance[j] = Math.min(distance[j], rows[last][j] - prices[j]);
        if (nearest < 0 || distance[j] < distance[nearest]) nearest = j;
      }
      last = nearest;
    }
    return order;
  }

  function evaluate(x) {
    const residuals = rows.map((row, i) => dot(row, x) - i);
    const slope = new Array(n).fill(0);
    for (const { node, length } of spanningTree(x)) slope[node] += Math.abs(length) / 2;
    residuals.forEach((residual, i) => (slope[i] -= Math.sign(residual)));
    return { value: slope.reduce((sum, entry) => sum + entry ** 2, Math.max(...residuals)), vector: x.map((_, i) => slope[i]) };
  }

  return count => {
    let x = new Float64Array(n);
    for (let k = 0; k < count; k++) {
      const { value, vector } = evaluate(x);
      x = vector.map(entry => entry / Math.sqrt(1 + Math.abs(value)));
    }
    return x[0];
  };
})()
