// Why a requirement has no spring, and what would give one.
import type { AnyRequirement } from "../../springs/inputs";
import { typeOf } from "../../springs/types";
import type { Conflict } from "../results";
import type { Limit } from "../verdict/limits";
import { changeFinders } from "./changes";
import { type Finding, inOrder } from "./finding";
import { Inquiry } from "./inquiry";
import { irreducibleSet, necessitiesAgainst } from "./irreducible";
import { involvedFatigue, involvedLimit, involvedNecessities, isOnObjective, movedLimit } from "./limit-findings";
import { moveLimits, without } from "./limit-moves";
import { loadRemedies, noLoadFits, nothingFits } from "./load";
import { isRemedy } from "./sections";
import { changeWithLimits, limitsTogether, loadWithLimits } from "./sets";
import { isMovable, isSafety } from "./valid-range";
import { wireShortfall } from "./wire-causes";

const hasRemedy = (findings: readonly Finding[]): boolean => findings.some(({ conflict }) => isRemedy(conflict));

const eachAlone = (inquiry: Inquiry, limits: readonly Limit[]): Finding[] =>
  limits.flatMap((limit) => moveLimits(inquiry, [limit])).map((move) => movedLimit(inquiry, move));

/**
 * Changes to the user's input, other than the load. Each is tried alone; if none is enough, they are tried together.
 */
function ownRemedies(inquiry: Inquiry, own: readonly Limit[]): Finding[] {
  const alone = eachAlone(inquiry, own);
  const onLimits = alone.length > 0 ? alone : limitsTogether(inquiry, own);
  const found = [...onLimits, ...changeFinders.flatMap((finder) => finder(inquiry))];
  return hasRemedy(found) ? found : [...found, ...changeWithLimits(inquiry, own)];
}

/**
 * The rule set's limits and the defaults are moved only if the material is the only other remedy, or if they limit the
 * objective.
 */
function standingRemedies(inquiry: Inquiry, standing: readonly Limit[], found: readonly Finding[]): Finding[] {
  const isNeeded = !hasRemedy(found.filter(({ kind }) => kind !== "material"));
  return eachAlone(inquiry, isNeeded ? standing : standing.filter((limit) => isOnObjective(inquiry, limit)));
}

/**
 * Changes several limits from any source, and also the load or one setting if necessary. Safety factors are changed
 * last.
 */
function lastResort(inquiry: Inquiry, own: readonly Limit[], standing: readonly Limit[]): Finding[] {
  const defaults = standing.filter(({ source }) => source === "default");
  const inTurn = [...defaults, ...own, ...without(standing, ...defaults)];
  const movable = inTurn.toSorted((a, b) => Number(isSafety(a)) - Number(isSafety(b)));
  for (const findSet of [loadWithLimits, limitsTogether, changeWithLimits]) {
    const set = findSet(inquiry, movable);
    if (set.length > 0) return set;
  }
  return [];
}

/** The limits that take part in the conflict, other than those that have a remedy. */
function involvedLimits(inquiry: Inquiry, found: readonly Finding[]): Finding[] {
  const moved = found.flatMap(({ limit }) => limit ?? []);
  const essential = found.flatMap(({ limit, conflict }) => (limit && !conflict.together ? [limit] : []));
  const set = irreducibleSet(inquiry, essential);
  const limits = without(set, ...moved).map((limit) => involvedLimit(inquiry, limit));
  const isExplained = found.some(({ kind }) => kind === "sizeRange");
  return isExplained ? limits : [...limits, ...involvedNecessities(necessitiesAgainst(inquiry, set))];
}

/** The conflicts of a requirement that has no spring: the cause, the remedies from better to worse, then the rest. */
export function conflictsOf(requirement: AnyRequirement, seed?: number): Conflict[] {
  const inquiry = new Inquiry(typeOf(requirement), requirement, { seed });
  const movable = inquiry.limits.filter((limit) => isMovable(inquiry, limit));
  const own = movable.filter(({ source }) => source === "user");
  const standing = without(movable, ...own);

  const found = ownRemedies(inquiry, own);
  found.push(...standingRemedies(inquiry, standing, found));
  if (!hasRemedy(found)) found.push(...wireShortfall(inquiry));
  found.push(...loadRemedies(inquiry));
  if (!hasRemedy(found)) found.push(...lastResort(inquiry, own, standing));

  const [, workingLoad] = inquiry.type.description.loading.load.states;
  const movesLoad = found.some(({ conflict }) => conflict.quantity === workingLoad && conflict.change);
  found.push(...involvedLimits(inquiry, found));
  found.push(...involvedFatigue(inquiry, found));
  if (found.length === 0) found.push(...nothingFits(inquiry));
  else if (!movesLoad) found.push(...noLoadFits(inquiry));
  return inOrder(found).map(({ conflict }) => conflict);
}
