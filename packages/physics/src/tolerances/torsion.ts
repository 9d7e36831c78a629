import { GPA, MM, MPA } from "../constants";
import type { Material } from "../materials/material";
import type { CoilBody } from "./coil";
import { qualityFactors, type ToleranceGrade } from "./grade";
import { wireDiameterTolerance } from "./wire";

/** The tolerances of a torsion spring, each plus or minus. */
export interface TorsionTolerances {
  grade: ToleranceGrade;
  wireDiameter: number;
  meanDiameter: number;
  /** On the torque at any given angle. */
  torque: number;
  /** On the angle between the unloaded legs, in radians. */
  freeAngle: number;
}

const torqueFactors = { steel: 104 * MPA, stainless: 90 * MPA, copper: 54 * MPA };

/** ks. It depends on Young's modulus, so a material that the standard does not name takes that of the nearest one. */
function torqueFactor(material: Material, wireDiameter: number): number {
  const { family } = material;
  if (family === "cold-drawn" || family === "hardened") return torqueFactors.steel;
  if (family === "stainless") return torqueFactors.stainless;
  const { youngsModulus } = material.at(wireDiameter);
  if (youngsModulus < 150 * GPA) return torqueFactors.copper;
  return youngsModulus < 195 * GPA ? torqueFactors.stainless : torqueFactors.steel;
}

/** The tolerances of DIN 2194, from public secondary sources. Only the wire's has jumps. */
export function torsionTolerances(material: Material, spring: CoilBody, grade: ToleranceGrade): TorsionTolerances {
  const { wireDiameter, meanDiameter, activeCoils } = spring;
  const Q = qualityFactors[grade];
  const rootOfIndex = Math.sqrt(meanDiameter / wireDiameter);
  return {
    grade,
    wireDiameter: wireDiameterTolerance(material, wireDiameter),
    meanDiameter: (0.025 * meanDiameter * Q) / (wireDiameter / MM) ** 0.17,
    torque: (1.3 * torqueFactor(material, wireDiameter) * wireDiameter ** 3 * Q) / (activeCoils ** 0.24 * rootOfIndex),
    freeAngle: (2.4 * activeCoils ** 0.76 * rootOfIndex * Q * Math.PI) / 180,
  };
}
