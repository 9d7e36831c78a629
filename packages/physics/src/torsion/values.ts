import { angleOfCoils } from "../coil-angle";
import { TURN } from "../constants";
import { materialCost } from "../materials/service";
import type { Pair } from "../quantities";
import { noLoads } from "../quantities";
import { straightLength } from "./legs";
import type { TorsionModel } from "./model";
import { activeCoilsOf, angularRateOf } from "./stiffness";
import { bendingStress, innerFibreFactor } from "./stress";

/** The quantities of a torsion spring. NaN marks one that needs loads, legs or a life that were not given. */
export interface TorsionValues {
  wireDiameter: number;
  meanDiameter: number;
  outerDiameter: number;
  innerDiameter: number;
  springIndex: number;
  bodyCoils: number;
  activeCoils: number;
  bodyLength: number;
  freeAngle: number;
  loadedInnerDiameter: number;
  loadedBodyLength: number;
  arborDiameter: number;
  greatestRod: number;
  leastBore: number;
  angularRate: number;
  installedAngle: number;
  workingAngle: number;
  angularStroke: number;
  maxAngle: number;
  installedTorque: number;
  workingTorque: number;
  maxTorque: number;
  /** On the shorter leg, at the working torque. */
  legForce: number;
  mass: number;
  /** The mass in kg times the material's relative cost. */
  cost: number;
  /** The work over the stroke. */
  energy: number;
  tensileStrength: number;
  stress: number;
  fatigueSafety: number;
  surgeFrequency: number;
}

/** The dimensions that are left to choose once the wire is known. */
export interface TorsionBody {
  meanDiameter: number;
  bodyCoils: number;
}

/** The play that a coil needs on its arbor and in its bore, as a share of its diameter. */
export const ARBOR_PLAY = 0.1;

/** The body's coils under load, over its coils when free. Its wire keeps its length, so its diameter changes inversely. */
export function windUp({ direction }: TorsionModel, activeCoils: number, angle: number): number {
  const share = angle / (TURN * activeCoils);
  // A real coil would break long before it is unwound this far.
  return direction === "closing" ? 1 + share : Math.max(1e-3, 1 - share);
}

/** Every quantity of one spring on the model's wire. This is the inner loop of a search. */
export function evaluateTorsionBody(model: TorsionModel, body: TorsionBody, torques: Pair = noLoads): TorsionValues {
  const { wireDiameter: d, wire, legs, legStyle } = model;
  const { meanDiameter: D, bodyCoils: n } = body;
  const installedTorque = torques[0];
  const workingTorque = torques[1];
  const index = D / d;
  const activeCoils = activeCoilsOf(model, D, n);
  const rate = angularRateOf(model, D, n);
  const workingAngle = workingTorque / rate;
  const angularStroke = (workingTorque - installedTorque) / rate;

  const staticPerTorque = model.ruleSet.staticFactor[model.direction](index) * bendingStress(1, d);
  const fatiguePerTorque = innerFibreFactor(index) * bendingStress(1, d);
  const maxTorque = model.allowedStress / staticPerTorque;

  const pitch = d + model.coilGap;
  const bodyLength = n * pitch + d;
  const wound = windUp(model, activeCoils, workingAngle);
  // A spring without loads must fit at any torque that it can take.
  const loadedDiameter = D / (Number.isNaN(wound) ? windUp(model, activeCoils, maxTorque / rate) : wound);
  const arborDiameter = (1 - ARBOR_PLAY) * (Math.min(D, loadedDiameter) - d);

  const circumference = Math.PI * D;
  const legWire = straightLength(legStyle, legs[0], D) + straightLength(legStyle, legs[1], D);
  const wireLength = n * Math.sqrt(circumference * circumference + pitch * pitch) + legWire;
  const shorterLeg = Math.min(legs[0] || legs[1], legs[1] || legs[0]);
  const mass = ((wire.density * Math.PI * d * d) / 4) * wireLength;
  return {
    wireDiameter: d,
    meanDiameter: D,
    outerDiameter: D + d,
    innerDiameter: D - d,
    springIndex: index,
    bodyCoils: n,
    activeCoils,
    bodyLength,
    freeAngle: angleOfCoils(n),
    loadedInnerDiameter: D / wound - d,
    loadedBodyLength: Math.max(bodyLength, d * (n * wound + 1)),
    arborDiameter,
    greatestRod: arborDiameter,
    leastBore: (1 + ARBOR_PLAY) * (Math.max(D, loadedDiameter) + d),
    angularRate: rate,
    installedAngle: installedTorque / rate,
    workingAngle,
    angularStroke,
    maxAngle: maxTorque / rate,
    installedTorque,
    workingTorque,
    maxTorque,
    legForce: shorterLeg > 0 ? workingTorque / shorterLeg : Number.NaN,
    mass,
    cost: materialCost(model.material, mass),
    energy: ((installedTorque + workingTorque) / 2) * angularStroke,
    tensileStrength: wire.tensileStrength,
    stress: staticPerTorque * workingTorque,
    fatigueSafety:
      model.fatigueSafety?.(fatiguePerTorque * installedTorque, fatiguePerTorque * workingTorque) ?? Number.NaN,
    surgeFrequency: (d / (4 * Math.PI * D * D * n)) * Math.sqrt(wire.youngsModulus / wire.density),
  };
}
