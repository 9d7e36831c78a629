import type { Bounds, Material, Quantity } from "@springwright/physics";
import type { Limits } from "../input/base";
import type { LimitSource, Objective, Values } from "../results";
import { isSurgeQuantity, scaleAtZero } from "../surge/quantities";

/**
 * Quantities as the formulas give them: NaN where one does not apply, and Infinity for one such as the buckling safety
 * of a spring that does not buckle.
 */
export type RawValues = Readonly<Partial<Record<Quantity, number>>>;

/** One side of one quantity's bounds. */
export interface Limit {
  quantity: Quantity;
  side: "min" | "max";
  /** A bound from `physics` or from a `search` only rejects springs. The others can also make a spring longer. */
  source: LimitSource | "physics" | "search";
  /** A function where the bound varies from spring to spring. */
  bound: number | ((values: RawValues, material: Material) => number);
  /** What a bound that varies is, in words. */
  meaning?: string;
  /** The key of the input that sets it, if that is not `limits`. */
  key?: string;
  /** It applies only to the nominal spring, and not to the others of a batch. */
  isNominal?: boolean;
}

/** Who set a limit, as users are told. */
export const shownSource = ({ source }: Limit): LimitSource =>
  source === "search" || source === "physics" ? "default" : source;

/** Whether the user, the rule set or a default set a limit. Only these decide a spring's free dimensions. */
export const isStated = ({ source }: Limit): boolean => source !== "search" && source !== "physics";

const sides = ["min", "max"] as const;

/** The beam model's quantities: slow to calculate, and accurate to fewer digits than the closed forms. */
export const isBeamQuantity = (quantity: Quantity): boolean =>
  quantity === "naturalFrequency" || quantity === "responseAmplitude" || isSurgeQuantity(quantity);

/** Whether any of these limits or objectives is on a quantity of the beam model. */
export const needsBeamModel = (asked: readonly { quantity: Quantity }[]): boolean =>
  asked.some(({ quantity }) => isBeamQuantity(quantity));

export function limitsFrom(quantity: Quantity, bounds: Bounds | undefined, source: Limit["source"]): Limit[] {
  const limits: Limit[] = [];
  for (const side of sides)
    if (bounds?.[side] !== undefined) limits.push({ quantity, side, source, bound: bounds[side] });
  return limits;
}

/** The user's limits, then the `standing` ones (from the rule set and the defaults) that the user has not replaced. */
export function withUserLimits(standing: readonly Limit[], limits: Limits = {}): Limit[] {
  const own = (Object.keys(limits) as Quantity[]).flatMap((quantity) => limitsFrom(quantity, limits[quantity], "user"));
  return [...own, ...standing.filter(({ quantity, side }) => limits[quantity]?.[side] === undefined)];
}

/** The limit "at least as good as this value". */
export const noWorseThan = ({ quantity, sense }: Objective, bound: number): Limit => ({
  quantity,
  side: sense === "minimize" ? "max" : "min",
  source: "search",
  bound,
});

export const boundOf = ({ bound }: Limit, values: RawValues, material: Material): number =>
  typeof bound === "number" ? bound : bound(values, material);

/**
 * The margin as a share of the bound, or of `size`. If that is zero, the margin runs from −1 to 1. A missing value
 * gives −1.
 */
export function marginAgainst(side: Limit["side"], value: number, bound: number, size = bound): number {
  const scale = Math.abs(size) || Math.max(Math.min(Math.abs(value), Number.MAX_VALUE), 1e-4);
  const margin = (side === "min" ? value - bound : bound - value) / scale;
  return Number.isNaN(margin) ? -1 : margin;
}

export function marginOf(limit: Limit, values: RawValues, material: Material): number {
  const bound = boundOf(limit, values, material);
  const scale = bound === 0 && scaleAtZero[limit.quantity];
  return marginAgainst(limit.side, values[limit.quantity] ?? Number.NaN, bound, scale ? values[scale] : bound);
}

/** Lower is better. Stays finite, so that infinite values tie. */
export function scoreOf({ quantity, sense }: Objective, values: RawValues | Values): number {
  const value = Math.min(values[quantity] ?? Number.POSITIVE_INFINITY, 1e30);
  if (Number.isNaN(value)) return 1e30;
  return sense === "minimize" ? value : -value;
}

/** Whether a limit is met, but for rounding. */
export const isMet = ({ quantity }: Limit, margin: number): boolean =>
  margin >= (isBeamQuantity(quantity) ? -1e-7 : -1e-9);

/** The range that fixed limits leave for a quantity, with the fallback on a side that has none. */
export function allowedRange(
  limits: readonly Limit[],
  quantity: Quantity,
  fallback: readonly [number, number],
): readonly [low: number, high: number] {
  const fixed = (side: Limit["side"]): number[] =>
    limits.flatMap((limit) =>
      limit.quantity === quantity && limit.side === side && typeof limit.bound === "number" ? [limit.bound] : [],
    );
  const [mins, maxes] = [fixed("min"), fixed("max")];
  return [mins.length > 0 ? Math.max(...mins) : fallback[0], maxes.length > 0 ? Math.min(...maxes) : fallback[1]];
}
