// How coils close, in SI. A slice of wire travels in proportion to the force until it has used up its gap.
import type { AnyHelix } from "../types";
import { closedPitch, diametersOf, sectionsOf } from "./sections";

/** A run of turns with one pitch, whose mean diameter is linear in the turns. */
export interface Coils {
  /** Turns from the lower end to the start of the run, and in the run. */
  before: number;
  turns: number;
  startDiameter: number;
  endDiameter: number;
  pitch: number;
  /** How far one turn can travel. */
  gap: number;
  /** One turn's compliance over the cube of its diameter: 8/(G d⁴). */
  softness: number;
}

/** A run that is wholly open or wholly closed. */
export interface LoadedCoils extends Coils {
  closed: boolean;
}

export function coilsOf(helix: AnyHelix): Coils[] {
  const softness = 8 / (helix.shearModulus * helix.wireDiameter ** 4);
  let reached = 0;
  return sectionsOf(helix).map((section) => {
    const { coils: turns, pitch } = section;
    const [startDiameter, endDiameter] = diametersOf(section);
    const gap = Math.max(0, pitch - closedPitch(section, helix.wireDiameter));
    const before = reached;
    reached += turns;
    return { before, turns, startDiameter, endDiameter, pitch, gap, softness };
  });
}

/** The mean diameter at a number of turns from the spring's lower end. */
export const diameterAt = ({ before, turns, startDiameter, endDiameter }: Coils, position: number): number =>
  startDiameter + ((endDiameter - startDiameter) * (position - before)) / turns;

/** The force that closes a slice of this diameter. */
export const closingForce = ({ gap, softness }: Coils, diameter: number): number =>
  gap / (softness * diameter * diameter * diameter);

/** The force at which a run's widest slice closes. */
export const contactForceOf = (run: Coils): number => closingForce(run, Math.max(run.startDiameter, run.endDiameter));

/** Deflection per force of a run that is open. */
export const complianceOf = ({ softness, turns, startDiameter, endDiameter }: Coils): number =>
  (softness * turns * (startDiameter + endDiameter) * (startDiameter ** 2 + endDiameter ** 2)) / 4;

/** A part of a run, which begins `skipped` turns after its start. */
export function partOf(run: Coils, skipped: number, turns: number, closed = false): LoadedCoils {
  const { pitch, gap, softness } = run;
  const before = run.before + skipped;
  const startDiameter = diameterAt(run, before);
  return { before, turns, startDiameter, endDiameter: diameterAt(run, before + turns), pitch, gap, softness, closed };
}

/** A run cut in two where its closed part ends, or whole if it is all open or all closed. */
function cutAtContact(run: Coils, force: number): LoadedCoils[] {
  const { turns, startDiameter, endDiameter } = run;
  const startClosed = force > closingForce(run, startDiameter);
  const endClosed = force > closingForce(run, endDiameter);
  if (startClosed === endClosed) return [partOf(run, 0, turns, startClosed)];
  const border = Math.cbrt(run.gap / (run.softness * force));
  const first = turns * Math.min(1, Math.max(0, (border - startDiameter) / (endDiameter - startDiameter)));
  const parts = [partOf(run, 0, first, startClosed), partOf(run, first, turns - first, endClosed)];
  return parts.filter((part) => part.turns > 0);
}

export const underForce = (coils: Coils[], force: number): LoadedCoils[] =>
  coils.flatMap((run) => cutAtContact(run, force));

/** The deflection under a force, and its slope. */
export function deflectionUnder(coils: Coils[], force: number): { deflection: number; compliance: number } {
  let [usedUp, compliance] = [0, 0];
  for (const run of coils) {
    for (const part of cutAtContact(run, force)) {
      if (part.closed) usedUp += part.gap * part.turns;
      else compliance += complianceOf(part);
    }
  }
  return { deflection: usedUp + force * compliance, compliance };
}

/** The force at a deflection. The curve only stiffens, so Newton's method approaches it from below. */
export function forceAt(coils: Coils[], deflection: number): number {
  let force = 0;
  for (let step = 0; step < 100 + coils.length; step++) {
    const reached = deflectionUnder(coils, force);
    const short = deflection - reached.deflection;
    if (short <= 1e-13 * deflection || reached.compliance === 0) break;
    force += short / reached.compliance;
  }
  return force;
}

/** The deflection at which all active coils have closed: the most that the model takes. */
export const closingDeflection = (helix: AnyHelix): number =>
  coilsOf(helix).reduce((sum, { turns, gap }) => sum + turns * gap, 0);
