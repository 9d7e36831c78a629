// How far a suggestion may relax a limit. Beyond these bounds the formulas do not hold, or the spring fails.

import { quantities } from "@springwright/physics";
import { isSurgeQuantity } from "../surge/quantities";
import type { Limit } from "../verdict/limits";
import type { Inquiry } from "./inquiry";

const LEAST_COILS = 2;
const INDEX_RANGE = { min: 4, max: 20 };

export const isSameBound = (a: Limit, b: Limit): boolean =>
  a.quantity === b.quantity && a.side === b.side && a.key === b.key;

export const isSafety = ({ quantity, side }: Limit): boolean => side === "min" && quantity.endsWith("Safety");

export const isStressLimit = ({ quantity, side }: Limit): boolean =>
  side === "max" && quantities[quantity].dimension === "stress";

/**
 * The loosest form of a limit from the rule set or the defaults. Undefined if neither the formulas nor the spring's
 * safety need it.
 */
function loosestFormOf(standing: Limit): Limit | undefined {
  const { quantity, side, bound } = standing;
  if (isStressLimit(standing) || (side === "max" && quantities[quantity].dimension === "angle")) return standing;
  if (isSurgeQuantity(quantity)) return standing;
  if (isSafety(standing)) return { ...standing, bound: 1 };
  const asFarAs = (valid: number): Limit => ({
    ...standing,
    bound: typeof bound === "number" ? Math[side](bound, valid) : valid,
  });
  if (quantity === "springIndex") return asFarAs(INDEX_RANGE[side]);
  if (quantity.endsWith("Coils")) return side === "min" ? asFarAs(LEAST_COILS) : undefined;
  return standing.source === "rules" && typeof bound === "number" ? standing : undefined;
}

/**
 * The guards of a limit: the bounds that a suggestion for it must not pass. They also apply if the user has replaced
 * the limit.
 */
export function guardsOf({ type, requirement }: Inquiry, moved: Limit): Limit[] {
  const standing = type.limitsOf({ ...requirement, limits: undefined }).filter(({ source }) => source !== "user");
  const replaced = standing.filter((limit) => isSameBound(limit, moved));
  const guards = replaced.flatMap((limit) => loosestFormOf(limit) ?? []);
  // If the user's limit is already looser than a guard, it is not relaxed further.
  return guards.map((guard) => (isLooser(moved, guard) ? moved : guard));
}

/** Whether a limit allows at least as much as another on the same side of the same quantity. */
export function isLooser({ side, bound }: Limit, other: Limit): boolean {
  if (typeof bound !== "number" || typeof other.bound !== "number") return false;
  return side === "max" ? bound >= other.bound : bound <= other.bound;
}

/** Whether advice may give this limit another value. */
export const isMovable = (inquiry: Inquiry, limit: Limit): boolean =>
  typeof limit.bound === "number" && !guardsOf(inquiry, limit).includes(limit);
