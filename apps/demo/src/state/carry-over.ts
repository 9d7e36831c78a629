// From the requirement in Design to one for Trade-offs.
import type { Fields } from "@springwright/formats";
import { listOf } from "@springwright/problems/internal";
import { withoutBlanks } from "./fields";

/** The same requirement with a second objective: the mass, or the outer diameter if the first follows the mass. */
export function withSecondObjective(fields: Fields): Fields {
  const own = listOf(fields.minimize);
  if (own.length + listOf(fields.maximize).length > 1) return fields;
  const first = own.length === 0 && fields.maximize === undefined ? ["mass"] : own;
  const second = first.includes("mass") || first.includes("cost") ? "outerDiameter" : "mass";
  return { ...fields, minimize: [...first, second] };
}

/** Whether two forms ask for the same spring, whatever their objectives. */
export function isSameRequirement(...forms: [Fields, Fields]): boolean {
  const [first, second] = forms.map(({ minimize, maximize, ...others }) => JSON.stringify(withoutBlanks(others)));
  return first === second;
}
