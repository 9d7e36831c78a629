import {
  defaults,
  evaluateVolute,
  LEAST_BLADE_ASPECT,
  type Material,
  type Pair,
  resolveMaterial,
  ruleSets,
  type VoluteValues,
  voluteCurve,
} from "@springwright/physics";
import { notes, overloadWarning, sizeWarning, steepnessWarning } from "../common-notes";
import { checksOf, publishValues } from "../limits";
import { type Message, measure, say } from "../message";
import type { Assessment, VoluteCase } from "../model";
import { voluteLimits } from "./limits";
import { voluteQuantities } from "./quantities";

function forcesOf(spring: VoluteCase): Pair | undefined {
  if (!spring.lengths) return spring.forces;
  const { forceAt } = voluteCurve(spring);
  const [installed, working] = spring.lengths.map((length) => forceAt(Math.max(0, spring.freeLength - length)));
  return [installed, working];
}

const warningsOf = (material: Material, values: VoluteValues): Message[] =>
  notes(
    sizeWarning(material, values.bladeThickness),
    overloadWarning(values),
    steepnessWarning(values.helixAngle),
    values.workingForce <= values.solidForce * (1 + 1e-9) &&
      values.clearance < 0.02 * (values.freeLength - values.solidLength) &&
      say`The working point is only ${measure(Math.max(0, values.clearance), "length")} from solid. For a reserve, limit the clearance.`,
    values.bladeWidth < LEAST_BLADE_ASPECT * values.bladeThickness * (1 - 1e-9) &&
      say`The blade's torsion formula holds for a width over ${LEAST_BLADE_ASPECT} times the thickness: this blade is outside it.`,
  );

const assumptionsOf = (spring: VoluteCase, material: Material): Message[] =>
  notes(
    spring.limits?.solidStress?.max === undefined &&
      say`The limit on solid stress is borrowed from round wire (${ruleSets[spring.rules ?? defaults.rules].title}).`,
    material.family !== "custom" &&
      say`${material.name} is a wire grade, read at a diameter equal to the blade's thickness. For strip steel, give a custom material.`,
    say`Active turns only, without friction${spring.outerRadius === undefined ? "; the turns touch (default)" : ""}. Fatigue is not checked.`,
    say`Natural frequency: the lowest axial mode, unloaded, with both ends held.`,
  );

export function assessVolute(spring: VoluteCase): Assessment<VoluteCase> {
  const material = resolveMaterial(spring.material);
  const values = evaluateVolute({ ...spring, forces: forcesOf(spring) });
  const checks = checksOf(voluteLimits(spring), values, material.yieldShare, voluteQuantities);
  return {
    ok: checks.every(({ ok }) => ok),
    buckled: false,
    spring,
    material: material.name,
    values: publishValues(values),
    checks,
    warnings: warningsOf(material, values),
    assumptions: assumptionsOf(spring, material),
  };
}
