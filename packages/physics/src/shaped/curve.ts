// The lengths of a conical or a variable spring, and its force against its deflection. The ends add the same length as
// on a cylinder, so one uniform section has a compression spring's figures.
import type { EndType } from "../compression/ends";
import { type CompressionModel, solidLength } from "../compression/model";
import {
  type CoilSection,
  closedPitch,
  closingCoils,
  closingForce,
  forceAtTravel,
  ROUNDING,
  type Run,
  radialStep,
  storedEnergy,
  sumOver,
  travelUnder,
} from "./closing";

/** The dimensions of a conical or a variable spring that are left to choose once the wire is known. */
export interface ShapedCoil {
  /** The active coils, from the fixed end up. */
  sections: readonly CoilSection[];
  /** The solid length that a maker lists. It is used if it is longer than the computed one. */
  listedSolidLength?: number;
}

export interface ShapedCurve {
  runs: readonly Run[];
  freeLength: number;
  solidLength: number;
  /** The travel of the active coils, and the forces at which their first and their last slice close. */
  activeTravel: number;
  firstContactForce: number;
  lastContactForce: number;
  /** The last contact force, changed in proportion where the ends make the travel differ from that of the active coils. */
  solidForce: number;
}

export function shapedFreeLength(ends: EndType, wireDiameter: number, sections: readonly CoilSection[]): number {
  const active = sections.reduce((sum, { coils, pitch }) => sum + coils * pitch, 0);
  const endPitch = (sections[0].pitch + sections[sections.length - 1].pitch) / 2;
  return active + ends.extraPitches * endPitch + ends.extraWires * wireDiameter;
}

export function shapedCurve(model: CompressionModel, { sections, listedSolidLength = 0 }: ShapedCoil): ShapedCurve {
  const { wireDiameter, wireTolerance, wire, ends } = model;
  const runs = closingCoils(sections, wireDiameter, wire.shearModulus);
  const stacked = sumOver(runs, (run) => run.coils * closedPitch(wireDiameter + wireTolerance, radialStep(run)));
  const freeLength = shapedFreeLength(ends, wireDiameter, sections);
  const solid = Math.max(stacked + solidLength(model, 0), listedSolidLength);
  const activeTravel = sumOver(runs, ({ coils, gap }) => coils * gap);
  let [firstContactForce, lastContactForce] = [Number.POSITIVE_INFINITY, 0];
  for (const run of runs) {
    if (run.gap > 0) firstContactForce = Math.min(firstContactForce, closingForce(run, run.widest));
    lastContactForce = Math.max(lastContactForce, closingForce(run, run.narrowest));
  }
  const solidForce = (lastContactForce * (freeLength - solid)) / activeTravel;
  return { runs, freeLength, solidLength: solid, activeTravel, firstContactForce, lastContactForce, solidForce };
}

/**
 * Above the force that closes the last slice, the figures are extrapolated in proportion to the force, as for a
 * cylinder. This is the factor.
 */
export const overload = ({ lastContactForce }: ShapedCurve, force: number): number =>
  Math.max(1, force / lastContactForce);

export function deflectionUnder(curve: ShapedCurve, force: number): number {
  const travel = curve.freeLength - curve.solidLength;
  if (force >= curve.solidForce) return (travel * force) / curve.solidForce;
  return Math.min(travel, overload(curve, force) * travelUnder(curve.runs, force));
}

export function forceAtDeflection(curve: ShapedCurve, deflection: number): number {
  const travel = curve.freeLength - curve.solidLength;
  if (deflection >= travel * (1 - ROUNDING / 1000)) return (curve.solidForce * deflection) / travel;
  if (deflection >= curve.activeTravel) return (curve.lastContactForce * deflection) / curve.activeTravel;
  return forceAtTravel(curve.runs, deflection);
}

export function energyUnder(curve: ShapedCurve, force: number): number {
  const beyond = ((overload(curve, force) ** 2 - 1) * curve.lastContactForce * curve.activeTravel) / 2;
  return sumOver(curve.runs, (run) => storedEnergy(run, force)) + beyond;
}
