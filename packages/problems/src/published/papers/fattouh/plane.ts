// Fattouh, Heweidy and Elkhabeery (1984), in mm, N and MPa; the formulas from physics hold in any consistent units.

import { OptimizationError } from "@springwright/optimizers";
import { coilRate, endTypes, torsionalStress, wireSeries } from "@springwright/physics";
import type { ValuesOf } from "../../named-problem";
import { modulus, notNegative, positive, requireOrder } from "../parameters";
import { MM } from "../units";
import { FIXED_GAP, GAP_TABLE_SIZES, gapPerCoil } from "./gaps";

/** The paper has no worked example; this one is ours. */
export const planeParameters = {
  outerDiameter: positive(30, "mm", "Outer diameter"),
  installedLength: positive(100, "mm", "Initial height hi"),
  workingLength: positive(70, "mm", "Working height hw"),
  installedForce: notNegative(100, "N", "Initial load Pi"),
  workingForce: positive(250, "N", "Working load Pw"),
  allowableStress: positive(600, "MPa", "Working strength in shear"),
  shearModulus: modulus(79_300, "Shear modulus"),
  youngsModulus: modulus(206_000, "Young's modulus"),
  poissonRatio: { default: 0.3, description: "Poisson's ratio", min: 0, max: 0.5 },
  endConstant: positive(1, "", "Euler's c: 0.25 fixed-free, 1 pinned-pinned, 4 clamped-clamped"),
  bucklingSafety: positive(1.5, "", "Safety factor Ncr against buckling"),
} as const;

export type PlaneValues = ValuesOf<typeof planeParameters>;

/** The spring closes at this multiple of its working load (eq. 7). */
export const CLASH_ALLOWANCE = 1.2;
export const DEAD_COILS = endTypes["closed-ground"].deadCoils;

/** The wires for which eq. 4 (an index from 4 to 18) and table 2 hold. */
export function wireRange(values: PlaneValues): { min: number; max: number } {
  requireOrder(values, "workingLength", "below", "installedLength");
  requireOrder(values, "installedForce", "below", "workingForce");
  const min = Math.max(GAP_TABLE_SIZES.min, values.outerDiameter / 19);
  const max = Math.min(GAP_TABLE_SIZES.max, values.outerDiameter / 5);
  if (min < max) return { min, max };
  throw new OptimizationError(
    `Parameter outerDiameter is ${values.outerDiameter}; the method's wires and indices cover ` +
      `${(5 * GAP_TABLE_SIZES.min).toFixed(2)} to ${19 * GAP_TABLE_SIZES.max} mm.`,
  );
}

/** The DIN 2076 wires in that range. */
export function standardWires(values: PlaneValues): number[] {
  const { min, max } = wireRange(values);
  const sizes = wireSeries["din-2076"].map((size) => Number((size / MM).toPrecision(6)));
  return sizes.filter((size) => size >= min && size <= max);
}

/** What the method needs of one wire at the given outer diameter. */
export interface Section {
  meanDiameter: number;
  ratePerCoil: number;
  /** Eqs. 2 and 4. */
  stressPerForce: number;
  /** The load that takes the wire to the allowable stress. */
  allowableForce: number;
  /** The height that an active coil takes under the initial load, if it closes at 1.2 times the allowable load. */
  heightPerCoil: number;
  /** The least height that it may take (eq. 11). */
  leastHeightPerCoil: number;
  /** The buckling load times the active coils (eqs. 9 and 10). */
  bucklingForceOfOneCoil: number;
}

export function sectionAt(d: number, values: PlaneValues): Section {
  const { youngsModulus, poissonRatio, endConstant, workingLength } = values;
  const meanDiameter = values.outerDiameter - d;
  const index = meanDiameter / d;
  const ratePerCoil = coilRate(values.shearModulus, d, meanDiameter);
  const stressPerForce = (1.6 / index ** 0.14) * torsionalStress(1, d, meanDiameter);
  const allowableForce = values.allowableStress / stressPerForce;
  const inertia = (workingLength * d ** 4) / (64 * meanDiameter * (1 + poissonRatio / 2));
  return {
    meanDiameter,
    ratePerCoil,
    stressPerForce,
    allowableForce,
    heightPerCoil: d + (CLASH_ALLOWANCE * allowableForce - values.installedForce) / ratePerCoil,
    leastHeightPerCoil: d + gapPerCoil(d, index),
    bucklingForceOfOneCoil: (endConstant * Math.PI ** 2 * youngsModulus * inertia) / workingLength ** 2,
  };
}

/** The limits on the weight factor W = n d² at one wire diameter. */
export interface Curves {
  /** W ≥ Ws (eq. 14). Infinity where no number of coils can carry the initial load. */
  strength: number;
  /** W ≤ Wb (eq. 15). */
  buckling: number;
  /** W ≤ Wp (eq. 16). */
  proportions: number;
}

export function curvesAt(d: number, values: PlaneValues): Curves {
  const { heightPerCoil, leastHeightPerCoil, bucklingForceOfOneCoil } = sectionAt(d, values);
  const activeHeight = values.installedLength - DEAD_COILS * d;
  return {
    strength: heightPerCoil > 0 && activeHeight > 0 ? (d * d * activeHeight) / heightPerCoil : Infinity,
    buckling: (d * d * bucklingForceOfOneCoil) / (values.workingForce * values.bucklingSafety),
    proportions: (d * d * (activeHeight - FIXED_GAP)) / leastHeightPerCoil,
  };
}

/** The limits that no spring on this wire meets. Eq. 2 is among them, though the paper draws no curve for it. */
export function obstaclesAt(d: number, values: PlaneValues): string[] {
  const { strength, buckling, proportions } = curvesAt(d, values);
  return [
    ...(strength > buckling ? ["buckling"] : []),
    ...(strength > proportions ? ["proportions"] : []),
    ...(sectionAt(d, values).allowableForce < values.workingForce ? ["working stress"] : []),
  ];
}

/** The wire, among these, with the least weight factor in the area between the curves. */
export function lightestOf(wires: readonly number[], values: PlaneValues): number | undefined {
  const weight = (d: number): number => curvesAt(d, values).strength;
  return wires.filter((d) => obstaclesAt(d, values).length === 0).sort((a, b) => weight(a) - weight(b))[0];
}

export const evenlySpaced = (from: number, to: number, steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, step) => (step === steps ? to : from + ((to - from) * step) / steps));

/** The wire diameter of point A, the lightest in the area. Wp has steps, so this scans and then closes in. */
export function pointA(values: PlaneValues): number | undefined {
  const { min, max } = wireRange(values);
  const steps = 2000;
  let best = lightestOf([...evenlySpaced(min, max, steps), ...standardWires(values)], values);
  for (let reach = (max - min) / steps; best !== undefined && reach > 1e-12 * max; reach /= 10) {
    const around = evenlySpaced(Math.max(min, best - reach), Math.min(max, best + reach), 20);
    best = lightestOf([best, ...around], values);
  }
  return best;
}
