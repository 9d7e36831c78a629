import type { Steps, Trial } from "../core/optimizer";
import { plus } from "../core/vectors";
import { type FencedAxis, isWithin, localScale } from "./linearization";

const reach = 4e-4;

/**
 * Whether the objective has a kink at the trial, as |x| or a maximum has. SQP can stop at a kink before the optimum.
 * Over a quarter of the distance, the second difference of a smooth function falls to a sixteenth, and that of a kink
 * only to a quarter.
 */
export function* isCorner(axes: readonly FencedAxis[], { point, objectives: [centre] }: Trial): Steps<boolean> {
  const stride = axes.map((axis, index) => {
    const step = reach * localScale(axis, point[index]) * Math.cos(index);
    return axis.levels === 0 && isWithin(axis, point[index] + step) && isWithin(axis, point[index] - step) ? step : 0;
  });
  if (stride.every((step) => step === 0)) return false;
  const trials = yield [1, -1, 0.25, -0.25].map((share) => plus(point, stride, share));
  const rises = trials.map(({ objectives }) => objectives[0] - centre);
  const [far, near] = [rises[0] + rises[1], rises[2] + rises[3]];
  return near > 1e-9 * (Math.abs(centre) + Math.abs(rises[0])) && near > far / 8 && near < far;
}
