import { listOf, norm } from "../core/vectors";
import { checkPoints, type Points } from "./points";

/**
 * The index of the point nearest the utopia point, which has the best value of every objective. Each objective is first
 * scaled by its range over the front, so units do not matter.
 */
export function compromiseIndex(front: Points): number {
  checkPoints("front", front, front?.[0]?.length);
  const ranges = listOf(front[0].length, (objective) => {
    const low = front.reduce((least, point) => Math.min(least, point[objective]), Infinity);
    return { low, span: front.reduce((most, point) => Math.max(most, point[objective] - low), 0) || 1 };
  });
  const distances = front.map((point) => norm(ranges.map(({ low, span }, index) => (point[index] - low) / span)));
  return distances.reduce((best, distance, index) => (distance < distances[best] ? index : best), 0);
}
