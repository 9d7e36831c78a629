// The spring that is to be replaced: where it is compared, and the room that it has.
import type { Housing } from "@springwright/physics";
import type { AnySpring } from "../../springs/inputs";
import type { SpringType } from "../../springs/spring-type";
import { hasLoads } from "../input/loads";
import type { Assessment, Values } from "../results";
import { endOfTravel, type Place } from "../stock/in-place";
import { type Message, measure, notes, say } from "../text/message";

/** Without a bore or a rod, a stand-in may need this share of the mean diameter more room than the original. */
const FIT_ALLOWANCE = 0.01;

export interface Reference extends Place {
  hand: AnySpring["hand"];
  /** The original's values, with its loads at those positions. */
  values: Values;
  bore: number;
  rod: number;
  assumptions: Message[];
}

export const boreNeeded = (values: Values): number => Number(values.leastBore ?? values.outerDiameter);
export const rodAllowed = (values: Values): number => Number(values.greatestRod ?? values.innerDiameter ?? 0);

function roomOf({ spring, values }: Assessment<AnySpring>): Pick<Reference, "bore" | "rod" | "assumptions"> {
  const { bore, rod } = spring as Housing;
  if (bore !== undefined || rod !== undefined) return { bore: bore ?? Infinity, rod: rod ?? 0, assumptions: [] };
  const allowance = FIT_ALLOWANCE * Number(values.meanDiameter ?? values.outerDiameter);
  const [least, greatest] = [boreNeeded(values), rodAllowed(values)];
  const room = say`a bore of ${measure(least, "length")} and a rod of ${measure(Math.max(0, greatest), "length")}`;
  return {
    bore: least + allowance,
    rod: greatest - allowance,
    assumptions: [
      say`The fit is judged by the tightest housing that the spring allows: ${room}. Give bore or rod if you know them.`,
    ],
  };
}

export function referenceOf(type: SpringType, original: Assessment<AnySpring>): Reference {
  const { loading } = type.description;
  const { load, position } = loading;
  const room = { ...roomOf(original), hand: original.spring.hand };
  const [installed, working] = position.states.map((quantity) => original.values[quantity]);
  const reachesLoad = typeof original.values[load.states[1]] === "number" && original.impossible?.code !== "past-solid";
  if (reachesLoad && typeof installed === "number" && typeof working === "number") {
    const same = say`Each listed spring is checked at the same ${position.key} as this one, and under its conditions.`;
    const assumptions = [same, ...room.assumptions];
    const needsPreload = Number(original.values[load.states[0]]) > 0;
    return {
      ...room,
      positions: [installed, working],
      isLoaded: true,
      needsPreload,
      values: original.values,
      assumptions,
    };
  }

  const { freePosition, loadAt } = type.characteristic(original.spring);
  const halfway = (freePosition + endOfTravel(type.description, original.values)) / 2;
  const reason = hasLoads(original.spring, loading) ? "does not reach its working load" : "has no loads";
  const place = say`at half of its travel, ${measure(halfway, position.dimension)}`;
  return {
    ...room,
    positions: [freePosition, halfway],
    isLoaded: false,
    needsPreload: false,
    values: { ...original.values, [load.states[1]]: loadAt(halfway), [position.states[1]]: halfway },
    assumptions: notes(
      say`The spring ${reason}, so ${load.key} are compared ${place}. Give the ${position.key} at which it works, to check each listed spring there.`,
      ...room.assumptions,
    ),
  };
}
