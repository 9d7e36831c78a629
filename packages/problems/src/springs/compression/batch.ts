// How compression springs vary in a batch.

import {
  type CompressionModel,
  type CompressionValues,
  coilRate,
  evaluateCoil,
  type Pair,
} from "@springwright/physics";
import {
  compressionTolerances,
  DEFAULT_TOLERANCE_GRADE,
  effectiveSeating,
  outsideToleranceScope,
  rateTolerance,
} from "@springwright/physics/internal";
import type { Batch, Corner } from "../../design/production/corners";
import type { Tolerances } from "../../design/production/tolerances";
import { isSurgeQuantity } from "../../design/surge/quantities";
import type { CompressionCase } from "./input";
import { surgeOf } from "./surge";
import { beamValueOf, type Surroundings } from "./vibration";
import { woundCylinder } from "./wound";

/**
 * The wire at a corner. The maker keeps the rate in tolerance whatever the other errors are; here that scales both
 * moduli.
 */
function modelAtCorner(
  model: CompressionModel,
  spring: CompressionValues,
  tolerances: Tolerances,
  corner: Corner,
  meanDiameter: number,
): CompressionModel {
  const { wire } = model;
  const wireDiameter = spring.wireDiameter + corner.wire * tolerances.wireDiameter;
  const rate = spring.rate * (1 + corner.rate * rateTolerance(tolerances.grade));
  const scale = (rate * spring.activeCoils) / coilRate(wire.shearModulus, wireDiameter, meanDiameter);
  return {
    ...model,
    wireDiameter,
    wire: { ...wire, youngsModulus: scale * wire.youngsModulus, shearModulus: scale * wire.shearModulus },
    // The solid length uses the greater of the user's wire tolerance and the table's.
    wireTolerance: Math.max(0, model.wireTolerance - tolerances.wireDiameter),
    seating: effectiveSeating(model, spring.meanDiameter),
    housing: undefined,
  };
}

export function compressionBatch(
  model: CompressionModel,
  surroundings: Surroundings & Pick<CompressionCase, "listedSolidLength">,
): Batch<CompressionValues> {
  const { listedSolidLength } = surroundings;
  return {
    standard: "EN 15800",
    outsideScope: (spring) => outsideToleranceScope(spring, spring.freeLength),
    tolerancesOf: (spring) =>
      compressionTolerances(model.material, spring, model.toleranceGrade ?? DEFAULT_TOLERANCE_GRADE),
    cornerOf(spring, tolerances, corner, beamQuantities) {
      const { activeCoils, installedLength, workingLength } = spring;
      const meanDiameter = spring.meanDiameter + corner.diameter * tolerances.meanDiameter;
      const freeLength = spring.freeLength + corner.position * Number(tolerances.freeLength);
      const rate = spring.rate * (1 + corner.rate * rateTolerance(tolerances.grade));
      const forces: Pair = [
        rate * Math.max(0, freeLength - installedLength),
        rate * Math.max(0, freeLength - workingLength),
      ];
      const cornerModel = modelAtCorner(model, spring, tolerances, corner, meanDiameter);
      const values = evaluateCoil(cornerModel, { meanDiameter, activeCoils, freeLength, listedSolidLength }, forces);
      // The lengths stay as drawn even where the spring is loose, and the bore and the rod already include the
      // tolerance.
      values.installedLength = installedLength;
      values.workingLength = workingLength;
      values.stroke = spring.stroke;
      values.clearance = workingLength - values.solidLength;
      values.leastBore = spring.leastBore;
      values.greatestRod = spring.greatestRod;
      if (beamQuantities.length === 0) return values;
      const wound = woundCylinder(cornerModel, values);
      const others = beamQuantities.filter((quantity) => !isSurgeQuantity(quantity));
      const figures = others.map((quantity) => [quantity, beamValueOf(quantity, wound, surroundings)]);
      const surge = others.length < beamQuantities.length ? surgeOf(wound, surroundings).figures : {};
      return { ...values, ...Object.fromEntries(figures), ...surge };
    },
  };
}
