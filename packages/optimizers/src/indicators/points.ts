import { OptimizationError, quote } from "../core/validation";

/** Points in objective space, all objectives minimized. */
export type Points = readonly (readonly number[])[];

export function checkPoints(field: string, points: Points, size: number | undefined): void {
  if (!Array.isArray(points) || size === undefined)
    throw new OptimizationError(`${field} is ${quote(points)}; it must be an array of one or more points.`);
  const wrong = points.findIndex((point) => point?.length !== size || !point.every(Number.isFinite));
  if (wrong >= 0)
    throw new OptimizationError(`${field} has the point ${quote(points[wrong])}; each must be ${size} finite numbers.`);
}
