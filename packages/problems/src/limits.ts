import type { Bounds, Quantity } from "@springwright/physics";
import type { Check, LimitSource, Limits, Objective, Values } from "./model";

/** Quantities as the formulas give them: NaN where one does not apply, Infinity where it is unbounded. */
export type RawValues = Readonly<Partial<Record<Quantity, number>>>;

/** One side of one quantity's bounds. */
export interface Limit {
  quantity: Quantity;
  side: "min" | "max";
  /** `search` marks a bound that a search sets for itself: it sifts springs but does not shape them. */
  source: LimitSource | "search";
  /** A function where the bound varies from spring to spring. */
  bound: number | ((values: RawValues, yieldShare: number) => number);
  /** What a bound that varies is, in words. */
  meaning?: string;
}

const sides = ["min", "max"] as const;

/** The beam model's quantities: costly, and good to fewer digits than the closed forms. */
export const isBeamQuantity = (quantity: Quantity): boolean =>
  quantity === "naturalFrequency" || quantity === "responseAmplitude";

/** Whether any of these limits or objectives is on a quantity of the beam model. */
export const needsBeamModel = (asked: readonly { quantity: Quantity }[]): boolean =>
  asked.some(({ quantity }) => isBeamQuantity(quantity));

export function limitsFrom(quantity: Quantity, bounds: Bounds | undefined, source: Limit["source"]): Limit[] {
  const limits: Limit[] = [];
  for (const side of sides)
    if (bounds?.[side] !== undefined) limits.push({ quantity, side, source, bound: bounds[side] });
  return limits;
}

/** The user's limits, then the standing ones that they leave in force. */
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

export const boundOf = ({ bound }: Limit, values: RawValues, yieldShare: number): number =>
  typeof bound === "number" ? bound : bound(values, yieldShare);

/** Room to spare as a share of the bound. Against a bound of zero it runs from −1 to 1; a missing value fails. */
export function marginOf(limit: Limit, values: RawValues, yieldShare: number): number {
  const value = values[limit.quantity] ?? Number.NaN;
  const bound = boundOf(limit, values, yieldShare);
  const scale = Math.abs(bound) || Math.max(Math.min(Math.abs(value), Number.MAX_VALUE), 1e-4);
  const margin = (limit.side === "min" ? value - bound : bound - value) / scale;
  return Number.isNaN(margin) ? -1 : margin;
}

/** Lower is better. Stays finite, so that unbounded values tie. */
export function scoreOf({ quantity, sense }: Objective, values: RawValues | Values): number {
  const value = Math.min(values[quantity] ?? Number.POSITIVE_INFINITY, 1e30);
  if (Number.isNaN(value)) return 1e30;
  return sense === "minimize" ? value : -value;
}

const finiteOrNull = (value: number | undefined): number | null => (Number.isFinite(value) ? (value as number) : null);

export function publishValues(values: RawValues): Values {
  const published: Values = { ...values };
  for (const name in values) if (!Number.isFinite(values[name as Quantity])) published[name as Quantity] = null;
  return published;
}

const BINDING_MARGIN = 1e-6;

/** One check for each limited quantity, in the order of `names`. */
export function checksOf(
  limits: readonly Limit[],
  values: RawValues,
  yieldShare: number,
  names: readonly Quantity[],
): Check[] {
  const checks: Check[] = [];
  const limited = limits.map(({ quantity }) => quantity);
  for (const quantity of names) {
    if (!limited.includes(quantity)) continue;
    let nearest: Limit | undefined;
    let margin = Number.POSITIVE_INFINITY;
    const bounds: Bounds = { min: undefined, max: undefined };
    for (const limit of limits) {
      if (limit.quantity !== quantity) continue;
      bounds[limit.side] = boundOf(limit, values, yieldShare);
      const spare = marginOf(limit, values, yieldShare);
      if (spare <= margin) [nearest, margin] = [limit, spare];
    }
    if (!nearest) continue;
    const ok = margin >= (isBeamQuantity(quantity) ? -1e-7 : -1e-9);
    checks.push({
      quantity,
      value: finiteOrNull(values[quantity]),
      min: bounds.min,
      max: bounds.max,
      margin: margin === Number.NEGATIVE_INFINITY ? -1 : finiteOrNull(ok ? Math.max(0, margin) : margin),
      ok,
      binding: ok && margin < BINDING_MARGIN,
      source: nearest.source === "search" ? "default" : nearest.source,
    });
  }
  return checks;
}
