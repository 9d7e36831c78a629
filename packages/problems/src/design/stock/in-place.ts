// A listed spring at positions that a housing fixes, whatever loads it then gives.
import type { Pair, Quantity } from "@springwright/physics";
import type { TypeDescription } from "../../springs/description";
import type { AnySpring } from "../../springs/inputs";
import type { SpringType } from "../../springs/spring-type";
import { type Loading, travelTo } from "../input/loads";
import { merged } from "../input/merged";
import { readGivenSpring } from "../input/validate";
import type { Assessment, Values } from "../results";
import { assess } from "../verdict/verdict";

/**
 * `loose`: it has no load where it needs one. `short-travel`: its travel ends before the working position.
 * `not-checked`: its material lacks the data for the conditions.
 */
export type Obstacle = "loose" | "short-travel" | "not-checked";

export interface InPlace {
  assessment: Assessment<AnySpring>;
  obstacle?: Obstacle;
}

export interface Place {
  /** The installed and the working position. */
  positions: Pair;
  /** Whether the spring is checked under its loads there, and not only compared. */
  isLoaded: boolean;
  needsPreload: boolean;
}

/** The position at which a spring's travel ends: solid, or at its greatest load. */
export const endOfTravel = ({ states }: TypeDescription, values: Values): number =>
  Number(values[states[states.length - 1].position as Quantity]);

export const isPastTravel = (position: number, description: TypeDescription, values: Values): boolean =>
  travelTo(position, endOfTravel(description, values), description.loading) > 1e-9 * Math.abs(position);

export function withoutLoads<S extends object>(spring: S, { load, position }: Loading): S {
  const keys: string[] = [load.key, position.key, ...load.states, ...position.states];
  return Object.fromEntries(Object.entries(spring).filter(([key]) => !keys.includes(key))) as S;
}

/** `underConditions` has no loads. `listed` is assessed in its stead if it cannot be checked under them. */
export function putInPlace(
  type: SpringType,
  { listed, underConditions, freePosition }: { listed: AnySpring; underConditions: AnySpring; freePosition: number },
  place: Place,
): InPlace {
  const { loading } = type.description;
  const [installed, working] = place.positions;
  const [isPreloaded, isLoaded] = place.positions.map((position) => travelTo(position, freePosition, loading) > 0);
  const positions = [isPreloaded ? installed : freePosition, working];
  const placed = readGivenSpring(
    place.isLoaded && isLoaded ? merged(underConditions, { [loading.position.key]: positions }) : underConditions,
  );
  const isChecked = placed.faults.length === 0;
  const assessment = assess(type, isChecked ? placed.spring : withoutLoads(listed, loading));
  if (!isLoaded || (place.needsPreload && !isPreloaded)) return { assessment, obstacle: "loose" };
  if (isPastTravel(working, type.description, assessment.values)) return { assessment, obstacle: "short-travel" };
  return isChecked ? { assessment } : { assessment, obstacle: "not-checked" };
}
