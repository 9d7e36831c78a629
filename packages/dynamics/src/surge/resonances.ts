import { valueIn, type WorstCase } from "./criteria";
import type { Probe } from "./probes";
import { type Drive, staticRange } from "./steady";
import type { Resonance, WorstValue } from "./types";

/** Resonances that add less than this share to the stress are not listed. */
const negligible = 1e-3;
/** A resonance causes a worst value if it is within this many half-widths, and gives this share of the vibration. */
const nearWidths = 3;
const leastShare = 0.1;

/** Every resonance of one of the first `modes` oscillators with a harmonic, at any speed. */
export function allResonances({ oscillators, amplitudes }: Drive, modes: number, stresses: Probe[]): Resonance[] {
  return oscillators.slice(0, modes).flatMap(({ frequency, damping }, mode) => {
    const perLift = stresses.reduce((most, { weights }) => Math.max(most, Math.abs(weights[mode])), 0) / (2 * damping);
    const meeting = (amplitude: number, i: number): Resonance => ({
      mode,
      harmonic: i + 1,
      speed: frequency / (i + 1),
      stress: perLift * amplitude,
    });
    return [...amplitudes].map(meeting);
  });
}

export function notableResonances(
  drive: Drive,
  all: Resonance[],
  stresses: Probe[],
  { min, max }: { min: number; max: number },
): Resonance[] {
  const atRest = Math.max(...stresses.map((probe) => staticRange(drive.cycle, probe).greatest));
  return all
    .filter(({ speed, stress }) => speed >= min && speed <= max && stress > negligible * atRest)
    .sort((a, b) => a.speed - b.speed);
}

function causeOf({ state, probe }: WorstCase, all: Resonance[]): Resonance | null {
  const { oscillators, amplitudes } = state.drive;
  let cause: Resonance | null = null;
  let strongest = leastShare * state.reach(probe);
  for (const resonance of all) {
    const { mode, harmonic, speed } = resonance;
    if (Math.abs(state.speed / speed - 1) > nearWidths * oscillators[mode].damping) continue;
    const at = mode * amplitudes.length + harmonic - 1;
    const size = Math.abs(probe.weights[mode]) * Math.hypot(state.cosines[at], state.sines[at]);
    if (size > strongest) [cause, strongest] = [resonance, size];
  }
  return cause;
}

export function labelled(worst: WorstCase, all: Resonance[]): WorstValue {
  const { state, probe } = worst;
  const where = { speed: state.speed, position: probe.position };
  return { value: valueIn(worst), ...where, ...state.range(probe), resonance: causeOf(worst, all) };
}
