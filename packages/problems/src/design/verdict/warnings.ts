// The warnings that several types of spring share.
import { defaults, isMadeIn, type Material } from "@springwright/physics";
import { type Message, measure, say } from "../text/message";

export const sizeRange = ({ diameters }: Material): Message =>
  say`${measure(diameters.min, "length")} to ${measure(diameters.max, "length")}`;

/** A range may be the rounded metric form of inch sizes: 9.5 mm for 3/8 in. */
const RANGE_ROUNDING = 0.005;

export const sizeWarning = (material: Material, size: number): Message | false =>
  !isMadeIn(material, size) &&
  !isMadeIn(material, size * (1 - RANGE_ROUNDING)) &&
  say`${material.name} is made from ${sizeRange(material)} only: its strength at ${measure(size, "length")} is extrapolated.`;

export const steepnessWarning = (helixAngle: number): Message | false =>
  helixAngle > defaults.pitchAngle * (1 + 1e-9) &&
  say`The formulas assume a small pitch angle, and are less accurate above ${measure(defaults.pitchAngle, "angle")}.`;

export const lowIndexWarning = (springIndex: number): Message | false =>
  springIndex < 4 * (1 - 1e-9) &&
  say`Below a spring index of 4 the wire is hard to coil, and the stress correction factors are less accurate.`;
