import { defaults, LEAST_BLADE_ASPECT, type Material, ruleSets, type VoluteValues } from "@springwright/physics";
import { presetAssumptions, presetWarning } from "../../design/conditions/presetting";
import { type Message, measure, notes, say } from "../../design/text/message";
import { sizeWarning, steepnessWarning } from "../../design/verdict/warnings";
import type { VoluteCase } from "./input";

export const voluteWarnings = (spring: VoluteCase, material: Material, values: VoluteValues): Message[] =>
  notes(
    sizeWarning(material, values.bladeThickness),
    presetWarning(spring),
    steepnessWarning(values.helixAngle),
    values.workingForce <= values.solidForce * (1 + 1e-9) &&
      values.clearance < 0.02 * (values.freeLength - values.solidLength) &&
      say`The working point is only ${measure(Math.max(0, values.clearance), "length")} from solid. For more, add a limit on the reserve to solid (clearance).`,
    values.bladeWidth < LEAST_BLADE_ASPECT * values.bladeThickness * (1 - 1e-9) &&
      say`The blade's torsion formula holds for a width over ${LEAST_BLADE_ASPECT} times the thickness. This blade is narrower, so its figures are estimates.`,
  );

export const voluteAssumptions = (spring: VoluteCase, material: Material, values: VoluteValues): Message[] =>
  notes(
    spring.limits?.solidStress?.max === undefined &&
      say`The limit on solid stress is the one for round wire (${ruleSets[spring.rules ?? defaults.rules].title}).`,
    material.family !== "custom" &&
      say`${material.name} is a wire grade, read at a diameter equal to the blade's thickness. For strip steel, give a custom material.`,
    ...presetAssumptions(spring, material, values),
    say`Active turns only, without friction${spring.outerRadius === undefined ? "; the turns touch (default)" : ""}. Fatigue is not checked.`,
    say`End turns add to the outer diameter and the mass. The energy is that from free to solid.`,
    say`Natural frequency: the lowest axial mode, unloaded, with both ends held.`,
  );
