// New values for limits: one alone, or several together.
import type { AnySpring } from "../../springs/inputs";
import type { Limits } from "../input/base";
import { objectivesOf } from "../objectives";
import { holdsWorstCase } from "../production/settings";
import type { Candidate, Objective } from "../results";
import { isBeamQuantity, type Limit, needsBeamModel } from "../verdict/limits";
import { assess } from "../verdict/verdict";
import type { Inquiry } from "./inquiry";
import { bisect, type Dial, type Direction, firstPassing, nearestFrom } from "./nearest";
import { guardsOf, isLooser, isSameBound } from "./valid-range";

/** A limit, and the value that it should have. */
export interface Move {
  limit: Limit;
  value: number;
}

export const without = (limits: readonly Limit[], ...dropped: Limit[]): Limit[] =>
  limits.filter((limit) => !dropped.includes(limit));

export const looserWay = ({ side }: Limit): Direction => (side === "max" ? "up" : "down");

/** The objective that gives a limit its greatest margin. */
export const objectiveFor = ({ quantity, side }: Limit): Objective => ({
  quantity,
  sense: side === "max" ? "minimize" : "maximize",
});

/** The limits of an inquiry, with the `moving` ones relaxed as far as a suggestion may go. */
export const loosened = (inquiry: Inquiry, moving: readonly Limit[]): Limit[] => [
  ...inquiry.limits.filter((limit) => !moving.some((moved) => isSameBound(limit, moved))),
  ...moving.flatMap((limit) => guardsOf(inquiry, limit)),
];

function withMove(inquiry: Inquiry, { limit: { quantity, side, key }, value }: Move): Inquiry {
  if (key) return inquiry.with({ [key]: value });
  const limits: Limits = inquiry.requirement.limits ?? {};
  return inquiry.with({ limits: { ...limits, [quantity]: { ...limits[quantity], [side]: value } } });
}

/** The bound that a spring just meets. A limit that the user sets must be met by the whole batch. */
function reachedBy(
  { type }: Inquiry,
  { spring, values }: Candidate<AnySpring>,
  limit: Limit,
): number | null | undefined {
  const { quantity, side, bound } = limit;
  if (!holdsWorstCase(spring)) return values[quantity];
  const { checks } = assess(type, { ...spring, limits: { [quantity]: { [side]: bound } } });
  const check = checks.find((each) => each.quantity === quantity);
  return check?.worst ?? values[quantity];
}

/** The tightest value of a limit at which a spring exists, while the `later` ones are loose. */
function tightestValue(inquiry: Inquiry, limit: Limit, later: readonly Limit[]): number | undefined {
  const others = loosened(inquiry, [limit, ...later]);
  const best = inquiry.find(others, objectiveFor(limit));
  const reached = best && reachedBy(inquiry, best, limit);
  if (typeof reached !== "number") return undefined;
  const dial: Dial = {
    asked: Number(limit.bound),
    direction: looserWay(limit),
    works: (bound) => inquiry.find([...others, { ...limit, source: "user", bound }]) !== undefined,
  };
  const working = firstPassing(reached, dial.direction, dial.works);
  if (working === undefined) return undefined;
  // The best nominal spring may not be the one with the best worst case.
  if (reached !== best?.values[limit.quantity]) return bisect(dial, working, dial.asked);
  if (isBeamQuantity(limit.quantity) && Math.abs(working / reached - 1) < 2e-3) return working;
  // A limit can also change a spring: a minimum length makes it longer. So springs may exist at a tighter value than
  // the best one reached.
  return nearestFrom(dial, working, needsBeamModel(others) ? [3e-3] : [1.1e-3, 5e-3]);
}

/** Rounding may take a value beyond what a suggestion may allow. This brings it back. */
function guarded(inquiry: Inquiry, limit: Limit, value: number): number {
  const crossed = guardsOf(inquiry, limit).find((guard) => isLooser({ ...limit, bound: value }, guard));
  return crossed ? Number(crossed.bound) : value;
}

/**
 * A rough search can miss a narrow range of springs. Where the exact search is cheap, it tries slightly tighter values.
 */
function tightenedExactly(inquiry: Inquiry, limit: Limit, working: number): number {
  const { type, requirement, limits } = inquiry;
  const isCheap =
    type.coilEvaluator(requirement) !== null && !needsBeamModel([...limits, ...objectivesOf(requirement)]);
  // `design` would not apply a guard whose bound varies from spring to spring.
  if (!isCheap || guardsOf(inquiry, limit).some(({ bound }) => typeof bound !== "number")) return working;
  const works = (value: number): boolean => withMove(inquiry, { limit, value }).hasDesign();
  return nearestFrom({ asked: Number(limit.bound), direction: looserWay(limit), works }, working, [5e-3]);
}

/** Values for all of these limits, each as tight as the ones before it allow. Empty if no design results. */
export function moveLimits(inquiry: Inquiry, moving: readonly Limit[]): Move[] {
  const [limit, ...later] = moving;
  const tightest = tightestValue(inquiry, limit, later);
  if (tightest === undefined) return [];
  const moveTo = (value: number): Move => ({ limit, value: guarded(inquiry, limit, value) });
  if (later.length > 0) {
    const rest = moveLimits(withMove(inquiry, moveTo(tightest)), later);
    return rest.length > 0 ? [moveTo(tightest), ...rest] : [];
  }
  // The rough search can find a spring that the design missed. A suggestion must still loosen the limit.
  const start = Math[limit.side](tightest, Number(limit.bound));
  const confirmed = firstPassing(start, looserWay(limit), (value) => withMove(inquiry, moveTo(value)).hasDesign());
  return confirmed === undefined ? [] : [moveTo(tightenedExactly(inquiry, limit, confirmed))];
}

/**
 * The fewest of the movable limits that must be relaxed for `fits` to be true. Limits later in the list are left
 * unchanged first.
 */
export function fewestToLoosen(
  movable: readonly Limit[],
  fits: (loose: readonly Limit[]) => boolean,
): Limit[] | undefined {
  if (!fits(movable)) return undefined;
  let loose = [...movable];
  for (const limit of movable.toReversed())
    if (loose.length > 1 && fits(without(loose, limit))) loose = without(loose, limit);
  return loose;
}

/** New values that give a design, for as few limits as possible. */
export function moveFewest(inquiry: Inquiry, movable: readonly Limit[]): Move[] {
  if (movable.length === 0) return [];
  const moving = fewestToLoosen(movable, (loose) => inquiry.find(loosened(inquiry, loose)) !== undefined);
  return moving ? moveLimits(inquiry, moving) : [];
}
