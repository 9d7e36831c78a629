import type { Fatigue, FatigueSafety } from "./formulas";

/** The life wanted, and the wire's surface. */
export type Life = Pick<Fatigue, "cycles" | "shotPeened">;

/** A point of a Goodman diagram, in corrected stresses. */
export type StressCycle = [lower: number, upper: number];

/**
 * Why a limit is less sure than usual, so that a warning is due.
 * - `thick-wire`: the wire is thicker than the data, which are extrapolated.
 * - `long-life`: more cycles are wanted than the data reach, and the longest life is used.
 * - `from-catalogue`: the line was recovered from a maker's catalogue, and is not the standard's.
 * - `similar-grade`: the data are those of a similar grade.
 */
export type FatigueCaveat = "thick-wire" | "long-life" | "from-catalogue" | "similar-grade";

/** The stresses that a method's table allows for one wire and one life. */
export interface FatigueLimit {
  safety: FatigueSafety;
  /** The corners of the line of cycles that have this safety factor, from a lower stress of zero to a steady stress. */
  corners: (safety: number) => StressCycle[];
  /** The life that the limit holds for. */
  cycles: number;
  caveats: FatigueCaveat[];
}

/** No table goes beyond this life. */
export const LONGEST_LIFE = 1e7;

/** The finite-life table starts at this life. */
export const SHORTEST_LIFE = 1e4;
