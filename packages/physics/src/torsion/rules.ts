import { type Material, yieldShares } from "../materials/material";
import type { Rules } from "../rules/defaults";
import { type Direction, innerFibreFactor, openingFactor } from "./stress";

/** A design code's rules for torsion springs: defaults, which a user's own limits replace. */
export interface TorsionRules {
  title: string;
  /** c in the rate per turn, E d⁴/(c D n). Beam theory gives 32/π; a larger one allows for friction. */
  rateConstant: number;
  /** The stress correction for static loads, as a function of the spring index. */
  staticFactor: Readonly<Record<Direction, (index: number) => number>>;
  /** The permitted bending stress over the tensile strength. */
  stressShare: (material: Material) => number;
  springIndex: { min: number; max: number };
  bodyCoils: { min: number };
}

/**
 * Bending yield strength over tensile strength (Shigley, section 10-12). For a custom material it is scaled from the
 * torsional yield ratio.
 */
function bendingYieldShare({ family, yieldShare }: Material): number {
  if (family === "custom") return Math.min(1, (0.78 * yieldShare) / yieldShares["cold-drawn"]);
  return family === "cold-drawn" ? 0.78 : family === "hardened" ? 0.87 : 0.61;
}

/** The EN figures come from public secondary sources: they follow its method and certify nothing. */
export const torsionRules: Readonly<Record<Rules, TorsionRules>> = {
  "en-13906": {
    title: "EN 13906-3 method",
    rateConstant: 32 / Math.PI,
    staticFactor: { closing: () => 1, opening: openingFactor },
    stressShare: () => 0.7,
    springIndex: { min: 4, max: 20 },
    bodyCoils: { min: 2 },
  },
  shigley: {
    title: "Shigley's method",
    rateConstant: 10.8,
    staticFactor: { closing: innerFibreFactor, opening: innerFibreFactor },
    stressShare: (material) => bendingYieldShare(material) / 1.2,
    springIndex: { min: 4, max: 12 },
    bodyCoils: { min: 3 },
  },
};
