import type { StressFactor } from "../compression/stress";
import { MPA } from "../constants";
import type { Material, WireProperties } from "../materials/material";
import type { Rules } from "../rules/defaults";
import type { ExtensionEnds } from "./hooks";

/** A figure for each of the three stresses of an extension spring. */
export type ExtensionStresses = Record<"stress" | "hookBendingStress" | "hookTorsionStress", number>;

/** A design code's rules for extension springs. */
export interface ExtensionRuleSet {
  title: string;
  ends: ExtensionEnds;
  staticFactor: StressFactor;
  springIndex: { min: number; max: number };
  activeCoils: { min: number };
  travelUsed?: { max: number };
  /** What the two hooks add to the active coils. */
  hookCoils: (wire: WireProperties) => number;
  /** The permitted static stresses, over the tensile strength. */
  stressRatios: (material: Material) => ExtensionStresses;
  /** The initial stress that a coiling machine can wind in, uncorrected. */
  initialStress: (springIndex: number, tensileStrength: number) => { min: number; max: number };
}

/** Shigley, table 10-7. EN 13906-2 has no figures for hooks, so its rule set uses these too. */
function hookRatios({ family }: Material, safety: number): Omit<ExtensionStresses, "stress"> {
  const [bending, torsion] = family === "stainless" || family === "non-ferrous" ? [0.55, 0.3] : [0.75, 0.4];
  return { hookBendingStress: bending / safety, hookTorsionStress: torsion / safety };
}

const SHIGLEY_SAFETY = 1.2;

/** The EN figures come from public secondary sources: they follow its method and certify nothing. */
export const extensionRules: Readonly<Record<Rules, ExtensionRuleSet>> = {
  "en-13906": {
    title: "EN 13906-2 method, cold coiled",
    ends: "german-loop",
    staticFactor: "none",
    springIndex: { min: 4, max: 20 },
    activeCoils: { min: 3 },
    travelUsed: { max: 0.8 },
    hookCoils: () => 0,
    stressRatios: (material) => ({ stress: 0.45, ...hookRatios(material, 1) }),
    initialStress(index, tensileStrength) {
      const max = Math.max(0, 0.075 - 0.00375 * index) * tensileStrength;
      return { min: 0.45 * max, max };
    },
  },
  shigley: {
    title: "Shigley's method",
    ends: "full-loop",
    staticFactor: "bergstrasser",
    springIndex: { min: 4, max: 12 },
    activeCoils: { min: 3 },
    hookCoils: ({ shearModulus, youngsModulus }) => shearModulus / youngsModulus,
    stressRatios: (material) => ({
      stress: material.yieldShare / SHIGLEY_SAFETY,
      ...hookRatios(material, SHIGLEY_SAFETY),
    }),
    initialStress(index) {
      const middle = 231 * MPA * Math.exp(-0.105 * index);
      // The range shrinks to zero at an index of 29, which is far outside the data of the formula.
      const spread = 6.9 * MPA * Math.max(0, 4 - (index - 3) / 6.5);
      return { min: middle - spread, max: middle + spread };
    },
  },
};
