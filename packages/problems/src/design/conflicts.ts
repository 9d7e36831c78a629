import { quantities } from "@springwright/physics";
import { isBeamQuantity, type Limit } from "../limits";
import { type Message, measure, say } from "../message";
import type { Conflict, Requirement } from "../model";
import { typeOf } from "../spring-types";
import { type Finder, threshold } from "./threshold";

const without = (limits: readonly Limit[], ...dropped: Limit[]): Limit[] =>
  limits.filter((limit) => !dropped.includes(limit));

/** Limits that cannot all be met, though any fewer can: the deletion filter of Chinneck and Dravnieks (1991). */
function irreducibleSet(find: Finder, limits: readonly Limit[], essential: readonly Limit[]): Limit[] {
  const costlyFirst = limits.toSorted(
    (a, b) => Number(isBeamQuantity(b.quantity)) - Number(isBeamQuantity(a.quantity)),
  );
  return without(costlyFirst, ...essential).reduce(
    (kept, limit) => (find(without(kept, limit)) ? kept : without(kept, limit)),
    [...limits],
  );
}

interface Remedies {
  values: Map<Limit, number>;
  together: boolean;
}

function remediesAlone(find: Finder, limits: readonly Limit[], movable: readonly Limit[]): Remedies {
  const values = new Map<Limit, number>();
  for (const limit of movable) {
    const value = threshold(find, limit, without(limits, limit));
    if (value !== undefined) values.set(limit, value);
  }
  return { values, together: false };
}

/** Where no one change is enough: a fewest set of limits to move, each as little as the ones before it allow. */
function remediesTogether(find: Finder, limits: readonly Limit[], movable: readonly Limit[]): Remedies {
  const values = new Map<Limit, number>();
  const kept = without(limits, ...movable);
  if (movable.length < 2 || !find(kept)) return { values, together: false };
  for (const limit of movable.toReversed()) if (find([...kept, limit])) kept.push(limit);
  for (const limit of without(movable, ...kept)) {
    const bound = threshold(find, limit, kept);
    if (bound === undefined) return { values: new Map(), together: false };
    values.set(limit, bound);
    kept.push({ ...limit, bound });
  }
  return { values, together: values.size > 1 };
}

/** Moves the user's own limits if that is enough, and the standing ones only if it is not. */
function remediesFor(find: Finder, limits: readonly Limit[]): Remedies {
  const fixed = limits.filter(({ bound }) => typeof bound === "number");
  const own = fixed.filter(({ source }) => source === "user");
  const attempts = [
    () => remediesAlone(find, limits, own),
    () => remediesTogether(find, limits, own),
    () => remediesAlone(find, limits, without(fixed, ...own)),
  ];
  for (const attempt of attempts) {
    const remedies = attempt();
    if (remedies.values.size > 0) return remedies;
  }
  return remediesTogether(find, limits, fixed);
}

const origins = { user: "your limit", rules: "from the rule set", default: "a default", search: "a default" };

function describe({ quantity, side, source, bound }: Limit, suggested: number | undefined, together: boolean): Message {
  const { label, dimension } = quantities[quantity];
  if (typeof bound !== "number")
    return say`${label} must stay ${side === "max" ? "under" : "over"} its limit (${origins[source]}).`;
  const asked = measure(bound, dimension);
  if (suggested === undefined)
    return say`${label} must be at ${side === "max" ? "most" : "least"} ${asked} (${origins[source]}).`;
  const value = { ...measure(suggested, dimension), round: side === "max" ? ("up" as const) : ("down" as const) };
  const origin = source === "user" ? "" : ` (${origins[source]})`;
  const proviso = together ? ", along with the other changes here" : "";
  return say`${label} ${asked}${origin} is too ${side === "max" ? "small" : "large"}: ${value} would do${proviso}.`;
}

/** Why a requirement has no spring: the limits that conflict, those with a remedy first. */
export function conflictsOf(requirement: Requirement, seed?: number): Conflict[] {
  const type = typeOf(requirement);
  const limits = type.limitsOf(requirement);
  const find: Finder = (kept, objective) =>
    type.search(requirement, { limits: kept, objectives: objective ? [objective] : [], count: 1, seed })[0];
  const { values, together } = remediesFor(find, limits);
  const movable = [...values.keys()];
  const involved = new Set([...movable, ...irreducibleSet(find, limits, together ? [] : movable)]);
  const conflicts = [...involved].map((limit): Conflict => {
    const { quantity, side, source, bound } = limit;
    const suggested = values.get(limit);
    return {
      quantity,
      side,
      source: source === "search" ? "default" : source,
      ...(typeof bound === "number" && { [side]: bound }),
      ...(suggested !== undefined && { suggested, ...(together && { together }) }),
      message: describe(limit, suggested, together),
    };
  });
  const rank = ({ suggested, source }: Conflict): number =>
    (suggested === undefined ? 2 : 0) + (source === "user" ? 0 : 1);
  return [...conflicts, ...type.otherConflicts(requirement)].sort((a, b) => rank(a) - rank(b));
}
