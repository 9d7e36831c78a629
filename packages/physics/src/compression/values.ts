import { requireAbove } from "../guards";
import { materialCost } from "../materials/service";
import type { Pair } from "../quantities";
import { noLoads } from "../quantities";
import { coilDiameterTolerance } from "../tolerances/coil";
import { greatestRod, leastBore } from "../tolerances/fit";
import { DEFAULT_TOLERANCE_GRADE } from "../tolerances/grade";
import { haringxDeflection } from "./buckling";
import { pitchFromFreeLength } from "./ends";
import {
  type CompressionModel,
  type CompressionSpring,
  compressionModel,
  effectiveSeating,
  solidLength,
} from "./model";
import { coilRate, surgeFrequency } from "./stiffness";
import { stressFactors, torsionalStress } from "./stress";

/** The closed-form quantities of a compression spring. NaN marks one that needs loads or a life that were not given. */
export interface CompressionValues {
  wireDiameter: number;
  meanDiameter: number;
  outerDiameter: number;
  innerDiameter: number;
  outerDiameterAtSolid: number;
  leastBore: number;
  greatestRod: number;
  springIndex: number;
  activeCoils: number;
  totalCoils: number;
  pitch: number;
  pitchAngle: number;
  freeLength: number;
  installedLength: number;
  workingLength: number;
  solidLength: number;
  stroke: number;
  clearance: number;
  rate: number;
  installedForce: number;
  workingForce: number;
  solidForce: number;
  /** The greatest static load that meets the rule set's reserve to solid and its stress limit: a catalogue's Fn. */
  maxForce: number;
  /** The length at that load, Ln. */
  minLength: number;
  /** Before grinding. */
  mass: number;
  /** The mass in kg times the material's relative cost. */
  cost: number;
  /** The work over the stroke. */
  energy: number;
  tensileStrength: number;
  stress: number;
  solidStress: number;
  /** The lower stress of the fatigue cycle, with the fatigue method's stress correction factor. */
  installedStress: number;
  /** The upper stress of that cycle. */
  correctedStress: number;
  fatigueSafety: number;
  /** In cycles, by the finite-life table. Infinity stands for "over 10⁷", and 0 for "under 10⁴". */
  fatigueLife: number;
  /** Infinity where the spring cannot buckle. */
  bucklingSafety: number;
  surgeFrequency: number;
}

/** The quantities that a spring in compression has whatever its shape. The others need a cylinder's tolerances. */
export type WoundValues = Omit<CompressionValues, "leastBore" | "greatestRod" | "maxForce" | "minLength">;

/** The dimensions that are left to choose once the wire is known. */
export type Coil = Pick<CompressionSpring, "meanDiameter" | "activeCoils" | "freeLength" | "listedSolidLength">;

/** A coil widens as it closes (EN 13906-1). */
export const closedOuterDiameter = (d: number, D: number, pitch: number): number =>
  D + d + (0.1 * (pitch * pitch - 0.8 * pitch * d - 0.2 * d * d)) / D;

/** The greatest static deflection that leaves the rule set's reserve, which may itself be a share of the deflection. */
function usableTravel(
  { ruleSet, wireDiameter }: CompressionModel,
  { meanDiameter, activeCoils }: Coil,
  travel: number,
): number {
  const reserveAt = (workingDeflection: number): number =>
    ruleSet.leastClearance({ wireDiameter, meanDiameter, activeCoils, workingDeflection, fatigue: false });
  const fixed = reserveAt(0);
  return Math.max(0, (travel - fixed) / (1 + reserveAt(1) - fixed));
}

/** Every closed-form quantity of one spring on the model's wire. This is the inner loop of a search. */
export function evaluateCoil(model: CompressionModel, coil: Coil, forces: Pair = noLoads): CompressionValues {
  const { wireDiameter: d, wire, ends } = model;
  const { meanDiameter: D, activeCoils: n, freeLength } = coil;
  const installedForce = forces[0];
  const workingForce = forces[1];
  const index = D / d;
  const rate = coilRate(wire.shearModulus, d, D) / n;
  const pitch = pitchFromFreeLength(ends, d, n, freeLength);
  const solid = Math.max(solidLength(model, n), coil.listedSolidLength ?? 0);
  const solidForce = rate * (freeLength - solid);
  const stroke = (workingForce - installedForce) / rate;
  const workingDeflection = workingForce / rate;
  const circumference = Math.PI * D;
  const massPerLength = (wire.density * Math.PI * d * d) / 4;
  const stressPerForce = torsionalStress(1, d, D);
  const staticPerForce = stressFactors[model.staticFactor](index) * stressPerForce;
  const fatiguePerForce = stressFactors[model.fatigueFactor](index) * stressPerForce;
  const wahlPerForce = stressFactors.wahl(index) * stressPerForce;
  const outerDiameterAtSolid = closedOuterDiameter(d, D, pitch);
  const diameterTolerance = coilDiameterTolerance(d, D, model.toleranceGrade ?? DEFAULT_TOLERANCE_GRADE);
  const allowedStress = model.ruleSet.allowedSolidStress(wire.tensileStrength, model.material.yieldShare, d);
  const maxForce = Math.min(rate * usableTravel(model, coil, freeLength - solid), allowedStress / staticPerForce);
  const mass =
    massPerLength * (n * Math.sqrt(circumference * circumference + pitch * pitch) + ends.deadCoils * circumference);
  return {
    wireDiameter: d,
    meanDiameter: D,
    outerDiameter: D + d,
    innerDiameter: D - d,
    outerDiameterAtSolid,
    leastBore: leastBore(outerDiameterAtSolid, D, diameterTolerance),
    greatestRod: greatestRod(D - d, D, diameterTolerance),
    springIndex: index,
    activeCoils: n,
    totalCoils: n + ends.deadCoils,
    pitch,
    pitchAngle: Math.atan(pitch / circumference),
    freeLength,
    installedLength: freeLength - installedForce / rate,
    workingLength: freeLength - workingDeflection,
    solidLength: solid,
    stroke,
    clearance: freeLength - workingDeflection - solid,
    rate,
    installedForce,
    workingForce,
    solidForce,
    maxForce,
    minLength: freeLength - maxForce / rate,
    mass,
    cost: materialCost(model.material, mass),
    energy: ((installedForce + workingForce) / 2) * stroke,
    tensileStrength: wire.tensileStrength,
    stress: staticPerForce * workingForce,
    solidStress: staticPerForce * solidForce,
    installedStress: fatiguePerForce * installedForce,
    correctedStress: fatiguePerForce * workingForce,
    fatigueSafety:
      model.fatigue?.safety(fatiguePerForce * installedForce, fatiguePerForce * workingForce) ?? Number.NaN,
    fatigueLife: model.fatigue?.life(wahlPerForce * installedForce, wahlPerForce * workingForce) ?? Number.NaN,
    bucklingSafety: haringxDeflection(wire, D, freeLength, effectiveSeating(model, D)) / workingDeflection,
    surgeFrequency: surgeFrequency(rate, massPerLength * circumference * n),
  };
}

/** Every closed-form quantity of a compression spring. Throws a RangeError for one that cannot exist. */
export function evaluateCompression(spring: CompressionSpring): CompressionValues {
  requireAbove("wireDiameter", spring.wireDiameter);
  requireAbove("meanDiameter", spring.meanDiameter, spring.wireDiameter, "the wire diameter");
  requireAbove("activeCoils", spring.activeCoils);
  const model = compressionModel(spring, spring.wireDiameter);
  requireAbove(
    "freeLength",
    spring.freeLength,
    solidLength(model, spring.activeCoils) * (1 - 1e-9),
    "the solid length",
  );
  return evaluateCoil(model, spring, spring.forces);
}
