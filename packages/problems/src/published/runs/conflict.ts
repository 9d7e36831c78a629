import { type Evaluation, minimize, type Problem } from "@springwright/optimizers";
import type { ProblemInstance } from "../named-problem";

/** Whether the default optimizer finds a point that meets the chosen constraints, counted with equalities last. */
function canMeet({ problem, budget }: ProblemInstance, chosen: readonly number[]): boolean {
  const evaluate: Problem["evaluate"] = (x: number[]): Evaluation => {
    const { objectives, constraints = [], equalities = [] } = problem.evaluate(x);
    return {
      objectives: [objectives.every(Number.isFinite) ? 0 : Number.NaN],
      constraints: constraints.filter((_, index) => chosen.includes(index)),
      equalities: equalities.filter((_, index) => chosen.includes(constraints.length + index)),
    };
  };
  return minimize({ ...problem, evaluate }, { target: 0, maxEvaluations: Math.min(budget, 3000) }).feasible;
}

/**
 * Constraints that cannot be met together within the bounds, though without any one of them the rest can (the deletion
 * filter of Chinneck and Dravnieks 1991). Empty if all can be met. It is found by searches, so it is not a proof.
 */
export function findConstraintConflict(instance: ProblemInstance): string[] {
  let conflict = [...instance.constraintNames.keys()];
  if (canMeet(instance, conflict)) return [];
  for (const candidate of conflict.toReversed()) {
    const rest = conflict.filter((index) => index !== candidate);
    if (!canMeet(instance, rest)) conflict = rest;
  }
  return conflict.map((index) => instance.constraintNames[index]);
}
