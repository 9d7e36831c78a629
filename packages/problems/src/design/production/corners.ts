// The worst case: four errors vary independently, so a batch of springs has sixteen corners.

import type { Quantity } from "@springwright/physics";
import { isSurgeQuantity } from "../surge/quantities";
import type { Limit, RawValues } from "../verdict/limits";
import type { Tolerances } from "./tolerances";

/** The direction of each error at one corner: −1 or 1. */
export interface Corner {
  wire: number;
  diameter: number;
  /** The error of the free length, or of the free angle. */
  position: number;
  rate: number;
}

const signOf = (corner: number, bit: number): number => (corner & bit ? 1 : -1);

export const corners: readonly Corner[] = Array.from({ length: 16 }, (_, corner) => ({
  wire: signOf(corner, 1),
  diameter: signOf(corner, 2),
  position: signOf(corner, 4),
  rate: signOf(corner, 8),
}));

/** How the springs of one wire vary in a batch. */
export interface Batch<T extends RawValues = RawValues> {
  /** The standard that gives the tolerances. */
  standard: string;
  /** What puts a spring outside the standard's scope. */
  outsideScope(spring: T): readonly Quantity[];
  tolerancesOf(spring: T): Tolerances;
  /** The spring at a corner, with its coils and its two positions as drawn, and with these of the beam model's quantities. */
  cornerOf(spring: T, tolerances: Tolerances, corner: Corner, beamQuantities: readonly Quantity[]): RawValues;
}

/** Every spring of a batch must survive, though only the nominal one need have the full safety factor. */
const survival: Partial<Record<Quantity, number>> = { fatigueSafety: 1, bucklingSafety: 1 };

/**
 * The limit that every spring of a batch must meet; undefined if only the nominal spring must. Its bound is calculated
 * for the nominal spring.
 */
export function cornerLimitOf(limit: Limit): Limit | undefined {
  const { quantity, side, source } = limit;
  if (source === "search" || limit.isNominal) return undefined;
  if (source === "user" || quantity === "clearance" || isSurgeQuantity(quantity)) return limit;
  const least = side === "min" ? survival[quantity] : undefined;
  return least === undefined ? undefined : { ...limit, bound: least };
}
