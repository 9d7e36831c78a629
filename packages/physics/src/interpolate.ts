/**
 * Interpolates a table linearly in log x. The value is constant below the first point, and extrapolated above the last.
 */
export function interpolateInLog(xs: readonly number[], ys: readonly number[], x: number): number {
  if (x <= xs[0]) return ys[0];
  let upper = 1;
  while (upper < xs.length - 1 && xs[upper] < x) upper++;
  const share = Math.log(x / xs[upper - 1]) / Math.log(xs[upper] / xs[upper - 1]);
  return ys[upper - 1] + share * (ys[upper] - ys[upper - 1]);
}
