// The messages about a limit that causes a conflict.
import { quantities } from "@springwright/physics";
import { objectivesOf } from "../objectives";
import type { Conflict } from "../results";
import { type Measure, type Message, measure, say } from "../text/message";
import { type Limit, shownSource } from "../verdict/limits";
import type { Necessity } from "../verdict/necessities";
import type { Finding } from "./finding";
import type { Inquiry } from "./inquiry";
import { looserWay, type Move, objectiveFor } from "./limit-moves";
import { guardsOf, isSafety, isSameBound } from "./valid-range";

const origins = { user: "your limit", rules: "from the rule set", default: "a default" };

/** Whether a limit is on an objective and in the same direction, such as a maximum mass when mass is minimized. */
export const isOnObjective = ({ requirement }: Inquiry, limit: Limit): boolean =>
  objectivesOf(requirement).some(
    ({ quantity, sense }) => quantity === limit.quantity && sense === objectiveFor(limit).sense,
  );

function conflictOn(limit: Limit, message: Message): Conflict {
  const { quantity, side, bound } = limit;
  return { quantity, side, source: shownSource(limit), ...(typeof bound === "number" && { [side]: bound }), message };
}

/** The best figure for the objective that the other limits allow, if this limit is on the objective. */
function bestFigure(inquiry: Inquiry, limit: Limit, guards: readonly Limit[]): Measure | undefined {
  if (!isOnObjective(inquiry, limit)) return undefined;
  const others = inquiry.limits.filter((other) => !isSameBound(other, limit));
  const reached = inquiry.find([...others, ...guards], objectiveFor(limit))?.values[limit.quantity];
  return typeof reached === "number" ? measure(reached, quantities[limit.quantity].dimension) : undefined;
}

/** One value under `limits` is both bounds, where the user may have meant only the upper one. */
function exactnessHint({ requirement }: Inquiry, { quantity, side, key }: Limit): string {
  const { min, max } = requirement.limits?.[quantity] ?? {};
  const isExact = !key && side === "min" && min !== undefined && min === max;
  return isExact ? " A limit of one value asks for exactly that value. For an upper limit, give it as max." : "";
}

export function movedLimit(inquiry: Inquiry, { limit, value }: Move): Finding {
  const { dimension } = quantities[limit.quantity];
  const field = inquiry.type.description.fields.requirement.find(({ key }) => key === limit.key);
  const { label } = field ?? quantities[limit.quantity];
  const source = shownSource(limit);
  const origin = source === "user" ? "" : ` (${origins[source]})`;
  const fault = say`${label} ${measure(Number(limit.bound), dimension)}${origin} is too ${limit.side === "max" ? "small" : "large"}`;
  const needed = { ...measure(value, dimension), round: looserWay(limit) };
  const best = source === "user" ? undefined : bestFigure(inquiry, limit, guardsOf(inquiry, limit));
  const message = best
    ? say`${fault}: the best that can be reached is ${best}, so a limit of ${needed} would do.`
    : say`${fault}: ${needed} would do.${exactnessHint(inquiry, limit)}`;
  const { side, ...conflict } = conflictOn(limit, message);
  // A suggestion with a side is applied under `limits`.
  const target = limit.key ? { change: { [limit.key]: value } } : { side };
  return { kind: isSafety(limit) ? "safety" : "limit", limit, conflict: { ...conflict, ...target, suggested: value } };
}

/** A limit that is part of the conflict, but for which no other value gives a spring. */
export function involvedLimit(inquiry: Inquiry, limit: Limit): Finding {
  const { quantity, side, bound, meaning = "its limit" } = limit;
  const { label, dimension } = quantities[quantity];
  const demand =
    typeof bound === "number" ? say`${measure(bound, dimension)} (${origins[shownSource(limit)]})` : meaning;
  const best = bestFigure(inquiry, limit, []);
  const figure = best ? say` The best that can be reached is ${best}, which is not safe to use.` : [];
  const message = say`${label} must be at ${side === "max" ? "most" : "least"} ${demand}.${figure}`;
  return { kind: "involved", conflict: conflictOn(limit, message) };
}

/** Says why the springs that meet the limits in conflict are of no use. */
export function involvedNecessities(necessities: readonly Necessity[]): Finding[] {
  if (necessities.length === 0) return [];
  const faults = [...new Set(necessities.map(({ summary }) => summary.toLowerCase()))].join(", or ");
  const message = say`A spring that meets these limits would fail, because ${faults}.`;
  return [{ kind: "involved", conflict: { quantity: necessities[0].condition.quantity, source: "default", message } }];
}

/** Fatigue can be the cause without its safety being named, since it also raises the reserve to solid. */
export function involvedFatigue(inquiry: Inquiry, found: readonly Finding[]): Finding[] {
  const isNamed = found.some(({ conflict }) => conflict.quantity === "fatigueSafety");
  if (isNamed || !inquiry.limits.some(({ quantity }) => quantity === "fatigueSafety")) return [];
  const forStaticLoad = inquiry.with({ fatigue: undefined });
  if (!forStaticLoad.isValid() || !forStaticLoad.find()) return [];
  const message = say`The spring must last under a repeated load. For a static load, a spring would fit.`;
  return [{ kind: "involved", conflict: { quantity: "fatigueSafety", source: "user", message } }];
}
