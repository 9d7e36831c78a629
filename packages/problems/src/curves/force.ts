import { voluteCurve } from "@springwright/physics";
import type { Assessment, Spring, Values } from "../model";
import { profileOf } from "../profiles";

/** A deflection from free, and the force there. */
export interface ForcePoint {
  deflection: number;
  force: number;
}

/** Force against deflection, from free to solid. */
export interface ForceCurve {
  points: ForcePoint[];
  /** The load points that the spring has, and a volute spring's first contact. */
  marks: (ForcePoint & { label: string })[];
  /** The deflection at which Haringx's formula has it buckle, if that comes before solid. */
  buckling: number | null;
}

const STEPS = 64;

function loadMarks(spring: Spring, values: Values): ForceCurve["marks"] {
  return profileOf(spring.type).loadPoints.flatMap(({ label, length, force }) => {
    const [at, load] = [length && values[length], force && values[force]];
    if (typeof at !== "number" || typeof load !== "number") return [];
    return [{ label, deflection: Number(values.freeLength) - at, force: load }];
  });
}

/** The force curve of a spring that has been checked. */
export function forceCurve({ spring, values }: Pick<Assessment, "spring" | "values">): ForceCurve {
  const travel = Number(values.freeLength) - Number(values.solidLength);
  const marks = loadMarks(spring, values);
  if (spring.type === "volute") {
    const { forceAt, deflectionAt } = voluteCurve(spring);
    const force = Number(values.firstContactForce);
    // The curve turns upright at solid, so the steps shorten towards it.
    const deflections = Array.from({ length: STEPS + 1 }, (_, step) => travel * (1 - (1 - step / STEPS) ** 2));
    return {
      points: deflections.map((deflection) => ({ deflection, force: forceAt(deflection) })),
      marks: [{ label: "First contact", deflection: deflectionAt(force), force }, ...marks],
      buckling: null,
    };
  }
  const critical = (values.bucklingSafety ?? Infinity) * (Number(values.workingForce) / Number(values.rate));
  return {
    points: [
      { deflection: 0, force: 0 },
      { deflection: travel, force: Number(values.solidForce) },
    ],
    marks,
    buckling: critical < travel ? critical : null,
  };
}
