import type { Axis, Point, Steps, Trial } from "../core/optimizer";
import { clamp } from "../core/space";
import { along, plus, scaled, type Vector } from "../core/vectors";
import type { Matrix } from "./cholesky";

/** An axis of which a local search may use only the coordinates from `low` to `high`; 0 and 1 unless given. */
export interface FencedAxis extends Axis {
  readonly low?: number;
  readonly high?: number;
}

/** A trial with its slopes along the continuous axes. Discrete variables stay as they are. */
export interface Linearization {
  trial: Trial;
  axes: readonly FencedAxis[];
  /** The axes that may move; vectors here have one entry for each. */
  free: readonly number[];
  gradient: Vector;
  /** One row for each constraint. */
  jacobian: Matrix;
}

export type Differences = "forward" | "central";

/**
 * The step that balances noise against curvature (Moré and Wild 2012). The noise is relative: a share of how much the
 * problem changes across the cube. The least steps are wider than rounding alone would ask, so they tolerate noise of
 * 1e-9.
 */
export const widthOf = (differences: Differences, noise: number): number =>
  differences === "forward" ? clamp(1.7 * Math.sqrt(noise), 1e-6, 0.1) : clamp(Math.cbrt(noise), 2e-5, 0.15);

/** A positive variable near the bottom of a wide range changes the problem over a fraction of its own size. */
export const localScale = ({ min, max }: Axis, coordinate: number): number =>
  min > 0 ? clamp(coordinate + min / (max - min), 1e-4, 1) : 1;

/** The objective, then the constraints. */
export const valuesOf = ({ objectives, constraints }: Trial): number[] => [objectives[0], ...constraints];

export const continuousAxes = (axes: readonly Axis[]): number[] =>
  axes.flatMap(({ levels }, axis) => (levels === 0 ? [axis] : []));

export const isUsable = (trial: Trial): boolean => trial.violation < Infinity;

export const positionOf = ({ trial, free }: Linearization): number[] => free.map((axis) => trial.point[axis]);

export const isWithin = ({ low, high }: FencedAxis, coordinate: number): boolean =>
  coordinate === clamp(coordinate, low, high);

export function movedBy({ trial, axes, free }: Linearization, step: Vector): Point {
  const point = [...trial.point];
  free.forEach((axis, place) => {
    point[axis] = clamp(point[axis] + step[place], axes[axis].low, axes[axis].high);
  });
  return point;
}

/** The bounds as rows · step ≤ limits. */
export function boundsOn(at: Linearization): { rows: Vector[]; limits: number[] } {
  const position = positionOf(at);
  return {
    rows: position.flatMap((_, place) => [1, -1].map((sign) => along(place, position.length, sign))),
    limits: position.flatMap((coordinate, place) => {
      const { low = 0, high = 1 } = at.axes[at.free[place]];
      return [high - coordinate, coordinate - low];
    }),
  };
}

export const lagrangianGradient = ({ gradient, jacobian }: Linearization, multipliers: Vector): Vector =>
  jacobian.reduce((total, row, index) => (multipliers[index] ? plus(total, row, multipliers[index]) : total), gradient);

/** Where to probe along an axis, always inside the bounds. */
function offsetsAlong(axis: FencedAxis, coordinate: number, differences: Differences, noise: number): number[] {
  const width = widthOf(differences, noise) * localScale(axis, coordinate);
  const inwards = isWithin(axis, coordinate + 2 * width) ? width : -width;
  if (differences === "forward") return [inwards];
  return isWithin(axis, coordinate - inwards) ? [inwards, -inwards] : [inwards, 2 * inwards];
}

/** The slopes of the objective and constraints, from the line or parabola through the usable probes. */
function slopesAlong(axis: number, centre: Trial, probes: readonly Trial[]): number[] {
  const base = valuesOf(centre);
  const secants = probes.filter(isUsable).map((probe) => {
    const offset = probe.point[axis] - centre.point[axis];
    return { offset, slopes: scaled(plus(valuesOf(probe), base, -1), 1 / offset) };
  });
  const [near, far] = secants;
  return base.map((_, index) => {
    const slope = far
      ? (near.slopes[index] * far.offset - far.slopes[index] * near.offset) / (far.offset - near.offset)
      : near?.slopes[index];
    return Number.isFinite(slope) ? slope : 0;
  });
}

/** Finite differences, in one batch. */
export function* linearize(
  axes: readonly FencedAxis[],
  trial: Trial,
  differences: Differences,
  noise = 0,
): Steps<Linearization> {
  const { point } = trial;
  const free = continuousAxes(axes);
  const offsets = free.map((axis) => offsetsAlong(axes[axis], point[axis], differences, noise));
  const probes = yield free.flatMap((axis, place) => offsets[place].map((by) => point.with(axis, point[axis] + by)));
  const count = offsets[0].length;
  const columns: number[][] = [];
  for (const [place, axis] of free.entries()) {
    let near = probes.slice(place * count, (place + 1) * count);
    if (!near.some(isUsable)) near = yield [point.with(axis, point[axis] - offsets[place][0])];
    columns.push(slopesAlong(axis, trial, near));
  }
  const [gradient, ...jacobian] = columns[0].map((_, index) => columns.map((column) => column[index]));
  return { trial, axes, free, gradient, jacobian };
}
