// The fatigue methods that need only the tensile strength of the wire.
import { MPA } from "../constants";
import { interpolateInLog } from "../interpolate";

/** The name of a fatigue method that needs only the wire's strength: a key of `fatigueMethods`. */
export type FatigueMethod = "pulsating" | "goodman-zimmerli";

/** The name of any fatigue method, those that read a table by grade included. Later releases may add names. */
export type AnyFatigueMethod = "en-goodman" | "finite-life" | FatigueMethod;

/** The life that a spring must reach. */
export interface Fatigue {
  /** Default: 10⁷. */
  cycles?: number;
  /** Default: the rule set's. */
  method?: AnyFatigueMethod;
  shotPeened?: boolean;
}

/** The safety factor of a cycle between two shear stresses. */
export type FatigueSafety = (lowerStress: number, upperStress: number) => number;

export const DEFAULT_CYCLES = 1e7;

/** Ultimate shear strength over tensile strength. */
export const ULTIMATE_SHARE = 0.67;

/** (τ0 + 0.75 τ1)/τ2, a Chinese handbook method as given by Xiao et al. (2009). For unpeened steel, 10⁴ to 10⁷ cycles. */
function pulsating(tensileStrength: number, { cycles = DEFAULT_CYCLES }: Fatigue): FatigueSafety {
  const share = interpolateInLog([1e4, 1e5, 1e6, 1e7], [0.45, 0.35, 0.33, 0.3], Math.min(cycles, 1e7));
  const endurance = share * tensileStrength;
  return (lower, upper) => (endurance + 0.75 * lower) / upper;
}

/** Goodman's line through Zimmerli's (1957) endurance data. Infinite life; steel wire under 10 mm. */
function goodmanZimmerli(tensileStrength: number, { shotPeened }: Fatigue): FatigueSafety {
  const [amplitude, mean] = shotPeened ? [398 * MPA, 534 * MPA] : [241 * MPA, 379 * MPA];
  const ultimate = ULTIMATE_SHARE * tensileStrength;
  // The mean stress of Zimmerli's data is above this wire's ultimate shear strength. No Goodman line exists, so the
  // safety is 0.
  if (ultimate <= mean) return () => 0;
  const endurance = amplitude / (1 - mean / ultimate);
  return (lower, upper) => 1 / ((upper - lower) / 2 / endurance + (upper + lower) / 2 / ultimate);
}

/** Each method, which takes the wire's strength and the life wanted, and gives the safety factor of any cycle. */
export const fatigueMethods: Readonly<
  Record<FatigueMethod, (tensileStrength: number, fatigue: Fatigue) => FatigueSafety>
> = { pulsating, "goodman-zimmerli": goodmanZimmerli };
