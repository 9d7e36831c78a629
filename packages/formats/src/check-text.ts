import { type Bounds, type Quantity, quantities } from "@springwright/physics";
import type { Check } from "@springwright/problems";
import { digitsToTellApart, formatNumber, formatQuantity, fromSi, USUAL_DIGITS } from "./units/display";
import type { UnitSystem } from "./units/units";

/** A check in words, the same in every report. */
export interface CheckText {
  label: string;
  value: string;
  limit: string;
  margin: string;
  status: "ok" | "binds" | "fails";
  /** The worst value in a batch, with its own limit if that is not the nominal one. Absent without tolerances. */
  worst?: string;
}

export const statusWords: Readonly<Record<CheckText["status"], string>> = {
  ok: "ok",
  binds: "at limit",
  fails: "FAILS",
};

/** The bounds that a value is outside of, by more than rounding. */
export function brokenBounds(value: number | null | undefined, { min, max }: Bounds = {}): number[] {
  if (typeof value !== "number") return [];
  const isOutside = (bound: number | undefined, sign: number): boolean =>
    bound !== undefined && sign * (value - bound) > 1e-9 * Math.abs(bound);
  return [...(isOutside(min, -1) ? [Number(min)] : []), ...(isOutside(max, 1) ? [Number(max)] : [])];
}

export const failsOnlyAtCorner = (check: Check): boolean =>
  brokenBounds(check.worst, check.worstLimit).length > 0 && brokenBounds(check.value, check).length === 0;

/** Enough digits that a value which breaks a bound does not print the same as the bound. */
function digitsOf(check: Check, units: UnitSystem): number {
  const { quantity, value, worst, worstLimit } = check;
  const shown = (each: number): number => fromSi(each, quantities[quantity].dimension, units);
  const needed = (own: number | null | undefined, bounds: Bounds | undefined): number[] =>
    brokenBounds(own, bounds).map((bound) => digitsToTellApart([shown(Number(own)), shown(bound)]));
  return Math.max(USUAL_DIGITS, ...needed(value, check), ...needed(worst, worstLimit ?? check));
}

/** Gives the figures of one check in its unit, and all to the same digits. */
class CheckFigures {
  private readonly digits: number;

  constructor(
    private readonly check: Check,
    private readonly units: UnitSystem,
  ) {
    this.digits = digitsOf(check, units);
  }

  text(value: number | null | undefined): string {
    return formatQuantity(this.check.quantity, value, this.units, this.digits);
  }

  bounds({ min, max }: Bounds): string {
    if (max === undefined) return `≥ ${this.text(min)}`;
    if (min === undefined) return `≤ ${this.text(max)}`;
    const lower = fromSi(min, quantities[this.check.quantity].dimension, this.units);
    return `${formatNumber(lower, undefined, this.digits)} to ${this.text(max)}`;
  }

  worst(): string | undefined {
    const { worst, worstLimit, min, max } = this.check;
    if (worst === undefined) return undefined;
    const differs = worstLimit && ((worstLimit.min ?? min) !== min || (worstLimit.max ?? max) !== max);
    return differs && worst !== null ? `${this.text(worst)} (${this.bounds(worstLimit)})` : this.text(worst);
  }
}

/** A quantity that has no finite value, in words. */
export function unboundedText(quantity: Quantity, units: UnitSystem): string {
  if (quantity === "bucklingSafety") return "does not buckle";
  return quantity === "fatigueLife" ? formatQuantity(quantity, Number.POSITIVE_INFINITY, units) : "infinite";
}

function marginText({ margin, value, binding }: Check): string {
  if (margin === null || value === null) return "–";
  if (binding) return "0%";
  const percent = Math.abs(100 * margin);
  // A spring that fails by a tiny amount must not read as 0.0%.
  const digits = percent < 0.1 ? percent.toPrecision(1) : percent.toFixed(percent < 99.95 ? 1 : 0);
  return `${margin < 0 ? "−" : "+"}${digits}%`;
}

/** A check's label, value, limit, margin and status as text. */
export function describeCheck(check: Check, units: UnitSystem): CheckText {
  const figures = new CheckFigures(check, units);
  const worst = figures.worst();
  return {
    label: quantities[check.quantity].label,
    value: check.value === null && check.ok ? unboundedText(check.quantity, units) : figures.text(check.value),
    limit: figures.bounds(check),
    margin: marginText(check),
    status: check.ok ? (check.binding ? "binds" : "ok") : "fails",
    ...(worst !== undefined && { worst }),
  };
}
