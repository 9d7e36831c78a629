import { isBeamQuantity, type Limit } from "../verdict/limits";
import type { Necessity } from "../verdict/necessities";
import type { Inquiry } from "./inquiry";
import { without } from "./limit-moves";

/**
 * A set of limits that cannot all be met, but can if any one is removed (the deletion filter of Chinneck and Dravnieks
 * 1991). If there are several such sets, the limits that come first are kept: the user's, and then the most basic. The
 * `essential` limits are known to be in every set.
 */
export function irreducibleSet(inquiry: Inquiry, essential: readonly Limit[]): Limit[] {
  const costlyFirst = inquiry.limits
    .toReversed()
    .sort((a, b) => Number(isBeamQuantity(b.quantity)) - Number(isBeamQuantity(a.quantity)));
  let kept = [...inquiry.limits];
  for (const limit of without(costlyFirst, ...essential))
    if (!inquiry.find(without(kept, limit))) kept = without(kept, limit);
  return kept;
}

/** If these limits can be met only by springs that fail, the physical conditions that those springs do not meet. */
export function necessitiesAgainst(inquiry: Inquiry, limits: readonly Limit[]): Necessity[] {
  const canMeetWith = (kept: readonly Necessity[]): boolean =>
    inquiry.canMeet([...limits, ...kept.map(({ condition }) => condition)]);
  let kept = inquiry.type
    .necessities(inquiry.requirement)
    .filter(({ isImpliedBy }) => !isImpliedBy || !limits.some(isImpliedBy));
  if (kept.length === 0 || !canMeetWith([])) return [];
  for (const necessity of [...kept]) {
    const others = kept.filter((other) => other !== necessity);
    if (others.length > 0 && !canMeetWith(others)) kept = others;
  }
  return kept;
}
