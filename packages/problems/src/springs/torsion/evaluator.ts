import type { MaterialChoice } from "@springwright/physics";
import {
  angularRateOf,
  bodyCoilsForRate,
  bodyDiameterForRate,
  evaluateTorsionBody,
  type TorsionModel,
  type TorsionValues,
} from "@springwright/physics/internal";
import { coilGridFor } from "../../design/input/coil-angle";
import type { CoilEvaluator, Winding } from "../../design/search/evaluator";
import { rateRange } from "../../design/search/rates";
import type { TorsionCase, TorsionRequirement } from "./input";
import { turned } from "./loading";
import { modelOn } from "./model";

export function windingOf(requirement: TorsionRequirement, model: TorsionModel): Winding<TorsionValues> {
  const d = model.wireDiameter;
  return {
    wireDiameter: d,
    material: model.material,
    coilsAt: (meanDiameter, rate) => bodyCoilsForRate(model, meanDiameter, rate),
    rateAt: (meanDiameter, coils) => angularRateOf(model, meanDiameter, coils),
    // If the legs alone are too soft, a coil without a hole is returned, which fails on its spring index.
    diameterAt: (coils, rate) => Math.max(d / 2, bodyDiameterForRate(model, coils, rate)),
    wind: (meanDiameter, bodyCoils) => evaluateTorsionBody(model, { meanDiameter, bodyCoils }, requirement.torques),
  };
}

export function springOf(requirement: TorsionRequirement, material: MaterialChoice, found: TorsionValues): TorsionCase {
  const { angularStroke, angularRate, angles, wires, coilStep, minimize, maximize, ...carried } = requirement;
  const { wireDiameter, meanDiameter, bodyCoils } = found;
  return { ...carried, material, wireDiameter, meanDiameter, bodyCoils };
}

export function torsionEvaluator(requirement: TorsionRequirement): CoilEvaluator<TorsionCase, TorsionValues> {
  return {
    material: requirement.material,
    wires: requirement.wires,
    coiling: "cold",
    rates: rateRange(requirement, turned),
    coils: "bodyCoils",
    coilGrid: () => coilGridFor(requirement.freeAngle, requirement.coilStep),
    onWire: (grade, wireDiameter) => windingOf(requirement, modelOn(requirement, grade, wireDiameter)),
    springOf: (grade, found) => springOf(requirement, grade, found),
  };
}
