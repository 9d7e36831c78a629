import { torsionalStress } from "../compression/stress";
import { innerFibreFactor } from "../torsion/stress";

/** The height of each kind of hook or loop, from the body to its inside, over the inner diameter. For an extended hook, the least. */
export const hookHeightRatios = {
  "full-loop": 1,
  "german-loop": 0.8,
  "half-loop": 0.55,
  "english-loop": 1.1,
  "machine-hook": 0.75,
  "extended-hook": 1.1,
} as const;

/** The name of an extension spring's ends. */
export type ExtensionEnds = keyof typeof hookHeightRatios;

/** The radius of the bend from the body into a hook, in wire diameters, unless it is given. */
export const USUAL_BEND_RADIUS = 2;

/** Bending and direct tension at the inside of a hook whose radius is the coil's (Shigley, chapter 10). */
export function hookBendingStress(force: number, wireDiameter: number, meanDiameter: number): number {
  const index = meanDiameter / wireDiameter;
  const curvature = innerFibreFactor(index);
  return (force * (16 * curvature * index + 4)) / (Math.PI * wireDiameter * wireDiameter);
}

/** Torsion in the bend from the body into the hook (Shigley, chapter 10). Infinite if the bend leaves no inside radius. */
export function hookTorsionStress(
  force: number,
  wireDiameter: number,
  meanDiameter: number,
  bendRadius: number,
): number {
  const index = (2 * bendRadius) / wireDiameter;
  if (index <= 1) return Number.POSITIVE_INFINITY;
  return ((4 * index - 1) / (4 * index - 4)) * torsionalStress(force, wireDiameter, meanDiameter);
}
