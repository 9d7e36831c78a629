import type { Quantity } from "@springwright/physics";
import { compressionLoadPoints, type Profile } from "../profile";

/** The dimensions that define a volute spring. */
export const voluteGeometry = [
  "bladeWidth",
  "bladeThickness",
  "innerRadius",
  "outerRadius",
  "activeCoils",
  "freeLength",
] as const;

export const voluteQuantities: readonly Quantity[] = [
  ...voluteGeometry,
  "outerDiameter",
  "innerDiameter",
  "helixAngle",
  "installedLength",
  "workingLength",
  "solidLength",
  "stroke",
  "clearance",
  "rate",
  "installedForce",
  "workingForce",
  "firstContactForce",
  "solidForce",
  "mass",
  "energy",
  "tensileStrength",
  "stress",
  "solidStress",
  "naturalFrequency",
];

export const voluteProfile: Profile = {
  quantities: voluteQuantities,
  stock: { form: "strip", size: "bladeThickness" },
  keyDimensions: ["bladeThickness", "bladeWidth", "innerRadius", "activeCoils", "freeLength"],
  loadPoints: compressionLoadPoints,
};
