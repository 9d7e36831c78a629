// From the variables of a search to the cone that has the travel asked for. The small diameter and the gap between the
// coils are solved for, so every cone that a search meets has the right stroke, rate or lengths.
import type { CompressionModel } from "@springwright/physics";
import { complianceOf, openCoils, type Run, runTravel, softnessOf } from "@springwright/physics/internal";
import { findCrossing } from "../../design/search/roots";
import { LEAST_INDEX } from "../../design/search/wire";
import type { ConicalRequirement } from "./input";

/** What is left to choose of a cone, once its wire is known. */
export interface ConeChoice {
  coils: number;
  /** 0 is a cylinder, and at 1 the coils just nest. Beyond that, it is the radial step of a turn in wire diameters. */
  taper: number;
  /** The travel that is left under the working force. A requirement's lengths decide it instead. */
  reserve: number;
  /** The stroke, or the first rate if the requirement gives that. */
  travel: number;
}

export interface Cone {
  coils: number;
  pitch: number;
  meanDiameter: readonly [large: number, small: number];
}

/** The small end is sought up to this spring index. */
const WIDEST_INDEX = 300;

/**
 * Small relative distances from the point at which coils just nest, on either side. They keep rounding from changing
 * whether the coils nest.
 */
const EDGE = { nested: 1e-9, stacked: 1e-3 };

/** Up to nesting, the taper is the angle of the line between two coils that touch. So both figures are smooth in it. */
function stepAndStack(taper: number, wireDiameter: number): [step: number, closedPitch: number] {
  if (taper >= 1) return [wireDiameter * taper * (1 + EDGE.nested), 0];
  const angle = taper * (Math.PI / 2 - EDGE.stacked);
  return [wireDiameter * Math.sin(angle), wireDiameter * Math.cos(angle)];
}

/** Sets the gap at which `reserve` is left under a force. That is convex in the gap, so Newton's method comes from above. */
function leaveReserve(run: Run, force: number, reserve: number, extraPitches: number): void {
  const pitches = run.coils + extraPitches;
  run.gap = (reserve + force * complianceOf(run.softness, run.coils, run.narrowest, run.widest)) / pitches;
  for (let step = 0; step < 60; step++) {
    const excess = pitches * run.gap - runTravel(run, force) - reserve;
    if (excess <= 1e-14 * pitches * run.gap) return;
    run.gap -= excess / (openCoils(run, force) + extraPitches);
  }
}

/** The cone, and how far it is from the travel asked for. It has that travel if none of `misses` is above zero. */
export function windCone(
  { forces, lengths, rate }: ConicalRequirement,
  { wireDiameter: d, wire, ends }: CompressionModel,
  { coils, taper, reserve, travel }: ConeChoice,
): { cone: Cone; misses: number[] } {
  const [step, closedPitch] = stepAndStack(taper, d);
  const left = lengths ? lengths[1] - (coils + ends.extraPitches) * closedPitch - ends.extraWires * d : reserve;
  const softness = softnessOf(d, wire.shearModulus);
  const run: Run = { coils, pitch: 0, start: 0, end: 0, narrowest: 0, widest: 0, gap: 0, softness };
  const setIndex = (logIndex: number): void => {
    run.narrowest = d * Math.exp(logIndex);
    run.widest = run.narrowest + 2 * coils * step;
    leaveReserve(run, forces[1], Math.max(left, 1e-6 * d), ends.extraPitches);
  };
  const tooSoft = (logIndex: number): number => {
    setIndex(logIndex);
    if (rate !== undefined) return Math.log(travel * complianceOf(softness, coils, run.narrowest, run.widest));
    return Math.log(Math.max(1e-30, runTravel(run, forces[1]) - runTravel(run, forces[0])) / travel);
  };
  const [tight, wide] = [LEAST_INDEX, WIDEST_INDEX].map(Math.log).map((at) => ({ at, margin: tooSoft(at) }));
  setIndex(tight.margin >= 0 ? tight.at : wide.margin <= 0 ? wide.at : findCrossing(tooSoft, wide, tight, 1e-13));
  return {
    cone: { coils, pitch: run.gap + closedPitch, meanDiameter: [run.widest, run.narrowest] },
    misses: [tight.margin, -wide.margin, Math.asinh(1e-6 - left / d)],
  };
}
