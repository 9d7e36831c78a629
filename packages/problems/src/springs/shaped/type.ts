import { needsBeamModel } from "../../design/verdict/limits";
import { camAdvice } from "../compression/cam-advice";
import { stressCycleOf } from "../compression/charts";
import { evaluateWound } from "../compression/evaluate";
import { unavailableInCompression } from "../compression/faults";
import type { CompressionNeeds } from "../compression/input";
import { compressionObstacles } from "../compression/obstacles";
import { responseOf } from "../compression/surge";
import { beamFrom } from "../compression/vibration";
import type { AnyRequirement, AnySpring } from "../inputs";
import type { SpringType } from "../spring-type";
import type { CoilOf, ShapedSettings } from "./input";
import { shapedLimits, shapedNecessities } from "./limits";
import { shapedLoadCurve } from "./load-curve";
import { shapeAssumptions, shapeWarnings } from "./notes";
import { characteristicOf, type WoundShape, woundCase } from "./wound";

type OwnParts =
  "description" | "complete" | "springFaults" | "requirementFaults" | "search" | "coilEvaluator" | "searchAssumptions";

/** The parts of a type that follow from its sections. `frontPoints` is for a search without the beam model. */
export function shapedParts<S extends AnySpring & ShapedSettings, R extends AnyRequirement & CompressionNeeds>(
  coilOf: CoilOf<S>,
  frontPoints: number,
): Omit<SpringType<S, R>, OwnParts> {
  const woundOf = (spring: S): WoundShape => woundCase(spring, coilOf(spring));
  return {
    unavailable: unavailableInCompression,

    characteristic: (spring) => characteristicOf(woundOf(spring).curve),
    closedForms: (spring) => woundOf(spring).values,
    evaluate(spring, vibration) {
      const wound = woundOf(spring);
      const evaluation = evaluateWound(wound, spring, vibration);
      evaluation.warnings.push(...shapeWarnings(wound));
      evaluation.assumptions.push(...shapeAssumptions);
      return evaluation;
    },
    limitsOf: shapedLimits,
    necessities: shapedNecessities,

    obstacles: (requirement, tryWith) => [
      ...compressionObstacles(requirement, tryWith, shapedLimits(requirement)),
      ...camAdvice(requirement, tryWith),
    ],
    frontPoints: (requirement, objectives) =>
      needsBeamModel([...shapedLimits(requirement), ...objectives]) ? frontPoints / 4 : frontPoints,

    loadCurve: (spring) => shapedLoadCurve(woundOf(spring)),
    stressCycle: (spring) => stressCycleOf(woundOf(spring), spring),
    beam: (spring, state) => beamFrom(woundOf(spring), spring, state),
    underCam: (spring) => responseOf(woundOf(spring), spring),
  };
}
