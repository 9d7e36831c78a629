// How many harmonics and modes a lift needs. A harmonic of amplitude A that meets a surge mode acts like a further
// stroke of A/ζ, so those for which that is negligible can be left out.
import { highestCovered } from "../analysis/receptance";
import { estimateEigenvalue, surgeEigenvalue } from "../beam/mesh";
import { type Rod, toHertz } from "../beam/rod";
import { DynamicsError, limits, rounded } from "../errors";
import { amplitudesOf } from "../lift/fourier";
import type { SurgeOptions } from "./types";

export const defaultDamping = 0.02;
/** Shares of the stroke that are negligible: for a harmonic as a whole, and for its resonance with a high mode. */
const negligibleHarmonic = 0.001;
const negligibleResonance = 0.003;
/** If there is a strong resonance, the negligible share is raised by up to this factor. */
const mostRelief = 5;
const margin = 1.15;

export interface Reach {
  harmonics: number;
  /** Modes are needed up to this frequency, in Hz. */
  highest: number;
}

export function reachOf(rod: Rod, { lift, speeds, damping = defaultDamping }: SurgeOptions): Reach {
  const atResonance = amplitudesOf(lift).map((amplitude) => amplitude / (damping * lift.stroke));
  const lastAbove = (share: number): number => Math.max(1, 1 + atResonance.findLastIndex((value) => value > share));
  const harmonics = lastAbove(negligibleHarmonic * Math.min(1, defaultDamping / damping));
  const surge = toHertz(rod, surgeEigenvalue(rod, 1));
  const meetSurge = atResonance.filter(
    (_, i) => (i + 1) * speeds.max > margin * surge && margin * (i + 1) * speeds.min < surge,
  );
  const relief = Math.min(mostRelief, 1 + Math.max(0, ...meetSurge));
  const perSpeed = margin * lastAbove(negligibleResonance * relief);
  const needed = perSpeed * speeds.max;
  // Counting modes is slow, so it is done only if the estimate is near the limit.
  if (needed > toHertz(rod, estimateEigenvalue(rod, limits.modes / 2)) && needed > highestCovered(rod)) {
    const fastest = rounded((0.999 * highestCovered(rod)) / (margin * lastAbove(negligibleResonance)));
    const remedy = `the limit of ${limits.modes} modes covers this spring and lift up to ${fastest} Hz; ask for no more`;
    throw new DynamicsError("speeds.max", speeds.max, remedy);
  }
  return { harmonics, highest: Math.max(needed, 1.3 * surge) };
}
