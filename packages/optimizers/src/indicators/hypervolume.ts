import { checkPoints, type Points } from "./points";

/** Slices along the last objective (While and others 2006), down to a sweep over two. */
function volume(points: Points, reference: readonly number[], objectives: number): number {
  const last = objectives - 1;
  const sorted = points.toSorted((a, b) => a[last] - b[last]);
  if (objectives === 1) return reference[0] - sorted[0][0];
  let total = 0;
  let leastFirst = reference[0];
  sorted.forEach((point, index) => {
    const depth = (sorted[index + 1] ?? reference)[last] - point[last];
    leastFirst = Math.min(leastFirst, point[0]);
    if (depth === 0) return;
    total +=
      depth * (objectives === 2 ? reference[0] - leastFirst : volume(sorted.slice(0, index + 1), reference, last));
  });
  return total;
}

/** The exact volume that a front dominates, up to a reference point that is worse in every objective. More is better. */
export function hypervolume(front: Points, reference: readonly number[]): number {
  checkPoints("reference", [reference], reference?.length || undefined);
  checkPoints("front", front, reference.length);
  const inside = front.filter((point) => point.every((value, index) => value < reference[index]));
  return inside.length === 0 ? 0 : volume(inside, reference, reference.length);
}
