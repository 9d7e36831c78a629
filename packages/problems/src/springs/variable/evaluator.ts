// A dual-rate spring is a cylinder with two pitches. Its first rate fixes all its coils, its second rate the coils that
// stay open, and its transition the pitch of the others. So it has one coil diameter to choose, as a cylinder has.

import { type CoilSection, type CompressionModel, type MaterialChoice, solidLength } from "@springwright/physics";
import { evaluateShaped, type ShapedValues, shapedCurve, shapedFreeLength } from "@springwright/physics/internal";
import type { CoilEvaluator, Winding } from "../../design/search/evaluator";
import { boundOf, type Limit } from "../../design/verdict/limits";
import { choicesOf, cylinderOn, modelOn, settingsOf } from "../compression/evaluator";
import { limitsOnLength, shortestFrom } from "../compression/free-length";
import { searchBeam } from "../compression/vibration";
import { woundShape } from "../shaped/wound";
import type { VariableCase, VariableRequirement } from "./input";
import { transitionForce } from "./input";

/** The open coils keep this share of their gap at the greatest force, even where no reserve to solid is asked for. */
const LEAST_RESERVE = 1e-6;

type Dimensions = Pick<ShapedValues, "meanDiameter" | "activeCoils" | "leastPitch" | "greatestPitch">;

/** The close-wound section is at the fixed end, where its closed coils do not move. */
function sectionsOf({ rates }: VariableRequirement, found: Dimensions): CoilSection[] {
  const { meanDiameter, activeCoils, leastPitch, greatestPitch } = found;
  const open = (activeCoils * rates[0]) / rates[1];
  return [
    { coils: activeCoils - open, pitch: leastPitch, meanDiameter },
    { coils: open, pitch: greatestPitch, meanDiameter },
  ];
}

function winderFor(
  requirement: VariableRequirement,
  model: CompressionModel,
  limits: readonly Limit[],
): Winding<ShapedValues>["wind"] {
  const { forces, rates } = requirement;
  const { wireDiameter, material, ends } = model;
  const { clearance, others } = limitsOnLength(limits);
  const transition = transitionForce(requirement);
  const greatestForce = Math.max(forces[1], transition);
  const deflection = transition / rates[0] + (greatestForce - transition) / rates[1];
  return (meanDiameter, activeCoils, rate) => {
    const pitchToCloseAt = (force: number): number => wireDiameter + force / (rate * activeCoils);
    const leastPitch = pitchToCloseAt(transition);
    const withPitch = (greatestPitch: number): CoilSection[] =>
      sectionsOf(requirement, { meanDiameter, activeCoils, leastPitch, greatestPitch });
    const tightest = withPitch(pitchToCloseAt(greatestForce * (1 + LEAST_RESERVE)));
    const shortest = shapedFreeLength(ends, wireDiameter, tightest);
    const pitches = tightest[1].coils + ends.extraPitches / 2;
    const withLength = (freeLength: number): ShapedValues => {
      const sections = withPitch(tightest[1].pitch + (freeLength - shortest) / pitches);
      return evaluateShaped(model, shapedCurve(model, { sections }), forces);
    };
    const known = { wireDiameter, meanDiameter, activeCoils, freeLength: deflection, workingLength: 0 };
    const reserve = Math.max(clearance ? boundOf(clearance, known, material) : 0, LEAST_RESERVE * deflection);
    const freeLength = Math.max(shortest, solidLength(model, activeCoils) + deflection + reserve);
    return shortestFrom(freeLength, withLength, others, material);
  };
}

function windingOf(
  requirement: VariableRequirement,
  model: CompressionModel,
  limits: readonly Limit[],
): Winding<ShapedValues> {
  return {
    ...cylinderOn(model),
    wind: winderFor(requirement, model, limits),
    beam: searchBeam(
      (found) => woundShape(model, { sections: sectionsOf(requirement, found) }, requirement.forces),
      requirement,
    ),
  };
}

function springOf(requirement: VariableRequirement, material: MaterialChoice, found: ShapedValues): VariableCase {
  const { rates, transition, transitionDeflection, ...needs } = requirement;
  return { ...settingsOf(needs, material, found.wireDiameter), sections: sectionsOf(requirement, found) };
}

export const dualRateEvaluator = (requirement: VariableRequirement): CoilEvaluator<VariableCase, ShapedValues> => ({
  ...choicesOf(requirement),
  rates: [requirement.rates[0], requirement.rates[0]],
  onWire: (grade, wireDiameter, limits) => windingOf(requirement, modelOn(requirement, grade, wireDiameter), limits),
  springOf: (grade, found) => springOf(requirement, grade, found),
});
