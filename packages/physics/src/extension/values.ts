import { angleOfCoils } from "../coil-angle";
import { coilRate, surgeFrequency } from "../compression/stiffness";
import { stressFactors, torsionalStress } from "../compression/stress";
import type { FatigueSafety } from "../fatigue/formulas";
import { requireAbove } from "../guards";
import { materialCost } from "../materials/service";
import type { Pair } from "../quantities";
import { noLoads } from "../quantities";
import { coilDiameterTolerance } from "../tolerances/coil";
import { greatestRod, leastBore } from "../tolerances/fit";
import type { ExtensionFatigue } from "./fatigue";
import { hookBendingStress, hookHeightRatios, hookTorsionStress } from "./hooks";
import { type ExtensionModel, type ExtensionSpring, extensionModel } from "./model";

/** The closed-form quantities of an extension spring. NaN marks one that needs loads or a life that were not given. */
export interface ExtensionValues {
  wireDiameter: number;
  meanDiameter: number;
  outerDiameter: number;
  innerDiameter: number;
  leastBore: number;
  greatestRod: number;
  springIndex: number;
  bodyCoils: number;
  activeCoils: number;
  loopAngle: number;
  bodyLength: number;
  hookHeight: number;
  hookBendRadius: number;
  freeLength: number;
  installedLength: number;
  workingLength: number;
  maxLength: number;
  stroke: number;
  travelUsed: number;
  rate: number;
  initialTension: number;
  installedForce: number;
  workingForce: number;
  /** The greatest static force within all three stress limits. */
  maxForce: number;
  mass: number;
  /** The mass in kg times the material's relative cost. */
  cost: number;
  /** The work over the stroke. */
  energy: number;
  tensileStrength: number;
  initialStress: number;
  stress: number;
  hookBendingStress: number;
  hookTorsionStress: number;
  /** The least of the body's and the hooks'. */
  fatigueSafety: number;
  surgeFrequency: number;
}

/** The dimensions that are left to choose once the wire is known. */
export type ExtensionCoil = Pick<ExtensionSpring, "meanDiameter" | "bodyCoils" | "initialTension" | "freeLength">;

export const closeWoundLength = (wireDiameter: number, coils: number): number => (coils + 1) * wireDiameter;

/** The length inside the hooks, if their height is the given one or the usual one. */
export function usualFreeLength(model: ExtensionModel, meanDiameter: number, bodyCoils: number): number {
  const { wireDiameter, hookHeight, ends } = model;
  const height = hookHeight ?? hookHeightRatios[ends] * (meanDiameter - wireDiameter);
  return closeWoundLength(wireDiameter, bodyCoils) + 2 * height;
}

const bodyStressPerForce = ({ wireDiameter, staticFactor }: ExtensionModel, meanDiameter: number): number =>
  stressFactors[staticFactor](meanDiameter / wireDiameter) * torsionalStress(1, wireDiameter, meanDiameter);

/** The force Fn at which the body reaches the rule set's stress. */
export const bodyLimitForce = (model: ExtensionModel, meanDiameter: number): number =>
  model.bodyStressLimit / bodyStressPerForce(model, meanDiameter);

/** The stress cycle at one of the places where an extension spring can fail. */
export interface PlaceCycle {
  place: "body" | "hookTorsion" | "hookBending";
  cycle: [lower: number, upper: number];
  safety: FatigueSafety;
}

/** The cycle with the least safety. The body's stress never falls below its initial stress, but a hook's does. */
export function weakestCycle(
  model: ExtensionModel,
  { torsion, bending }: ExtensionFatigue,
  { meanDiameter: D, initialTension }: ExtensionCoil,
  [lower, upper]: Pair,
): PlaceCycle {
  const d = model.wireDiameter;
  const body = stressFactors[model.fatigueFactor](D / d) * torsionalStress(1, d, D);
  const [twist, bend] = [hookTorsionStress(1, d, D, model.hookBendRadius), hookBendingStress(1, d, D)];
  const inBody: PlaceCycle["cycle"] = [body * Math.max(lower, initialTension), body * Math.max(upper, initialTension)];
  const cycles: PlaceCycle[] = [
    { place: "hookBending", cycle: [bend * lower, bend * upper], safety: bending },
    { place: "hookTorsion", cycle: [twist * lower, twist * upper], safety: torsion },
    { place: "body", cycle: inBody, safety: torsion },
  ];
  return cycles.reduce((weakest, next) => (safetyOf(next) < safetyOf(weakest) ? next : weakest));
}

const safetyOf = ({ safety, cycle }: PlaceCycle): number => safety(cycle[0], cycle[1]);

/** Every closed-form quantity of one spring on the model's wire. This is the inner loop of a search. */
export function evaluateExtensionCoil(
  model: ExtensionModel,
  coil: ExtensionCoil,
  forces: Pair = noLoads,
): ExtensionValues {
  const { wireDiameter: d, wire, permitted, hookBendRadius, fatigue } = model;
  const { meanDiameter: D, bodyCoils, initialTension } = coil;
  const installedForce = forces[0];
  const workingForce = forces[1];
  const activeCoils = bodyCoils + model.hookCoils;
  const rate = coilRate(wire.shearModulus, d, D) / activeCoils;
  const bodyLength = closeWoundLength(d, bodyCoils);
  const freeLength = coil.freeLength ?? usualFreeLength(model, D, bodyCoils);
  const hookHeight = (freeLength - bodyLength) / 2;
  // Nothing moves below the initial tension. A first force of 0 is the free state, even in a trial whose tension is negative.
  const installedTravel = installedForce === 0 ? 0 : Math.max(0, installedForce - initialTension) / rate;
  const workingTravel = Math.max(0, workingForce - initialTension) / rate;
  const stroke = workingTravel - installedTravel;
  const body = bodyStressPerForce(model, D);
  const bending = hookBendingStress(1, d, D);
  const torsion = hookTorsionStress(1, d, D, hookBendRadius);
  const maxForce = Math.min(
    permitted.stress / body,
    permitted.hookBendingStress / bending,
    permitted.hookTorsionStress / torsion,
  );
  const massPerLength = (wire.density * Math.PI * d * d) / 4;
  const circumference = Math.PI * D;
  const mass = massPerLength * (circumference * (bodyCoils + 2) + 2 * Math.max(0, hookHeight - (D - d)));
  const diameterTolerance = coilDiameterTolerance(d, D, model.toleranceGrade);
  return {
    wireDiameter: d,
    meanDiameter: D,
    outerDiameter: D + d,
    innerDiameter: D - d,
    leastBore: leastBore(D + d, D, diameterTolerance),
    greatestRod: greatestRod(D - d, D, diameterTolerance),
    springIndex: D / d,
    bodyCoils,
    activeCoils,
    loopAngle: angleOfCoils(bodyCoils),
    bodyLength,
    hookHeight,
    hookBendRadius,
    freeLength,
    installedLength: freeLength + installedTravel,
    workingLength: freeLength + workingTravel,
    maxLength: freeLength + Math.max(0, maxForce - initialTension) / rate,
    stroke,
    travelUsed: (workingTravel * rate) / Math.max(0, model.bodyStressLimit / body - initialTension),
    rate,
    initialTension,
    installedForce,
    workingForce,
    maxForce,
    mass,
    cost: materialCost(model.material, mass),
    energy: (workingForce - (rate * stroke) / 2) * stroke,
    tensileStrength: wire.tensileStrength,
    initialStress: torsionalStress(initialTension, d, D),
    stress: body * Math.max(workingForce, initialTension),
    hookBendingStress: bending * workingForce,
    hookTorsionStress: torsion * workingForce,
    fatigueSafety: fatigue && workingForce > 0 ? safetyOf(weakestCycle(model, fatigue, coil, forces)) : Number.NaN,
    surgeFrequency: surgeFrequency(rate, massPerLength * circumference * activeCoils),
  };
}

/** Every closed-form quantity of an extension spring. Throws a RangeError for one that cannot exist. */
export function evaluateExtension(spring: ExtensionSpring): ExtensionValues {
  const { wireDiameter, bodyCoils, initialTension, freeLength, hookHeight } = spring;
  requireAbove("wireDiameter", wireDiameter);
  requireAbove("meanDiameter", spring.meanDiameter, wireDiameter, "the wire diameter");
  requireAbove("bodyCoils", bodyCoils);
  if (initialTension !== 0) requireAbove("initialTension", initialTension);
  if (hookHeight !== undefined) requireAbove("hookHeight", hookHeight);
  if (freeLength !== undefined)
    requireAbove("freeLength", freeLength, closeWoundLength(wireDiameter, bodyCoils), "the body length");
  const model = extensionModel(spring, wireDiameter);
  requireAbove("hookBendRadius", model.hookBendRadius, wireDiameter / 2, "half the wire diameter");
  return evaluateExtensionCoil(model, spring, spring.forces);
}
