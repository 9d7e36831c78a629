// What a match does at the requirement's own lengths or angles. It was chosen at its loads, but a housing is fixed.
import { type Pair, quantities } from "@springwright/physics";
import type { TypeDescription } from "../../springs/description";
import type { AnyRequirement, AnySpring } from "../../springs/inputs";
import type { SpringType } from "../../springs/spring-type";
import { travelOf, travelTo } from "../input/loads";
import { merged } from "../input/merged";
import type { Assessment } from "../results";
import { TARGETS_KEY } from "../targets/targets";
import { type Message, measure, notes, say } from "../text/message";
import { isPastTravel, putInPlace, withoutLoads } from "./in-place";

/** A listed spring at the installed and the working position of a requirement. */
export interface AtPositions {
  positions: Pair;
  /** Its force or torque at each: 0 where it is loose, and null where it is solid before it gets there. */
  loads: [installed: number | null, working: number | null];
  /** Whether each load differs from the requirement's by more than the tolerance. */
  misses: [installed: boolean, working: boolean];
  /** It meets all limits at these positions. */
  meetsLimits: boolean;
  /** The loads that it misses and the limits that it fails there, in words. */
  warnings: Message[];
}

function remedyFor({ fields, loading: { load, position } }: TypeDescription): Message {
  return fields.requirement.some(({ key }) => key === TARGETS_KEY)
    ? say`If the ${position.key} are fixed, ask with ${TARGETS_KEY} (a ${load.label.toLowerCase()} at each ${position.label.toLowerCase()}) in place of ${load.key} and ${position.key}.`
    : say`If the ${position.key} are fixed, choose another match, or search with a smaller tolerance.`;
}

function missedLoads(at: Omit<AtPositions, "warnings">, asked: Pair, description: TypeDescription): Message | false {
  const { load, position } = description.loading;
  const [first, second] = at.loads.flatMap((given, state) => {
    if (given === null || !at.misses[state]) return [];
    const label = quantities[position.states[state]].label.toLowerCase();
    const wanted = measure(asked[state], load.dimension);
    const gives =
      given > 0
        ? say`gives ${measure(given, load.dimension)}, not ${wanted}`
        : say`is loose, and does not give ${wanted}`;
    return [say`your ${label} of ${measure(at.positions[state], position.dimension)} it ${gives}`];
  });
  return first !== undefined && say`At ${first}${second ? say`; at ${second}` : ""}. ${remedyFor(description)}`;
}

function brokenLimits({ ok, impossible, checks }: Assessment<AnySpring>, positionsKey: string): Message | false {
  if (impossible) return say`It cannot work at your ${positionsKey}. ${impossible.message}`;
  const failed = checks.filter((check) => !check.ok).map(({ quantity }) => quantities[quantity].label.toLowerCase());
  return !ok && say`At your ${positionsKey} it fails these limits: ${failed.join(", ")}.`;
}

/** Undefined if the requirement gives no positions. `spring` is a match, under the requirement's loads. */
export function atPositionsOf(
  type: SpringType,
  spring: AnySpring,
  requirement: AnyRequirement,
  tolerance: number,
): AtPositions | undefined {
  const { description } = type;
  const { positions, loads: asked } = travelOf(requirement, description.loading);
  if (!positions) return undefined;
  const listed = merged(withoutLoads(spring, description.loading), { limits: requirement.limits }) as AnySpring;
  const { freePosition, loadAt } = type.characteristic(listed);
  const place = { positions, isLoaded: true, needsPreload: false };
  const { assessment } = putInPlace(type, { listed, underConditions: listed, freePosition }, place);

  const isSolidAt = (position: number): boolean =>
    assessment.impossible?.code === "past-solid" && isPastTravel(position, description, assessment.values);
  const isLoose = (position: number): boolean => travelTo(position, freePosition, description.loading) < 0;
  const [installed, working] = positions.map((position) => {
    if (isSolidAt(position)) return null;
    return isLoose(position) ? 0 : Math.max(0, loadAt(position));
  });
  // A load of zero may be missed by that share of the working load.
  const misses = (given: number | null, wanted: number): boolean =>
    given === null || Math.abs(given - wanted) > tolerance * (wanted || asked[1]) * (1 + 1e-9);
  const at: Omit<AtPositions, "warnings"> = {
    positions,
    loads: [installed, working],
    misses: [misses(installed, asked[0]), misses(working, asked[1])],
    meetsLimits: assessment.ok,
  };
  const warnings = notes(
    missedLoads(at, asked, description),
    brokenLimits(assessment, description.loading.position.key),
  );
  return { ...at, warnings };
}
