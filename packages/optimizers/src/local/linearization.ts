import type { Axis, Point, Steps, Trial } from "../core/optimizer";
import { clamp } from "../core/space";
import { along, plus, scaled, type Vector } from "../core/vectors";
import type { Matrix } from "./cholesky";

/** A trial with its slopes along the continuous axes. Discrete variables stay as they are. */
export interface Linearization {
  trial: Trial;
  /** The axes that may move; vectors here have one entry for each. */
  free: readonly number[];
  gradient: Vector;
  /** One row for each constraint. */
  jacobian: Matrix;
}

export type Differences = "forward" | "central";

/** Wider than rounding alone would ask, so that noise of 1e-9 in a simulation leaves the slopes usable. */
const widths = { forward: 1e-6, central: 2e-5 };

export const continuousAxes = (axes: readonly Axis[]): number[] =>
  axes.flatMap(({ levels }, axis) => (levels === 0 ? [axis] : []));

export const isUsable = (trial: Trial): boolean => trial.violation < Infinity;

export const positionOf = ({ trial, free }: Linearization): number[] => free.map((axis) => trial.point[axis]);

export function movedBy({ trial, free }: Linearization, step: Vector): Point {
  const point = [...trial.point];
  free.forEach((axis, place) => {
    point[axis] = clamp(point[axis] + step[place]);
  });
  return point;
}

/** The bounds as rows · step ≤ limits. */
export function boundsOn(at: Linearization): { rows: Vector[]; limits: number[] } {
  const position = positionOf(at);
  return {
    rows: position.flatMap((_, place) => [1, -1].map((sign) => along(place, position.length, sign))),
    limits: position.flatMap((coordinate) => [1 - coordinate, coordinate]),
  };
}

export const lagrangianGradient = ({ gradient, jacobian }: Linearization, multipliers: Vector): Vector =>
  jacobian.reduce((total, row, index) => (multipliers[index] ? plus(total, row, multipliers[index]) : total), gradient);

/** Where to probe along an axis, always inside the bounds. */
function offsetsAlong({ min, max }: Axis, coordinate: number, differences: Differences): number[] {
  // A positive variable near the bottom of a wide range changes the problem over a fraction of its own size.
  const width = widths[differences] * (min > 0 ? clamp(coordinate + min / (max - min), 1e-4, 1) : 1);
  const inwards = coordinate + 2 * width > 1 ? -width : width;
  if (differences === "forward") return [inwards];
  return coordinate - inwards === clamp(coordinate - inwards) ? [inwards, -inwards] : [inwards, 2 * inwards];
}

/** The slopes of the objective and constraints, from the line or parabola through the usable probes. */
function slopesAlong(axis: number, centre: Trial, probes: readonly Trial[]): number[] {
  const base = [centre.objectives[0], ...centre.constraints];
  const secants = probes.filter(isUsable).map(({ point, objectives, constraints }) => {
    const offset = point[axis] - centre.point[axis];
    return { offset, slopes: scaled(plus([objectives[0], ...constraints], base, -1), 1 / offset) };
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
export function* linearize(axes: readonly Axis[], trial: Trial, differences: Differences): Steps<Linearization> {
  const { point } = trial;
  const free = continuousAxes(axes);
  const offsets = free.map((axis) => offsetsAlong(axes[axis], point[axis], differences));
  const probes = yield free.flatMap((axis, place) => offsets[place].map((by) => point.with(axis, point[axis] + by)));
  const count = offsets[0].length;
  const columns: number[][] = [];
  for (const [place, axis] of free.entries()) {
    let near = probes.slice(place * count, (place + 1) * count);
    if (!near.some(isUsable)) near = yield [point.with(axis, point[axis] - offsets[place][0])];
    columns.push(slopesAlong(axis, trial, near));
  }
  const [gradient, ...jacobian] = columns[0].map((_, index) => columns.map((column) => column[index]));
  return { trial, free, gradient, jacobian };
}
