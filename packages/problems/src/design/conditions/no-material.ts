import { type Material, materials, resolveMaterial } from "@springwright/physics";
import type { AnyRequirement } from "../../springs/inputs";
import type { SpringType } from "../../springs/spring-type";
import { objectivesOf, thenLightest } from "../objectives";
import { offer } from "../offer";
import type { Conflict } from "../results";
import { type Message, measure, say } from "../text/message";
import { gradesThat } from "./grades";
import { leftOutWarnings, namedMaterials, suits } from "./material-choice";
import { gradesAdvice, isTooHot, overTemperature } from "./temperature";

/** The best spring among some grades, as the name of its grade. */
function bestGrade(type: SpringType, requirement: AnyRequirement, grades: readonly Material[]): string | undefined {
  if (grades.length === 0) return undefined;
  const changed = { ...requirement, material: grades.map(({ name }) => name) };
  const objectives = thenLightest(objectivesOf(requirement));
  return offer(type, changed, { limits: type.limitsOf(changed), objectives, count: 1 })[0]?.material;
}

function causeOf(requirement: AnyRequirement, named: readonly Material[]): Message {
  if (named.length === 1 && isTooHot(named[0], requirement)) return say`${overTemperature(named[0], requirement)}.`;
  if (named.length > 0)
    return leftOutWarnings(requirement).flatMap((warning, index) => (index > 0 ? [" ", ...warning] : warning));
  const { temperature } = requirement;
  const at = temperature === undefined ? "" : say` at ${measure(temperature, "temperature")}`;
  return say`No confirmed grade suits this requirement${at}.`;
}

/** The conflict for a requirement that has no suitable material. If another grade gives a spring, it is named. */
export function noMaterialConflict(type: SpringType, requirement: AnyRequirement): Conflict {
  const named = namedMaterials(requirement).map(resolveMaterial);
  const cause = causeOf(requirement, named);
  const conflict = { quantity: "tensileStrength", source: "user" } as const;
  const isSuitable = (grade: Material): boolean => suits(grade, requirement);
  for (const standing of ["confirmed", "indicative"]) {
    const grades = materials.filter((grade) => grade.standing === standing && isSuitable(grade));
    const material = bestGrade(type, requirement, grades);
    const remark = standing === "indicative" ? ", but its figures are only indicative" : "";
    if (material) return { ...conflict, change: { material }, message: say`${cause} ${material} would do${remark}.` };
  }
  const others = gradesThat(isSuitable, named[0] ?? materials[0]);
  const forHeat = !others && gradesThat((grade) => suits(grade, { ...requirement, fatigue: undefined }), materials[0]);
  const advice = forHeat
    ? `${forHeat} would suit the temperature, but the fatigue method has no data for it. Try another method, or give a custom material.`
    : `${gradesAdvice(others)}${others ? " Other values must then change too." : ""}`;
  return { ...conflict, message: say`${cause} ${advice}` };
}
