import type { ShapedHelix } from "@springwright/dynamics";
import { type CompressionModel, compressionModel, type Pair } from "@springwright/physics";
import {
  bucklingSafetyOf,
  evaluateShaped,
  forceAtDeflection,
  hardestSlices,
  type ShapedCoil,
  type ShapedCurve,
  type ShapedValues,
  shapedCurve,
  weakestColumns,
  worstSlice,
} from "@springwright/physics/internal";
import type { Characteristic } from "../../design/input/load-faults";
import { loadsOf, pushed } from "../../design/input/loads";
import type { Wound } from "../compression/wound";
import type { ShapedSettings } from "./input";

export interface WoundShape extends Wound<ShapedHelix> {
  curve: ShapedCurve;
  values: ShapedValues;
}

export function woundShape(model: CompressionModel, coil: ShapedCoil, forces?: Pair): WoundShape {
  const curve = shapedCurve(model, coil);
  const values = evaluateShaped(model, curve, forces);
  const { wireDiameter, installedForce, workingForce } = values;
  const { youngsModulus, shearModulus, density } = model.wire;
  return {
    model,
    curve,
    values,
    worstInFatigue: worstSlice(hardestSlices(model, curve, [installedForce, workingForce])),
    helix: { wireDiameter, sections: coil.sections, youngsModulus, shearModulus, density },
    bucklingSafetyOn: (seating) =>
      forces ? bucklingSafetyOf(model, seating, weakestColumns(curve, seating, workingForce)) : Number.NaN,
  };
}

export const characteristicOf = (curve: ShapedCurve): Characteristic => ({
  freePosition: curve.freeLength,
  loadAt: (length) => forceAtDeflection(curve, Math.max(0, curve.freeLength - length)),
});

/** The closed forms of a spring, whichever way its loads are given. */
export function woundCase(spring: ShapedSettings, coil: ShapedCoil): WoundShape {
  const model = compressionModel(spring, spring.wireDiameter);
  return woundShape(model, coil, loadsOf(spring, pushed, characteristicOf(shapedCurve(model, coil)).loadAt));
}
