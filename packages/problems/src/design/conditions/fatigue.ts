// The fatigue of a wire in torsion: which method applies, its limit, and what to say where it has no data.
import {
  type AnyFatigueMethod,
  defaults,
  type Fatigue,
  type Material,
  type Rules,
  ruleSets,
} from "@springwright/physics";
import { enGoodmanGap, fatigueRules, methodsServing } from "@springwright/physics/internal";
import type { Limit } from "../verdict/limits";
import { eitherOf, gradesThat } from "./grades";

export interface Cycled {
  rules?: Rules;
  fatigue?: Fatigue;
}

export const fatigueMethodOf = ({ fatigue, rules = defaults.rules }: Cycled): AnyFatigueMethod =>
  fatigue?.method ?? ruleSets[rules].fatigueMethod;

export const fatigueSafetyLimit = (input: Cycled): Limit => ({
  quantity: "fatigueSafety",
  side: "min",
  source: "default",
  bound: fatigueRules[fatigueMethodOf(input)].leastSafety,
});

/** "2e6 cycles". */
export const inCycles = (cycles: number): string => `${cycles.toExponential().replace("+", "")} cycles`;

/** Whether a method gives no figure at all for a grade. A formula gives one for any metal, with a warning. */
export const lacksFatigueData = (material: Material, fatigue: Fatigue, method: AnyFatigueMethod): boolean =>
  fatigueRules[method].limit(material, material.diameters.min, fatigue) === undefined;

export function whatIsMissing(material: Material, fatigue: Fatigue, method: AnyFatigueMethod): string {
  if (method !== "en-goodman") return `no data for ${material.name}`;
  const gap = enGoodmanGap(material, fatigue);
  if (gap === "peening")
    return `a chart for ${material.name} only ${fatigue.shotPeened ? "without" : "with"} shot peening`;
  return `no chart for ${material.name}${gap === "life" ? " at so long a life" : ""}`;
}

/** Words that follow the method's name: what it lacks, and a method or a grade that has the data. */
export function fatigueDataProblem(
  material: Material,
  fatigue: Fatigue,
  method: AnyFatigueMethod,
  size?: number,
): string {
  const methods = eitherOf(methodsServing(material, fatigue).slice(0, 2));
  const serves = (grade: Material): boolean => grade.duty !== "static" && fatigueRules[method].serves(grade, fatigue);
  const grades = gradesThat(serves, material, size) || gradesThat(serves, material);
  const remedies = [methods && `the method ${methods}`, grades && `the grade ${grades}`].filter(Boolean);
  return `has ${whatIsMissing(material, fatigue, method)}. Use ${remedies.join("; or use ")}.`;
}
