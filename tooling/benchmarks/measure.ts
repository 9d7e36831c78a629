/** One line of a benchmark's report: a figure beside its baseline from the same run. */
export interface Row {
  what: string;
  measured: string;
  baseline: string;
  target: string;
  /** Undefined where the figure is only reported, or could not be measured here. */
  met?: boolean;
}

/** The default export of each `*.bench.ts` file in this folder. */
export type Benchmark = () => Row[] | Promise<Row[]>;

/** The middle value, or the mean of the middle two. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Median wall time of a task in milliseconds, after runs that warm the compiler up. */
export function medianTime(task: () => unknown, runs: number, warmUps = Math.ceil(runs / 2)): number {
  for (let run = 0; run < warmUps; run++) task();
  return median(
    Array.from({ length: runs }, () => {
      const start = performance.now();
      task();
      return performance.now() - start;
    }),
  );
}

/** A time to three digits, with its unit. */
export const showTime = (milliseconds: number): string =>
  milliseconds < 999.5 ? `${milliseconds.toPrecision(3)} ms` : `${(milliseconds / 1000).toPrecision(3)} s`;
