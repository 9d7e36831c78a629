import type { Objective } from "../results";
import { isBeamQuantity, type Limit, type RawValues } from "../verdict/limits";
import { openCoilsOf } from "./forecast";
import { atLowSpeed, isChangedBySurge, sideAtRisk } from "./quantities";

/** The follower must stay on the cam, and the coils must not clash. */
export const camLimits: readonly Limit[] = [
  { quantity: "contactForce", side: "min", source: "default", bound: 0 },
  { quantity: "leastGap", side: "min", source: "default", bound: 0 },
];

/** How often a spring is made longer to keep its coils apart. Once is usually enough. */
export const MOST_LENGTHENINGS = 4;

export const needsSurgeModel = (asked: readonly { quantity: Limit["quantity"] }[]): boolean =>
  asked.some(({ quantity }) => isChangedBySurge(quantity));

/** Whether surge can only reduce the margin to this limit. */
export const isAtRisk = ({ quantity, side }: Limit): boolean =>
  isChangedBySurge(quantity) && side === sideAtRisk(quantity);

/** Whether surge can only make this objective worse. */
export const suffersFromSurge = ({ quantity, sense }: Objective): boolean =>
  isChangedBySurge(quantity) && sideAtRisk(quantity) === (sense === "minimize" ? "max" : "min");

/** Closed-form limits that every spring meets if it meets these limits under the cam. */
export function limitsAtLowSpeed(limits: readonly Limit[]): Limit[] {
  return limits.flatMap((limit): Limit[] => {
    const closedForm = atLowSpeed[limit.quantity];
    if (closedForm) return isAtRisk(limit) && limit.bound !== 0 ? [{ ...limit, quantity: closedForm }] : [];
    return isBeamQuantity(limit.quantity) || (isChangedBySurge(limit.quantity) && !isAtRisk(limit)) ? [] : [limit];
  });
}

/** The same, with the limits on the beam model's other quantities. */
export const besideSurge = (limits: readonly Limit[]): Limit[] => [
  ...limitsAtLowSpeed(limits),
  ...limits.filter(({ quantity }) => isBeamQuantity(quantity) && !isChangedBySurge(quantity)),
];

/** A closed-form objective whose score no spring can beat under the cam; undefined if there is none. */
export function objectiveAtLowSpeed(objective: Objective): Objective | undefined {
  const { quantity, sense } = objective;
  if (isChangedBySurge(quantity) && !suffersFromSurge(objective)) return undefined;
  const closedForm = atLowSpeed[quantity] ?? quantity;
  return isBeamQuantity(closedForm) ? undefined : { quantity: closedForm, sense };
}

/** Keeps the reserve to solid at this length or more. */
export const leastReserve = (bound: number): Limit => ({
  quantity: "clearance",
  side: "min",
  source: "default",
  bound,
});

export const isGapLimit = ({ quantity, side }: Limit): boolean => quantity === "leastGap" && side === "min";

/**
 * If the gap between coils is too small, a limit on the reserve to solid that makes the spring long enough to restore
 * it.
 */
export function reserveAgainstClash(values: RawValues, limits: readonly Limit[]): Limit | undefined {
  const { leastGap = Number.NaN, wireDiameter = 0, clearance = 0 } = values;
  const missing = Number(limits.find(isGapLimit)?.bound) - leastGap;
  if (!(missing > 0)) return undefined;
  return leastReserve(clearance + (missing + 5e-4 * wireDiameter) * openCoilsOf(values));
}
