// Gives each check its worst value over the corners of the tolerances.
import { type Bounds, type Material, type Quantity, quantities } from "@springwright/physics";
import type { Assessment, Check } from "../results";
import { type Message, say } from "../text/message";
import { boundOf, isBeamQuantity, isMet, type Limit, marginAgainst, type RawValues } from "../verdict/limits";
import { type Batch, cornerLimitOf, corners } from "./corners";
import { holdsWorstCase } from "./settings";
import type { Tolerances } from "./tolerances";

/** The least and the greatest value of a quantity in a batch. Both are NaN if it has no value at some corner. */
type Spread = Record<Limit["side"], number>;

function spreadOf(springs: readonly RawValues[], quantity: Quantity): Spread {
  let [min, max] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const spring of springs) {
    const value = spring[quantity] ?? Number.NaN;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return { min, max };
}

/** The side of a check that the batch comes nearest to breaking. */
function nearerSide(spread: Spread, { min, max }: Bounds): Limit["side"] {
  if (min === undefined || max === undefined) return min === undefined ? "max" : "min";
  return marginAgainst("min", spread.min, min) <= marginAgainst("max", spread.max, max) ? "min" : "max";
}

/** A nominal spring, and what is known of its batch. */
export interface BatchCase {
  values: RawValues;
  material: Material;
  batch: Batch;
  tolerances: Tolerances;
}

/**
 * Makes a check fail if a corner does not meet the limit for the batch. Its margin becomes the lower of the nominal one
 * and the corner's.
 */
function holdAtCorners(check: Check, spread: Spread, limits: readonly Limit[], { values, material }: BatchCase): void {
  for (const nominal of limits) {
    const limit = nominal.quantity === check.quantity && cornerLimitOf(nominal);
    if (!limit) continue;
    const bound = boundOf(limit, values, material);
    const margin = marginAgainst(limit.side, spread[limit.side], bound);
    check.worstLimit = { ...check.worstLimit, [limit.side]: bound };
    check.ok &&= isMet(limit, margin);
    if (margin < (check.margin ?? Number.POSITIVE_INFINITY))
      check.margin = check.ok ? Math.max(0, margin) : Number.isFinite(margin) ? margin : -1;
    check.binding = check.ok && (check.binding || margin < 1e-6);
  }
}

/** Adds `worst` to each check. With `heldLimits`, the checks also fail where a corner breaks one of those. */
export function addWorstCase(checks: readonly Check[], batchCase: BatchCase, heldLimits: readonly Limit[]): void {
  const { values, batch, tolerances } = batchCase;
  const beamQuantities = checks.map(({ quantity }) => quantity).filter(isBeamQuantity);
  const springs = corners.map((corner) => batch.cornerOf(values, tolerances, corner, beamQuantities));
  for (const check of checks) {
    const spread = spreadOf(springs, check.quantity);
    holdAtCorners(check, spread, heldLimits, batchCase);
    const worst = spread[nearerSide(spread, check.worstLimit ?? check)];
    check.worst = Number.isFinite(worst) ? worst : null;
  }
}

export function publishTolerances(tolerances: Tolerances): Tolerances {
  const published: Record<string, number | null> = { ...tolerances };
  for (const key in published) if (Number.isNaN(published[key])) published[key] = null;
  return published as object as Tolerances;
}

export const standardOf = ({ values, batch }: BatchCase): Assessment["toleranceStandard"] => ({
  name: batch.standard,
  coversSpring: batch.outsideScope(values).length === 0,
});

export function toleranceAssumption(spring: object, { values, batch, tolerances }: BatchCase): Message {
  const outside = batch.outsideScope(values).map((quantity) => quantities[quantity].label.toLowerCase());
  const scope =
    outside.length > 0 ? ` They are estimates, because the standard does not cover this ${outside.join(" or ")}.` : "";
  const held = holdsWorstCase(spring)
    ? `Your own limits${"clearance" in values ? ", the reserve to solid" : ""} and safety factors of 1 must hold for every spring of a batch. The other limits are for the nominal spring.`
    : "The limits are checked for the nominal spring only.";
  return say`Tolerances: ${batch.standard}, grade ${tolerances.grade}.${scope} ${held}`;
}
