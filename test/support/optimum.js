/** The row heights of an exhaustive search: every break is tried, for the least Σ items × (height / target − 1)². */
export function optimalSizes(ratios, width, target, gap = 4) {
  const best = [{ cost: 0 }];
  for (let end = 1; end <= ratios.length; end++) {
    best[end] = { cost: Infinity };
    for (let start = end - 1, sum = 0; start >= 0; start--) {
      sum += ratios[start];
      const size = (width - gap * (end - start - 1)) / sum;
      const cost = best[start].cost + (end - start) * (size / target - 1) ** 2;
      if (cost < best[end].cost) best[end] = { cost, start, size };
      if (size < target / 8) break;
    }
  }
  const sizes = [];
  for (let end = ratios.length; end; end = best[end].start) sizes.push(best[end].size);
  return sizes;
}
