import type { Quantity } from "@springwright/physics";
import { compressionLoadPoints, type Profile } from "../profile";

export const compressionQuantities: readonly Quantity[] = [
  "wireDiameter",
  "meanDiameter",
  "outerDiameter",
  "innerDiameter",
  "outerDiameterAtSolid",
  "springIndex",
  "activeCoils",
  "totalCoils",
  "pitch",
  "pitchAngle",
  "freeLength",
  "installedLength",
  "workingLength",
  "solidLength",
  "stroke",
  "clearance",
  "rate",
  "installedForce",
  "workingForce",
  "solidForce",
  "mass",
  "energy",
  "tensileStrength",
  "stress",
  "solidStress",
  "fatigueSafety",
  "bucklingSafety",
  "surgeFrequency",
  "naturalFrequency",
  "responseAmplitude",
];

export const compressionProfile: Profile = {
  quantities: compressionQuantities,
  stock: { form: "wire", size: "wireDiameter" },
  keyDimensions: ["wireDiameter", "outerDiameter", "freeLength", "totalCoils"],
  loadPoints: compressionLoadPoints,
};
