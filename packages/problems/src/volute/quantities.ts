import type { Quantity } from "@springwright/physics";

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
