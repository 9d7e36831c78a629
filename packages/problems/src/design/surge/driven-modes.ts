import { type DrivenMode, drivenModes } from "@springwright/dynamics";
import { defaults } from "@springwright/physics";
import type { Beam } from "../../springs/spring-type";
import { type Message, measure, say } from "../text/message";

/** A mode whose excitation by an axial drive is below this is harmless. A surge mode has an excitation of 1. */
const LEAST_EXCITATION = 0.1;

/** Most springs have a surge mode among their first few. The second count reaches that of a slender spring. */
const MODES = { few: 4, many: 10 };

export const isExcited = ({ excitation }: DrivenMode): boolean => excitation >= LEAST_EXCITATION;

/** What a drive along the axis does to a mode. */
export const excitationWords = (mode: DrivenMode): string => (isExcited(mode) ? "excites it" : "hardly excites it");

function modesUpToSurge({ helix, options }: Beam): DrivenMode[] {
  const lowest = (count: number): DrivenMode[] => {
    const found = drivenModes(helix, { ...options, count });
    return found.buckled ? [] : found.modes;
  };
  const few = lowest(MODES.few);
  return few.length === 0 || few.some(isExcited) ? few : lowest(MODES.many);
}

/** The modes of a spring between plates in several states, by rising frequency. None if it is held in another way. */
export function modesBetweenPlates(states: readonly Beam[]): DrivenMode[] {
  return states
    .filter(({ options }) => options.supports === "clamped-clamped")
    .flatMap(modesUpToSurge)
    .sort((a, b) => a.frequency - b.frequency);
}

/** Warns of a mode under the usual multiple of the operating frequency, unless the drive hardly excites it. */
export function lowModeWarning(
  { operatingFrequency = 0 }: { operatingFrequency?: number },
  lowestMode: number,
  states: () => Beam[],
): Message | false {
  const safeFrequency = defaults.frequencyRatio * operatingFrequency;
  const isLow = (frequency: number): boolean => frequency > 0 && frequency < safeFrequency * (1 - 1e-7);
  if (!isLow(lowestMode)) return false;
  const driven = modesBetweenPlates(states()).find(isExcited)?.frequency ?? lowestMode;
  const limited = driven > lowestMode * (1 + 1e-3) ? "surge" : "natural";
  return (
    isLow(driven) &&
    say`The lowest mode that the load excites, ${measure(driven, "frequency")}, is below ${defaults.frequencyRatio} times the operating frequency (${measure(safeFrequency, "frequency")}). To forbid that, add a limit on the ${limited} frequency.`
  );
}
