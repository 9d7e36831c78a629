import { quantities } from "@springwright/physics";
import { isBeamQuantity, type Limit } from "../limits";
import { type Message, measure, say } from "../message";
import type { Conflict, Requirement } from "../model";
import { typeOf } from "../spring-types";
import { type Remedies, remediesAmong, remediesTogether, without } from "./remedies";
import type { Finder } from "./threshold";

/**
 * Limits that cannot all be met, though any fewer can: the deletion filter of Chinneck and Dravnieks (1991).
 * Where several such sets exist, it keeps the limits that come first, which are the user's and then the most basic.
 */
function irreducibleSet(find: Finder, limits: readonly Limit[], essential: readonly Limit[]): Limit[] {
  const order = limits
    .toReversed()
    .sort((a, b) => Number(isBeamQuantity(b.quantity)) - Number(isBeamQuantity(a.quantity)));
  return without(order, ...essential).reduce(
    (kept, limit) => (find(without(kept, limit)) ? kept : without(kept, limit)),
    [...limits],
  );
}

const origins = { user: "your limit", rules: "from the rule set", default: "a default", search: "a default" };

function describe({ quantity, side, source, bound, meaning }: Limit, suggested: number | undefined): Message {
  const { label, dimension } = quantities[quantity];
  const demand = `${label} must be at ${side === "max" ? "most" : "least"}`;
  if (typeof bound !== "number") return say`${demand} ${meaning ?? "its limit"}.`;
  const asked = measure(bound, dimension);
  if (suggested === undefined) return say`${demand} ${asked} (${origins[source]}).`;
  const value = { ...measure(suggested, dimension), round: side === "max" ? ("up" as const) : ("down" as const) };
  const origin = source === "user" ? "" : ` (${origins[source]})`;
  return say`${label} ${asked}${origin} is too ${side === "max" ? "small" : "large"}: ${value} would do.`;
}

function conflictFrom(limit: Limit, suggested: number | undefined): Conflict {
  const { quantity, side, source, bound } = limit;
  return {
    quantity,
    side,
    source: source === "search" ? "default" : source,
    ...(typeof bound === "number" && { [side]: bound }),
    ...(suggested !== undefined && { suggested }),
    message: describe(limit, suggested),
  };
}

const hasSuggestion = ({ suggested }: Conflict): boolean => suggested !== undefined;

const asOneOfASet = (conflict: Conflict): Conflict =>
  hasSuggestion(conflict)
    ? { ...conflict, together: true, message: [...conflict.message, " Make the other changes here too."] }
    : conflict;

/** Why a requirement has no spring: the limits that conflict, those with a remedy first. */
export function conflictsOf(requirement: Requirement, seed?: number): Conflict[] {
  const type = typeOf(requirement);
  const limits = type.limitsOf(requirement);
  const finderFor =
    (asked: Requirement): Finder =>
    (kept, objective) =>
      type.search(asked, { limits: kept, objectives: objective ? [objective] : [], count: 1, seed })[0];
  const find = finderFor(requirement);
  const own = limits.filter(({ source }) => source === "user");

  // What the user wrote moves first: limits, then the duty or the wires, then both. Standing limits move last.
  let remedies: Remedies = remediesAmong(find, limits, own);
  let obstacles = type.obstacles(requirement).map(({ conflict }) => conflict);
  const isStuck = (): boolean => remedies.values.size === 0 && !obstacles.some(hasSuggestion);
  if (isStuck() && own.length > 0) {
    for (const { conflict, change } of type.obstacles({ ...requirement, limits: undefined })) {
      const values =
        change && isStuck() && remediesTogether(finderFor({ ...requirement, ...change } as Requirement), limits, own);
      if (values && values.size > 0) [remedies, obstacles] = [{ values, together: true }, [asOneOfASet(conflict)]];
    }
  }
  const stuck = isStuck();
  let advice = stuck ? type.advice(requirement, { involved: [], stuck }) : [];
  if (stuck) {
    const standing = remediesAmong(
      find,
      limits,
      limits.filter(({ bound }) => typeof bound === "number"),
    );
    // Bending several rules at once is a last resort.
    if (!standing.together || advice.length === 0) remedies = standing;
  }

  const { values, together } = remedies;
  const movable = [...values.keys()];
  const involved = [...new Set([...movable, ...irreducibleSet(find, limits, together ? [] : movable)])];
  if (!stuck) advice = type.advice(requirement, { involved: involved.map(({ quantity }) => quantity), stuck });
  const moves = involved.map((limit) => conflictFrom(limit, values.get(limit)));
  const all = [...advice, ...(together ? moves.map(asOneOfASet) : moves), ...obstacles];
  const rank = (conflict: Conflict): number => (hasSuggestion(conflict) ? 0 : 2) + (conflict.source === "user" ? 0 : 1);
  return all.sort((a, b) => rank(a) - rank(b));
}
