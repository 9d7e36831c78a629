// How a stand-in differs from the original, and which of two is the better one.
import type { Quantity } from "@springwright/physics";
import type { TypeDescription } from "../../springs/description";
import type { Values } from "../results";

/** The quantities by which springs of one type are compared. */
export interface Compared {
  /** The working force or torque. */
  load: Quantity;
  rate: Quantity;
  length: Quantity;
  diameter: Quantity;
}

/** How far a stand-in's value is above the original's, as a share of that. Null where it has no value. */
export type Differences = Record<keyof Compared, number | null>;

export const comparedOf = ({ loading }: TypeDescription): Compared => ({
  load: loading.load.states[1],
  rate: loading.rate,
  length: loading.free ?? "bodyLength",
  diameter: "outerDiameter",
});

const roles = ["load", "rate", "length", "diameter"] as const;

export function differencesOf(compared: Compared, values: Values, original: Values): Differences {
  const share = (quantity: Quantity): number | null => {
    const difference = (values[quantity] ?? Number.NaN) / (original[quantity] ?? Number.NaN) - 1;
    return Number.isFinite(difference) ? difference : null;
  };
  const { load, rate, length, diameter } = compared;
  return { load: share(load), rate: share(rate), length: share(length), diameter: share(diameter) };
}

/** Half and double count as the same distance. A load of zero counts as a hundredth of the original's. */
const logRatio = (share: number | null): number => Math.abs(Math.log(Math.max(0.01, 1 + (share ?? 0))));

/** For legs that point another way: half a turn counts as 1. */
function legDistance({ freeAngle }: Values, original: Values): number {
  const turns = Math.abs(Number(freeAngle) - Number(original.freeAngle)) / (2 * Math.PI) || 0;
  return 2 * Math.abs(turns - Math.round(turns));
}

export const distanceOf = (differences: Differences, values: Values, original: Values): number =>
  Math.hypot(...roles.map((role) => logRatio(differences[role])), legDistance(values, original));

/** A spring that differs by more than this factor in any figure is ranked after all nearer ones, even if it fits. */
const NEAR_FACTOR = 2;

export const isNear = (differences: Differences): boolean =>
  roles.every((role) => logRatio(differences[role]) <= Math.log(NEAR_FACTOR));
