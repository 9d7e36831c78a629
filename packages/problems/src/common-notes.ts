import { defaults, isMadeIn, type Material } from "@springwright/physics";
import { type Message, measure, say } from "./message";

/** The notes whose conditions hold. */
export const notes = (...candidates: (Message | false | undefined)[]): Message[] =>
  candidates.filter((note): note is Message => Boolean(note));

export const sizeRange = ({ diameters }: Material): Message =>
  say`${measure(diameters.min, "length")} to ${measure(diameters.max, "length")}`;

export const sizeWarning = (material: Material, size: number): Message | false =>
  !isMadeIn(material, size) &&
  say`${material.name} is made from ${sizeRange(material)} only: its strength at ${measure(size, "length")} is extrapolated.`;

export const overloadWarning = (values: { workingForce: number; solidForce: number }): Message | false =>
  values.workingForce > values.solidForce * (1 + 1e-9) &&
  say`The spring goes solid at ${measure(values.solidForce, "force")}, so it cannot reach its working point.`;

export const steepnessWarning = (helixAngle: number): Message | false =>
  helixAngle > defaults.pitchAngle * (1 + 1e-9) &&
  say`The formulas assume a shallow helix, and lose accuracy above ${measure(defaults.pitchAngle, "angle")}.`;
