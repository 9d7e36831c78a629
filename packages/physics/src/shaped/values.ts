import type { CompressionModel } from "../compression/model";
import { stressFactors, torsionalStress } from "../compression/stress";
import { type CompressionValues, closedOuterDiameter, evaluateCoil, type WoundValues } from "../compression/values";
import { materialCost } from "../materials/service";
import type { Pair } from "../quantities";
import { noLoads } from "../quantities";
import { bucklingSafetyOf, type Column, weakestColumns } from "./buckling";
import {
  closingForce,
  complianceUnder,
  contactDiameter,
  openCoils,
  type Run,
  radialStep,
  sumOver,
  turnsOf,
} from "./closing";
import { deflectionUnder, energyUnder, overload, type ShapedCurve } from "./curve";

/**
 * The closed-form quantities of a conical or a variable spring. `meanDiameter` and `pitch` are averages over the active
 * coils, and `springIndex` is the narrowest coil's. Stresses and the pitch angle are those of the worst place.
 */
export interface ShapedValues extends WoundValues {
  largeMeanDiameter: number;
  largeOuterDiameter: number;
  largeInnerDiameter: number;
  smallMeanDiameter: number;
  smallOuterDiameter: number;
  smallInnerDiameter: number;
  /** The radial gap between one coil and the next, where the taper is steepest. Under zero, they cannot nest. */
  nestingGap: number;
  leastPitch: number;
  greatestPitch: number;
  largeSpringIndex: number;
  /** The slope of the force curve at the working force. `rate` is its first slope. */
  workingRate: number;
  firstContactForce: number;
  /** The active coils that have not closed under the working force. */
  openCoils: number;
}

/** The force that the slice with this diameter carries. It stops rising once the slice has closed. */
const carried = (curve: ShapedCurve, run: Run, diameter: number, force: number): number =>
  Math.min(force, overload(curve, force) * closingForce(run, diameter));

/** Stress rises with the diameter in open coils, and falls with it in closed ones. So it peaks where they meet. */
function greatestStress({ wireDiameter, staticFactor }: CompressionModel, curve: ShapedCurve, force: number): number {
  return greatest(curve.runs, (run) => {
    const diameter = contactDiameter(run, force);
    const stress = torsionalStress(carried(curve, run, diameter, force), wireDiameter, diameter);
    return stressFactors[staticFactor](diameter / wireDiameter) * stress;
  });
}

/** For each run that can deflect, the slice with the widest cycle of stress, as a cylinder of one turn. */
export function hardestSlices(model: CompressionModel, curve: ShapedCurve, forces: Pair): CompressionValues[] {
  const live = curve.runs.filter(({ gap }) => gap > 0);
  return live.map((run) => {
    const meanDiameter = Number.isNaN(forces[1]) ? run.widest : contactDiameter(run, forces[1]);
    const own: Pair = [carried(curve, run, meanDiameter, forces[0]), carried(curve, run, meanDiameter, forces[1])];
    return evaluateCoil(model, { meanDiameter, activeCoils: 1, freeLength: curve.freeLength }, own);
  });
}

/** The slice with the least fatigue safety, or without fatigue the one with the greatest stress. */
export const worstSlice = (slices: readonly CompressionValues[]): CompressionValues =>
  slices.reduce((worst, slice) => {
    const lead = slice.fatigueSafety - worst.fatigueSafety || worst.correctedStress - slice.correctedStress;
    return lead < 0 ? slice : worst;
  });

/** By Simpson's rule. */
function wireLength(run: Run): number {
  const { coils, start, end, pitch } = run;
  const across = pitch * pitch + radialStep(run) ** 2;
  const turn = (diameter: number): number => Math.sqrt((Math.PI * diameter) ** 2 + across);
  return (coils * (turn(start) + 4 * turn((start + end) / 2) + turn(end))) / 6;
}

/** The time that a wave takes along a run, over the root of the wire's mass per length. */
const transit = ({ coils, gap, start, end, softness }: Run): number =>
  gap > 0 ? (Math.sqrt(Math.PI * softness) * coils * (start * start + start * end + end * end)) / 3 : 0;

function greatest(runs: readonly Run[], figure: (run: Run) => number): number {
  let most = Number.NEGATIVE_INFINITY;
  for (const run of runs) most = Math.max(most, figure(run));
  return most;
}

/** A design whose coils just nest keeps them a trace apart, which is no gap to report. */
const withoutDust = (gap: number, wireDiameter: number): number => (gap > 0 && gap < 1e-8 * wireDiameter ? 0 : gap);

/** Every closed-form quantity of one shaped spring on the model's wire. This is the inner loop of a search. */
export function evaluateShaped(
  model: CompressionModel,
  curve: ShapedCurve,
  forces: Pair = noLoads,
  columns: readonly Column[] = weakestColumns(curve, model.seating, forces[1]),
): ShapedValues {
  const { wireDiameter: d, wire, ends } = model;
  const { runs, freeLength, solidLength, solidForce } = curve;
  const [installedForce, workingForce] = forces;
  const ifLoaded = (value: number): number => (Number.isNaN(workingForce) ? Number.NaN : value);
  const installed = ifLoaded(deflectionUnder(curve, installedForce));
  const working = ifLoaded(deflectionUnder(curve, workingForce));
  const coils = turnsOf(runs);
  const large = greatest(runs, ({ widest }) => widest);
  const small = -greatest(runs, ({ narrowest }) => -narrowest);
  const massPerLength = (wire.density * Math.PI * d * d) / 4;
  const endWire = (ends.deadCoils * Math.PI * (runs[0].start + runs[runs.length - 1].end)) / 2;
  const mass = massPerLength * (sumOver(runs, wireLength) + endWire);
  const slices = hardestSlices(model, curve, forces);
  const worst = worstSlice(slices);
  return {
    wireDiameter: d,
    largeMeanDiameter: large,
    largeOuterDiameter: large + d,
    largeInnerDiameter: large - d,
    smallMeanDiameter: small,
    smallOuterDiameter: small + d,
    smallInnerDiameter: small - d,
    nestingGap: withoutDust(greatest(runs, radialStep) - d, d),
    meanDiameter: sumOver(runs, (run) => (run.coils * (run.start + run.end)) / 2) / coils,
    outerDiameter: large + d,
    innerDiameter: small - d,
    outerDiameterAtSolid: greatest(runs, ({ widest, pitch }) => closedOuterDiameter(d, widest, Math.max(pitch, d))),
    springIndex: small / d,
    largeSpringIndex: large / d,
    activeCoils: coils,
    totalCoils: coils + ends.deadCoils,
    openCoils: ifLoaded(sumOver(runs, (run) => openCoils(run, workingForce))),
    pitch: sumOver(runs, (run) => run.coils * run.pitch) / coils,
    leastPitch: -greatest(runs, ({ pitch }) => -pitch),
    greatestPitch: greatest(runs, ({ pitch }) => pitch),
    pitchAngle: Math.atan(greatest(runs, ({ pitch, narrowest }) => pitch / (Math.PI * narrowest))),
    freeLength,
    installedLength: freeLength - installed,
    workingLength: freeLength - working,
    solidLength,
    stroke: working - installed,
    clearance: freeLength - working - solidLength,
    rate: 1 / sumOver(runs, (run) => complianceUnder(run, 0)),
    workingRate: ifLoaded(1 / sumOver(runs, (run) => complianceUnder(run, workingForce))),
    installedForce,
    workingForce,
    firstContactForce: Math.min(curve.firstContactForce, solidForce),
    solidForce,
    mass,
    cost: materialCost(model.material, mass),
    energy: energyUnder(curve, workingForce) - energyUnder(curve, installedForce),
    tensileStrength: wire.tensileStrength,
    stress: greatestStress(model, curve, workingForce),
    solidStress: greatestStress(model, curve, solidForce),
    installedStress: worst.installedStress,
    correctedStress: worst.correctedStress,
    fatigueSafety: worst.fatigueSafety,
    fatigueLife: Math.min(...slices.map(({ fatigueLife }) => fatigueLife)),
    bucklingSafety: ifLoaded(bucklingSafetyOf(model, model.seating, columns)),
    surgeFrequency: 0.5 / (Math.sqrt(massPerLength) * sumOver(runs, transit)),
  };
}
