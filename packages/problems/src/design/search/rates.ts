import type { Bounds } from "@springwright/physics";
import { type Loading, travelOf } from "../input/loads";
import type { Window } from "./line";

/** If a range has only one bound, the other is taken as this many times greater or smaller. */
const OPEN_RANGE = 1000;

export function rangeOf(value: number | Bounds): Window {
  if (typeof value === "number") return [value, value];
  const max = value.max ?? (value.min || 1e-3) * OPEN_RANGE;
  return [value.min || max / OPEN_RANGE, max];
}

/** The rates that a requirement allows, for a spring whose load is linear in its travel. */
export function rateRange(requirement: object, loading: Loading): Window {
  const { loads, stroke, rate, positions } = travelOf(requirement, loading);
  if (rate !== undefined) return rangeOf(rate);
  const [shortest, longest] = rangeOf(positions ? Math.abs(positions[0] - positions[1]) : (stroke as number | Bounds));
  return [(loads[1] - loads[0]) / longest, (loads[1] - loads[0]) / shortest];
}
