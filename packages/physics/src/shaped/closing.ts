// How the coils of a conical or a variable spring close. A slice of wire with the mean diameter D deflects by
// 8FD³/(Gd⁴) per turn, until its gap is closed. Each integral over the slices of a section is in closed form.

/** Active coils with one pitch, unloaded. */
export interface CoilSection {
  coils: number;
  /** Where the coils pass inside each other, it may be less than the wire diameter. */
  pitch: number;
  /** Constant, or linear in the turns from the first value to the second. */
  meanDiameter: number | readonly [start: number, end: number];
}

/** A run is a section of coils, with the figures that follow once the wire is known. */
export interface Run {
  coils: number;
  pitch: number;
  /** Mean diameters. */
  start: number;
  end: number;
  narrowest: number;
  widest: number;
  /** How far one turn can travel. */
  gap: number;
  /** The compliance of one turn over the cube of its diameter. */
  softness: number;
}

/** Figures that differ by this share are equal but for rounding. */
export const ROUNDING = 1e-9;

export const diametersOf = ({ meanDiameter }: CoilSection): readonly [number, number] =>
  typeof meanDiameter === "number" ? [meanDiameter, meanDiameter] : meanDiameter;

/** How much the radius changes in one turn. */
export const radialStep = ({ coils, narrowest, widest }: Pick<Run, "coils" | "narrowest" | "widest">): number =>
  (widest - narrowest) / (2 * coils);

/** The pitch at which a coil touches the next, or 0 where it passes inside it. */
export const closedPitch = (wireDiameter: number, step: number): number =>
  step === 0 ? wireDiameter : Math.sqrt(Math.max(0, wireDiameter * wireDiameter - step * step));

export const softnessOf = (wireDiameter: number, shearModulus: number): number =>
  8 / (shearModulus * wireDiameter * wireDiameter * wireDiameter * wireDiameter);

export function closingCoils(sections: readonly CoilSection[], wireDiameter: number, shearModulus: number): Run[] {
  const softness = softnessOf(wireDiameter, shearModulus);
  return sections.map((section) => {
    const { coils, pitch } = section;
    const [start, end] = diametersOf(section);
    const [narrowest, widest] = start < end ? [start, end] : [end, start];
    const gap = pitch - closedPitch(wireDiameter, radialStep({ coils, narrowest, widest }));
    return { coils, pitch, start, end, narrowest, widest, gap: gap > ROUNDING * wireDiameter ? gap : 0, softness };
  });
}

export function sumOver(runs: readonly Run[], term: (run: Run) => number): number {
  let sum = 0;
  for (const run of runs) sum += term(run);
  return sum;
}

export const turnsOf = (runs: readonly Run[]): number => sumOver(runs, ({ coils }) => coils);

/** The force that closes the slice with this diameter. */
export const closingForce = ({ gap, softness }: Run, diameter: number): number =>
  gap / (softness * diameter * diameter * diameter);

/** The diameter at which the closed coils end: all wider slices are closed. It is kept within the run. */
export function contactDiameter(run: Run, force: number): number {
  if (force <= closingForce(run, run.widest)) return run.widest;
  return force >= closingForce(run, run.narrowest) ? run.narrowest : Math.cbrt(run.gap / (run.softness * force));
}

function openUpTo(run: Run, contact: number, force: number): number {
  const { coils, narrowest, widest, gap } = run;
  if (gap === 0) return 0;
  if (force <= closingForce(run, widest) * (1 + ROUNDING)) return coils;
  return widest > narrowest ? (coils * (contact - narrowest)) / (widest - narrowest) : 0;
}

/** The turns that have not closed before this force. */
export const openCoils = (run: Run, force: number): number => openUpTo(run, contactDiameter(run, force), force);

/** Travel per force of open turns whose diameter goes from one value to another. */
export const complianceOf = (softness: number, coils: number, from: number, to: number): number =>
  (softness * coils * (from + to) * (from * from + to * to)) / 4;

/** The slope of travel against force, just under this force. */
export function complianceUnder(run: Run, force: number): number {
  const contact = contactDiameter(run, force);
  return complianceOf(run.softness, openUpTo(run, contact, force), run.narrowest, contact);
}

export function runTravel(run: Run, force: number): number {
  const contact = contactDiameter(run, force);
  const open = openUpTo(run, contact, force);
  return force * complianceOf(run.softness, open, run.narrowest, contact) + (run.coils - open) * run.gap;
}

export const travelUnder = (runs: readonly Run[], force: number): number =>
  sumOver(runs, (run) => runTravel(run, force));

/** The work that a run stores: F²c/2 in each open slice, and g²/(2c) in each closed one. */
export function storedEnergy(run: Run, force: number): number {
  const { coils, gap, softness, widest } = run;
  const contact = contactDiameter(run, force);
  const stiffness = (contact + widest) / (2 * softness * contact * contact * widest * widest);
  const closed = coils - openUpTo(run, contact, force);
  return (force * force * complianceUnder(run, force) + closed * gap * gap * stiffness) / 2;
}

/** The force at a travel. The curve only stiffens, so Newton's method approaches it from below. */
export function forceAtTravel(runs: readonly Run[], travel: number): number {
  let force = 0;
  for (let step = 0; step < 100 + runs.length; step++) {
    const short = travel - travelUnder(runs, force);
    const compliance = sumOver(runs, (run) => complianceUnder(run, force));
    if (short <= 1e-14 * travel || compliance === 0) break;
    force += short / compliance;
  }
  return force;
}
