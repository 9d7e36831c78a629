import type { Steps, Trial } from "../core/optimizer";
import { dot, largest, minus, plus, type Vector } from "../core/vectors";
import { type FencedAxis, isUsable, type Linearization, positionOf } from "./linearization";

/**
 * A wall is something that gradients cannot predict: the edge of a region of unusable points, or a jump up in the
 * objective.
 */
export type WallKind = "edge" | "jump";

/** A step that seems to have met a wall. */
export interface Blockage {
  kind: WallKind;
  at: Linearization;
  beyond: Trial;
}

/** If the wall is met along more axes than this, it is not at one value of one variable. */
const mostAxes = 3;

const stepTo = (at: Linearization, trial: Trial): Vector => minus(positionOf({ ...at, trial }), positionOf(at));

/** How far the objective lies above its linear model; Infinity for an unusable trial. */
const surplus = (at: Linearization, trial: Trial): number =>
  trial.objectives[0] - at.trial.objectives[0] - dot(at.gradient, stepTo(at, trial));

/** Whether a line search was cut by a wall. Curvature would have shown, in proportion, at the accepted trial too. */
export function blockageOf(
  at: Linearization,
  accepted: Trial | undefined,
  beyond: Trial,
  noise: number,
): Blockage | undefined {
  if (!isUsable(beyond)) return { kind: "edge", at, beyond };
  const step = stepTo(at, beyond);
  const share = accepted ? largest(stepTo(at, accepted)) / largest(step) : 1;
  const curved = accepted ? Math.abs(surplus(at, accepted)) / share ** 2 : 0;
  const explained = Math.max(
    30 * curved,
    Math.abs(dot(at.gradient, step)),
    100 * noise,
    1e-9 * Math.abs(at.trial.objectives[0]),
  );
  return surplus(at, beyond) > explained ? { kind: "jump", at, beyond } : undefined;
}

/** Closes in on the wall along one axis. Undefined if the rise proves to be steep but continuous. */
function* bisect(at: Linearization, axis: number, beyond: Trial): Steps<Trial | undefined> {
  const height = surplus(at, beyond);
  let [near, far] = [at.trial, beyond];
  while (Math.abs(far.point[axis] - near.point[axis]) > 1e-13) {
    const [middle] = yield [near.point.with(axis, (near.point[axis] + far.point[axis]) / 2)];
    if (surplus(at, middle) >= height / 2) far = middle;
    else near = middle;
    if (surplus(at, far) - surplus(at, near) < height / 2) return undefined;
  }
  return near;
}

/**
 * The axes with a bound just before the wall, if it lies at one value of one variable: the 0 under a square root, say,
 * or the limit of a price band. Undefined for any other wall.
 */
export function* fencedOff({ at, beyond }: Blockage): Steps<FencedAxis[] | undefined> {
  const { point } = at.trial;
  const height = surplus(at, beyond);
  const isBeyond = (trial: Trial): boolean => surplus(at, trial) >= height / 2;
  const moved = at.free.filter((axis) => beyond.point[axis] !== point[axis]);
  if (moved.length === 0) return undefined;
  const probes = yield moved.map((axis) => point.with(axis, beyond.point[axis]));
  const place = probes.findIndex(isBeyond);
  if (place < 0 || probes.filter(isBeyond).length > mostAxes) return undefined;

  const axis = moved[place];
  const near = yield* bisect(at, axis, probes[place]);
  if (!near) return undefined;
  // Along a slanting wall, one of two opposite moves crosses it.
  const sideways = minus(beyond.point, point).with(axis, 0);
  const slid = yield [1e-3, -1e-3].map((share) => plus(near.point, sideways, share));
  if (slid.some(isBeyond)) return undefined;
  const side = beyond.point[axis] > point[axis] ? "high" : "low";
  return at.axes.with(axis, { ...at.axes[axis], [side]: near.point[axis] });
}
