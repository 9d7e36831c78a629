// Torsion springs that can be ordered: whole steps of outer diameter and body coils.

import type { MaterialChoice, Pair } from "@springwright/physics";
import { evaluateTorsionBody, type TorsionModel, type TorsionValues } from "@springwright/physics/internal";
import {
  bodyCoilRuler,
  type GridEvaluator,
  type GridWinding,
  gridChoicesOf,
  keptStroke,
} from "../../design/production/grid-evaluator";
import { tidy } from "../../design/production/ruler";
import { forSpring, gradeOf, type Production } from "../../design/production/settings";
import { torsionBatch } from "./batch";
import { springOf, windingOf } from "./evaluator";
import type { TorsionCase, TorsionRequirement } from "./input";
import { turned } from "./loading";
import { modelOn } from "./model";

/** The torques of a spring whose rate is not quite the one asked for. */
function torquesAt(requirement: TorsionRequirement, rate: number): Pair {
  const { torques, angles } = requirement;
  if (angles) return [rate * angles[0], rate * angles[1]];
  const stroke = keptStroke(requirement, turned);
  return stroke === undefined ? torques : [torques[0], torques[0] + rate * stroke];
}

function gridWindingOf(requirement: TorsionRequirement, model: TorsionModel): GridWinding<TorsionValues> {
  const springAt = (meanDiameter: number, bodyCoils: number, rate: number): TorsionValues =>
    evaluateTorsionBody(model, { meanDiameter, bodyCoils }, torquesAt(requirement, rate));
  return {
    ...windingOf(requirement, model),
    coils: bodyCoilRuler(requirement.freeAngle, requirement.coilStep),
    batch: torsionBatch(model, gradeOf(requirement)),
    // The coil decides everything: no dimension is left to choose.
    canImprove: () => false,
    bounding: (meanDiameter, coils, rate) => [springAt(meanDiameter, coils, rate)],
    choose(meanDiameter, coils, rate, judge) {
      const spring = springAt(meanDiameter, coils, rate);
      return judge(spring) ? undefined : spring;
    },
  };
}

function orderedSpringOf(
  requirement: TorsionRequirement,
  production: Production,
  material: MaterialChoice,
  found: TorsionValues,
): TorsionCase {
  const { torques: _asked, ...spring } = springOf(requirement, material, found);
  const { angles } = requirement;
  return {
    ...spring,
    meanDiameter: tidy(found.meanDiameter),
    bodyCoils: tidy(found.bodyCoils),
    ...(angles ? { angles } : { torques: [found.installedTorque, found.workingTorque] }),
    production: forSpring(production),
  };
}

export const torsionGrid = (
  requirement: TorsionRequirement,
  production: Production,
): GridEvaluator<TorsionCase, TorsionValues> => ({
  ...gridChoicesOf(requirement, turned, production),
  coiling: "cold",
  onWire: (material, wireDiameter) => gridWindingOf(requirement, modelOn(requirement, material, wireDiameter)),
  springOf: (material, found) => orderedSpringOf(requirement, production, material, found),
});
