// Exact search along one variable. A coarse grid brackets the zeros and the turning points of each limit's margin, and
// these are then solved for. So a feasible window between two limits is found even if it is very narrow.
import { type Bracket, closeIn, gridOver, type Point, staysPositive } from "./golden";
import { findCrossing, type Reading, ROUNDING } from "./roots";

/** A range of one variable, which may be a single point. */
export type Window = readonly [low: number, high: number];

/** The value in a window that is nearest to this one. */
export const within = (value: number, [low, high]: Window): number => Math.max(low, Math.min(high, value));

/** A function of one variable, with the points at which it has been sampled. */
export interface Line<T> {
  evaluate: (at: number) => T;
  grid: Point<T>[];
  /** How closely crossings are solved. */
  precision: number;
}

export function sampleLine<T>(
  evaluate: (at: number) => T,
  [low, high]: Window,
  cells: number,
  precision: number,
): Line<T> {
  const inset = Math.cbrt(precision);
  return { evaluate, precision, grid: gridOver(low, high, cells, inset).map((at) => ({ at, found: evaluate(at) })) };
}

/** Halves the cells that `isTooCoarse` picks out, and their halves in turn. */
export function subdivide<T>(line: Line<T>, isTooCoarse: (from: T, to: T) => boolean): Line<T> {
  const grid = [...line.grid];
  for (let i = 1; i < grid.length; ) {
    const at = (grid[i - 1].at + grid[i].at) / 2;
    if (isTooCoarse(grid[i - 1].found, grid[i].found)) grid.splice(i, 0, { at, found: line.evaluate(at) });
    else i++;
  }
  return { ...line, grid };
}

const overlaps = (windows: readonly Window[], from: number, to: number): boolean =>
  windows.some((window) => window[0] <= to && window[1] >= from);

const lower = (a: number, b: number): boolean => a < b;

/** The bottom of each dip in `heights` that touches a window. With `toZero`, only dips that may reach below zero. */
function dips<T>(
  line: Line<T>,
  height: (found: T) => number,
  heights: number[],
  windows: readonly Window[],
  toZero: boolean,
): Point<number>[] {
  const { grid } = line;
  const bottoms: Point<number>[] = [];
  for (let i = 1; i < grid.length - 1; i++) {
    const here = heights[i];
    if (here > heights[i - 1] || here > heights[i + 1] || (toZero && here < 0)) continue;
    const noise = ROUNDING * (toZero ? 1 : Math.abs(here));
    if (Math.max(heights[i - 1], heights[i + 1]) - here <= noise) continue;
    if (!overlaps(windows, grid[i - 1].at, grid[i + 1].at)) continue;
    const point = (index: number): Point<number> => ({ at: grid[index].at, found: heights[index] });
    const isDone = (bracket: Bracket<number>): boolean =>
      bracket[2].at - bracket[0].at < 1e3 * line.precision ||
      (toZero && (bracket[1].found < 0 || staysPositive(bracket, (found) => found)));
    bottoms.push(closeIn((at) => height(line.evaluate(at)), [point(i - 1), point(i), point(i + 1)], lower, isDone));
  }
  return bottoms;
}

/** The margin on the grid, and wherever it may cross zero and come back between two grid points. */
function readings<T>(line: Line<T>, margin: (found: T) => number, windows: readonly Window[]): Reading[] {
  const read = line.grid.map(({ at, found }) => ({ at, margin: margin(found) }));
  const turning: Reading[] = [];
  for (const sign of [1, -1]) {
    const height = (found: T): number => sign * (margin(found) + ROUNDING);
    const heights = read.map((reading) => sign * (reading.margin + ROUNDING));
    for (const { at, found } of dips(line, height, heights, windows, true))
      turning.push({ at, margin: sign * found - ROUNDING });
  }
  return turning.length === 0 ? read : [...read, ...turning].sort((a, b) => a.at - b.at);
}

/**
 * The last place at which a limit is met. A free dimension can keep a margin at zero over a range, so a zero is the
 * edge only if the limit fails just beyond it.
 */
function edgeBetween(margin: (at: number) => number, inside: Reading, outside: Reading, precision: number): number {
  let kept = inside.margin > precision ? findCrossing(margin, inside, outside, precision) : inside.at;
  let broken = outside.at;
  const isKept = (at: number): boolean => margin(at) >= -ROUNDING / 2;
  const step = Math.max(1e-6 * Math.abs(outside.at - inside.at), 100 * precision);
  if (Math.abs(broken - kept) <= step || !isKept(kept + Math.sign(broken - kept) * step)) return kept;
  while (Math.abs(broken - kept) > precision) {
    const middle = (kept + broken) / 2;
    if (isKept(middle)) kept = middle;
    else broken = middle;
  }
  return kept;
}

/** The parts of the windows in which a margin is not negative. */
export function narrow<T>(line: Line<T>, margin: (found: T) => number, windows: readonly Window[]): Window[] {
  const read = readings(line, margin, windows);
  const slack = 20 * line.precision;
  const kept: Window[] = [];
  const keep = (from: number, to: number): void => {
    for (const [low, high] of windows) {
      const [start, end] = [Math.max(low, from), Math.min(high, to)];
      // A min and an equal max leave one point.
      if (start <= end + slack) kept.push(start <= end ? [start, end] : end < low ? [low, low] : [end, end]);
    }
  };
  let start = read[0].margin >= -ROUNDING ? read[0].at : undefined;
  for (let i = 1; i < read.length; i++) {
    const holds = read[i].margin >= -ROUNDING;
    if (holds === (start !== undefined)) continue;
    const [inside, outside] = holds ? [read[i], read[i - 1]] : [read[i - 1], read[i]];
    const crossing = overlaps(windows, read[i - 1].at - slack, read[i].at + slack)
      ? edgeBetween((at) => margin(line.evaluate(at)), inside, outside, line.precision)
      : inside.at;
    if (start !== undefined) keep(start, crossing);
    start = holds ? crossing : undefined;
  }
  if (start !== undefined) keep(start, read[read.length - 1].at);
  return kept;
}

/** Every place in the windows where a score can be least: their ends, and the bottoms of its dips. */
export function contenders<T>(line: Line<T>, score: (found: T) => number, windows: readonly Window[]): Point<T>[] {
  const heights = line.grid.map(({ found }) => score(found));
  const bottoms = dips(line, score, heights, windows, false).map(({ at }) => at);
  const places = new Set([...windows.flat(), ...bottoms.filter((at) => overlaps(windows, at, at))]);
  return [...places].map((at) => line.grid.find((point) => point.at === at) ?? { at, found: line.evaluate(at) });
}

/** How near the line comes to meeting all limits, if no point on it does: the minimum of the worst violation. */
export function leastViolation<T>(line: Line<T>, violation: (found: T) => number, isRough = false): number {
  const points = line.grid.map(({ at, found }) => ({ at, found: violation(found) }));
  const nearest = points.reduce((best, point, index) => (point.found < points[best].found ? index : best), 0);
  if (nearest === 0 || nearest === points.length - 1) return points[nearest].found;
  const share = isRough ? 0.03 : 1e-3;
  const isDone = ([low, best, high]: Bracket<number>): boolean =>
    high.at - low.at < Math.max(10 * line.precision, share * Math.min(best.found, 1));
  const bracket = [points[nearest - 1], points[nearest], points[nearest + 1]] as const;
  return closeIn((at) => violation(line.evaluate(at)), bracket, lower, isDone).found;
}
