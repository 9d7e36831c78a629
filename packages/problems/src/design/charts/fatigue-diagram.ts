import type { AnyFatigueMethod, FatigueSafety } from "@springwright/physics";
import { findCrossing } from "../search/roots";
import type { Message } from "../text/message";

/** A stress cycle in a diagram's own axes, in pascals. */
export type StressPoint = [x: number, y: number];

/** A spring's stress cycle against the limit of its fatigue method. */
export interface FatigueDiagram {
  /** `gerber` is the one method for wire in bending. */
  method: AnyFatigueMethod | "gerber";
  /** What x and y are: each method has its customary axes. */
  axes: [x: string, y: string];
  /** Where the safety factor is 1. Empty if the method allows the wire no life. */
  limit: StressPoint[];
  /** The least safety factor allowed, and the line of the cycles that have exactly that factor. */
  required: { safety: number; line: StressPoint[] } | null;
  /** The outline of the cycles that are safe enough. */
  safe: StressPoint[];
  cycle: StressPoint;
  /** Where the cycle is, for a spring that can fail in several places: "the hook, in bending". */
  place?: string;
  safety: number;
  /** In a Goodman diagram, the line on which the lower and the upper stress are equal. */
  steady?: StressPoint[];
  /** For which wire, life and surface the limit holds. */
  conditions?: Message;
}

interface Plane {
  axes: FatigueDiagram["axes"];
  place: (lower: number, upper: number) => StressPoint;
  /**
   * The upper stress at which the lines stop, as a share of the tensile strength. The pulsating line would go on far
   * past yield.
   */
  reach: number;
}

const goodmanPlane: Plane = {
  axes: ["Lower stress", "Upper stress"],
  place: (lower, upper) => [lower, upper],
  reach: 0.56,
};

const haighPlane: Plane = {
  axes: ["Mean stress", "Stress amplitude"],
  place: (lower, upper) => [(upper + lower) / 2, (upper - lower) / 2],
  reach: 1,
};

const planes: Record<FatigueDiagram["method"], Plane> = {
  "en-goodman": goodmanPlane,
  "finite-life": goodmanPlane,
  pulsating: goodmanPlane,
  "goodman-zimmerli": haighPlane,
  gerber: haighPlane,
};

const RATIOS = 20;

type Cycle = [lower: number, upper: number];

/**
 * The cycles that have this safety factor. The first has a lower stress of zero; the last has no amplitude, or has
 * `ceiling` as its upper stress.
 */
function contour(safety: FatigueSafety, level: number, strength: number, ceiling: number): Cycle[] {
  const solve = (cycleAt: (share: number) => Cycle, safe: number, unsafe: number): Cycle[] => {
    const margin = (share: number): number => 1 - level / safety(...cycleAt(share));
    const [kept, broken] = [safe, unsafe].map((at) => ({ at, margin: margin(at) }));
    return kept.margin > 0 && broken.margin < 0 ? [cycleAt(findCrossing(margin, kept, broken, 1e-12))] : [];
  };
  const cycles = Array.from({ length: RATIOS + 1 }, (_, step) => step / RATIOS).flatMap((ratio) =>
    solve((share) => [ratio * share * strength, share * strength], 1e-4, 4),
  );
  const shown = cycles.filter(([, upper]) => upper < ceiling);
  return shown.length === cycles.length ? cycles : [...shown, ...solve((ratio) => [ratio * ceiling, ceiling], 1, 0)];
}

/** The stress cycle at the place in a spring that has the least fatigue safety. */
export interface StressCycle {
  method: FatigueDiagram["method"];
  cycle: Cycle;
  place?: string;
  safety: FatigueSafety;
  /** The corners of the line of a safety factor, for a method whose lines are straight. */
  corners?: (safety: number) => Cycle[];
  tensileStrength: number;
  conditions?: Message;
}

/** `least` is the least safety factor allowed. */
export function diagramOf(
  { method, cycle, safety, corners, tensileStrength, place, conditions }: StressCycle,
  least: number,
): FatigueDiagram {
  const plane = planes[method];
  const ceiling = Math.max(plane.reach * tensileStrength, 1.2 * cycle[1]);
  const cyclesAt = (level: number): Cycle[] => corners?.(level) ?? contour(safety, level, tensileStrength, ceiling);
  const placed = (cycles: Cycle[]): StressPoint[] => cycles.map((each) => plane.place(...each));
  const limit = cyclesAt(1);
  const highest = Math.max(cycle[1], ...limit.map(([, upper]) => upper));
  const edge = cyclesAt(least);
  const steady = edge.slice(-1).map(([, upper]): Cycle => [upper, upper]);
  return {
    method,
    axes: plane.axes,
    limit: placed(limit),
    required: least === 1 ? null : { safety: least, line: placed(edge) },
    safe: edge.length > 0 ? placed([[0, 0], ...edge, ...steady]) : [],
    cycle: plane.place(...cycle),
    ...(place && { place }),
    safety: safety(...cycle),
    steady:
      plane === goodmanPlane
        ? [
            [0, 0],
            [highest, highest],
          ]
        : undefined,
    conditions,
  };
}
