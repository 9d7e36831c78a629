import {
  type CompressionModel,
  type CompressionValues,
  coilRate,
  compressionModel,
  type MaterialChoice,
  meanDiameterForRate,
} from "@springwright/physics";
import { housingJumps } from "../../design/input/housing";
import { pushed } from "../../design/input/loads";
import type { CoilEvaluator, Winding } from "../../design/search/evaluator";
import { rateRange } from "../../design/search/rates";
import type { Limit } from "../../design/verdict/limits";
import { endsFor, endTypeIn, THICKEST_UNGROUND } from "./ends";
import { winderFor } from "./free-length";
import type { CompressionCase, CompressionNeeds, CompressionRequirement, CompressionSettings } from "./input";
import { searchBeam } from "./vibration";
import { woundCylinder } from "./wound";

export const modelOn = (
  requirement: CompressionNeeds,
  material: MaterialChoice,
  wireDiameter: number,
): CompressionModel =>
  compressionModel({ ...requirement, material, ends: endsFor(requirement.ends, wireDiameter) }, wireDiameter);

/** The relation between the rate, the coils and the diameter of a cylindrical spring on one wire. */
export function cylinderOn({
  wireDiameter: d,
  material,
  wire: { shearModulus },
}: CompressionModel): Omit<Winding, "wind" | "beam"> {
  return {
    wireDiameter: d,
    material,
    coilsAt: (meanDiameter, rate) => coilRate(shearModulus, d, meanDiameter) / rate,
    rateAt: (meanDiameter, coils) => coilRate(shearModulus, d, meanDiameter) / coils,
    diameterAt: (coils, rate) => meanDiameterForRate(shearModulus, d, coils, rate),
  };
}

export function windingOf(
  requirement: CompressionRequirement,
  model: CompressionModel,
  limits: readonly Limit[],
): Winding<CompressionValues> {
  const { forces, lengths } = requirement;
  const wind = winderFor(model, lengths, limits);
  return {
    ...cylinderOn(model),
    wind: (meanDiameter, coils, rate) => wind(meanDiameter, coils, rate, forces),
    jumps: housingJumps(requirement, limits, model.wireDiameter),
    beam: searchBeam((values) => woundCylinder(model, values), requirement),
  };
}

/** What a designed spring takes over from its requirement. The keys that give its travel must be left out first. */
export function settingsOf<R extends CompressionNeeds>(
  requirement: R,
  material: MaterialChoice,
  wireDiameter: number,
): Omit<R, keyof CompressionNeeds> & CompressionSettings & { wireDiameter: number } {
  const { wires, coilStep, minimize, maximize, ...carried } = requirement;
  const ends = endsFor(requirement.ends, wireDiameter);
  return { ...(carried as R), material, ...(ends && { ends }), wireDiameter };
}

export function springOf(
  { stroke, rate, lengths, ...requirement }: CompressionRequirement,
  material: MaterialChoice,
  { wireDiameter, meanDiameter, activeCoils, freeLength }: CompressionValues,
): CompressionCase {
  return { ...settingsOf(requirement, material, wireDiameter), meanDiameter, activeCoils, freeLength };
}

/** The wires and the counts of coils that a requirement allows. */
export function choicesOf(
  requirement: CompressionNeeds,
): Pick<CoilEvaluator, "material" | "wires" | "coiling" | "coils" | "coilGrid" | "bandEnds" | "isUnderCam"> {
  const { material, wires, coilStep: step, ends, coiling } = requirement;
  return {
    material,
    wires,
    coiling,
    coils: "activeCoils",
    isUnderCam: Boolean(requirement.motion),
    coilGrid: (grade) =>
      step ? { step, offset: -endTypeIn({ ...requirement, material: grade }).deadCoils } : undefined,
    bandEnds: ends ? [] : [THICKEST_UNGROUND],
  };
}

export function compressionEvaluator(
  requirement: CompressionRequirement,
): CoilEvaluator<CompressionCase, CompressionValues> {
  return {
    ...choicesOf(requirement),
    rates: rateRange(requirement, pushed),
    onWire: (grade, wireDiameter, limits) => windingOf(requirement, modelOn(requirement, grade, wireDiameter), limits),
    springOf: (grade, found) => springOf(requirement, grade, found),
  };
}
