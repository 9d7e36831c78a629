import { minimize, type Variable } from "@springwright/optimizers";
import type { ProblemInstance } from "../named-problem";
import { findConstraintConflict } from "../runs/conflict";
import { figure, listed } from "./wording";

/** The bounds, such as "n ≥ 4.5", of which any one gives a design if it is loosened by a factor of two. */
function boundsInConflict({ problem, variableUnits }: ProblemInstance): string[] {
  return problem.variables.flatMap((variable, index) => {
    if ("values" in variable) return [];
    const { name, min, max } = variable;
    const helps = (eased: Variable): boolean =>
      minimize(
        { ...problem, variables: problem.variables.with(index, eased) },
        { target: Infinity, maxEvaluations: 1000 },
      ).feasible;
    const bound = (relation: string, value: number): string =>
      `${name} ${relation} ${figure(value)} ${variableUnits[index]}`.trim();
    return [
      ...(helps({ name, min: min / 2, max }) ? [bound("≥", min)] : []),
      ...(helps({ name, min, max: max * 2 }) ? [bound("≤", max)] : []),
    ];
  });
}

/** Why a search found no design. */
export function explainNoDesign(instance: ProblemInstance): string {
  const conflict = findConstraintConflict(instance);
  if (conflict.length === 0) return "The search found no design, though one exists: try another seed.";
  const bounds = boundsInConflict(instance);
  const within = bounds.length > 0 ? `while ${listed(bounds)}` : "within the bounds";
  return conflict.length === 1
    ? `No design meets the limit on ${conflict[0]} ${within}.`
    : `No design meets the limits on ${listed(conflict)} together ${within}.`;
}
