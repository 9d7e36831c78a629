import { type FatigueMethod, type FatigueSafety, stressFactors, torsionalStress } from "@springwright/physics";
import { evaluateCase } from "../compression/assess";
import type { Assessment } from "../model";
import { findCrossing } from "../search/roots";

/** A stress cycle in a diagram's own axes, in pascals. */
export type StressPoint = [x: number, y: number];

/** A spring's stress cycle against the limit of its fatigue method. */
export interface FatigueDiagram {
  method: FatigueMethod;
  /** What x and y are: each method has its customary axes. */
  axes: [x: string, y: string];
  /** Where the safety factor is 1. Empty if the method allows the wire no life. */
  limit: StressPoint[];
  /** The least safety factor allowed, and where a cycle has just that. */
  required: { safety: number; line: StressPoint[] } | null;
  cycle: StressPoint;
  safety: number;
}

interface Plane {
  axes: FatigueDiagram["axes"];
  place: (lower: number, upper: number) => StressPoint;
}

const planes: Record<FatigueMethod, Plane> = {
  pulsating: { axes: ["Lower stress", "Upper stress"], place: (lower, upper) => [lower, upper] },
  "goodman-zimmerli": {
    axes: ["Mean stress", "Stress amplitude"],
    place: (lower, upper) => [(upper + lower) / 2, (upper - lower) / 2],
  },
};

const RATIOS = 20;

/** The cycles that have this safety factor, from one that starts at zero to one that does not vary. */
function contour(safety: FatigueSafety, level: number, strength: number, { place }: Plane): StressPoint[] {
  return Array.from({ length: RATIOS + 1 }, (_, step) => step / RATIOS).flatMap((ratio) => {
    const margin = (share: number): number => 1 - level / safety(ratio * share * strength, share * strength);
    const [kept, broken] = [1e-4, 4].map((at) => ({ at, margin: margin(at) }));
    if (!(kept.margin > 0 && broken.margin < 0)) return [];
    const upper = strength * findCrossing(margin, kept, broken, 1e-12);
    return [place(ratio * upper, upper)];
  });
}

/** The fatigue diagram of a spring that has been checked; null unless its fatigue was. */
export function fatigueDiagram({ spring, checks }: Pick<Assessment, "spring" | "checks">): FatigueDiagram | null {
  if (spring.type === "volute") return null;
  const { model, values } = evaluateCase(spring);
  if (!model.fatigue || !Number.isFinite(values.fatigueSafety)) return null;
  const { method, safety } = model.fatigue;
  const plane = planes[method];
  const stress = (force: number): number =>
    stressFactors[model.fatigueFactor](values.springIndex) *
    torsionalStress(force, values.wireDiameter, values.meanDiameter);
  const line = (level: number): StressPoint[] => contour(safety, level, values.tensileStrength, plane);
  const least = checks.find(({ quantity }) => quantity === "fatigueSafety")?.min;
  return {
    method,
    axes: plane.axes,
    limit: line(1),
    required: least && least !== 1 ? { safety: least, line: line(least) } : null,
    cycle: plane.place(stress(values.installedForce), stress(values.workingForce)),
    safety: values.fatigueSafety,
  };
}
