import { minus, norm, sum } from "../core/vectors";
import { checkPoints, type Points } from "./points";

/** Inverted generational distance: the mean distance from each true point to the nearest found. Less is better. */
export function igd(front: Points, trueFront: Points): number {
  checkPoints("trueFront", trueFront, trueFront?.[0]?.length);
  checkPoints("front", front, trueFront[0].length);
  const gap = (wanted: readonly number[]): number =>
    front.reduce((least, point) => Math.min(least, norm(minus(point, wanted))), Infinity);
  return sum(trueFront.map(gap)) / trueFront.length;
}
