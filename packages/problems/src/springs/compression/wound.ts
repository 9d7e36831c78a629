import type { AnyHelix, Helix } from "@springwright/dynamics";
import { type CompressionModel, type CompressionValues, haringxDeflection, type Seating } from "@springwright/physics";
import type { WoundValues } from "@springwright/physics/internal";

/** A spring of round wire in compression, of any shape, with its closed forms. The notes and the beam model start here. */
export interface Wound<H extends AnyHelix = AnyHelix> {
  model: CompressionModel;
  values: WoundValues & Partial<CompressionValues>;
  /** The figures of the place that is worst in fatigue. */
  worstInFatigue: CompressionValues;
  helix: H;
  /** The closed-form buckling safety that it would have with another seating. */
  bucklingSafetyOn: (seating: Seating) => number;
}

export function woundCylinder(model: CompressionModel, values: CompressionValues): Wound<Helix> {
  const { wireDiameter, meanDiameter, activeCoils, pitch, freeLength, workingForce, rate } = values;
  const { youngsModulus, shearModulus, density } = model.wire;
  return {
    model,
    values,
    worstInFatigue: values,
    helix: { wireDiameter, meanDiameter, activeCoils, pitch, youngsModulus, shearModulus, density },
    bucklingSafetyOn: (seating) =>
      haringxDeflection(model.wire, meanDiameter, freeLength, seating) / (workingForce / rate),
  };
}
