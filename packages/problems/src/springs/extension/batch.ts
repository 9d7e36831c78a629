// How extension springs vary in a batch.
import type { ExtensionValues, Pair, Quantity } from "@springwright/physics";
import { coilRate } from "@springwright/physics";
import {
  type ExtensionModel,
  evaluateExtensionCoil,
  extensionTolerances,
  outsideToleranceScope,
  rateTolerance,
} from "@springwright/physics/internal";
import type { Batch, Corner } from "../../design/production/corners";
import type { Tolerances } from "../../design/production/tolerances";
import type { RawValues } from "../../design/verdict/limits";
import { beamValueOf, type Surroundings } from "./vibration";

/**
 * The wire at a corner. The maker keeps the rate in tolerance whatever the other errors are; here that scales both
 * moduli.
 */
function modelAtCorner(
  model: ExtensionModel,
  wireDiameter: number,
  meanDiameter: number,
  rateOfOneCoil: number,
): ExtensionModel {
  const { wire } = model;
  const scale = rateOfOneCoil / coilRate(wire.shearModulus, wireDiameter, meanDiameter);
  const moduli = { youngsModulus: scale * wire.youngsModulus, shearModulus: scale * wire.shearModulus };
  return { ...model, wireDiameter, wire: { ...wire, ...moduli } };
}

/**
 * A shorter spring has more force at the same length. The rest of the tolerance on the force is an error in the initial
 * tension.
 */
function loadsAtCorner(
  spring: ExtensionValues,
  tolerances: Tolerances,
  corner: Corner,
): { initialTension: number; forces: Pair } {
  const share = rateTolerance(tolerances.grade);
  const ofLength = spring.rate * Number(tolerances.freeLength);
  const ofForce = Number(tolerances.workingForce) - share * spring.workingForce || 0;
  const offset = Math.max(ofLength, ofForce);
  const withError = (force: number, error: number): number =>
    (1 + corner.rate * share) * Math.max(0, force - corner.position * error);
  // A stroke from the free length starts without load, whatever that length is.
  const installed = spring.installedForce === 0 ? 0 : withError(spring.installedForce, offset);
  return {
    initialTension: withError(spring.initialTension, offset - ofLength),
    forces: [installed, withError(spring.workingForce, offset)],
  };
}

export function extensionBatch(model: ExtensionModel, surroundings: Surroundings): Batch<ExtensionValues> {
  function cornerOf(
    spring: ExtensionValues,
    tolerances: Tolerances,
    corner: Corner,
    beamQuantities: readonly Quantity[],
  ): RawValues {
    const wireDiameter = spring.wireDiameter + corner.wire * tolerances.wireDiameter;
    const meanDiameter = spring.meanDiameter + corner.diameter * tolerances.meanDiameter;
    const freeLength = spring.freeLength + corner.position * Number(tolerances.freeLength);
    const rate = spring.rate * (1 + corner.rate * rateTolerance(tolerances.grade));
    const cornerModel = modelAtCorner(model, wireDiameter, meanDiameter, rate * spring.activeCoils);
    const { initialTension, forces } = loadsAtCorner(spring, tolerances, corner);
    const coil = { meanDiameter, bodyCoils: spring.bodyCoils, initialTension, freeLength };
    const values = evaluateExtensionCoil(cornerModel, coil, forces);
    const figures = beamQuantities.map((quantity) => [
      quantity,
      beamValueOf(quantity, cornerModel, values, surroundings),
    ]);
    // The lengths stay as drawn, and the bore and the rod already include the tolerance.
    values.installedLength = spring.installedLength;
    values.workingLength = spring.workingLength;
    values.stroke = spring.stroke;
    values.leastBore = spring.leastBore;
    values.greatestRod = spring.greatestRod;
    return figures.length === 0 ? values : { ...values, ...Object.fromEntries(figures) };
  }

  return {
    standard: "DIN 2097",
    outsideScope: (spring) => outsideToleranceScope(spring),
    tolerancesOf: (spring) => extensionTolerances(model.material, spring, model.toleranceGrade),
    cornerOf,
  };
}
