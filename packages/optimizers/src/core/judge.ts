import type { Point, Trial } from "./optimizer";
import type { Evaluation, Solution } from "./problem";
import { OptimizationError, quote } from "./validation";

const parts = ["objectives", "constraints", "equalities"] as const;

function numbersOf(part: string, values: unknown, x: readonly number[]): number[] {
  const list = ArrayBuffer.isView(values) ? Array.from(values as Float64Array) : values;
  if (!Array.isArray(list) || list.findIndex((value) => typeof value !== "number") >= 0)
    throw new OptimizationError(`At x = ${quote(x)}, ${part} is ${quote(values)}; it must be an array of numbers.`);
  return list.slice();
}

/** Turns evaluations into solutions and trials. The whole policy for feasibility, NaN and infinity is here. */
export class Judge {
  private firstUsable?: Solution;
  private readonly tolerance: number;

  constructor(equalityTolerance: number) {
    this.tolerance = equalityTolerance;
  }

  solution(x: number[], evaluation: Evaluation): Solution {
    if (!evaluation?.objectives?.length)
      throw new OptimizationError(
        `At x = ${quote(x)}, the evaluation is ${quote(evaluation)}; it must be {objectives: [...]} with at least one ` +
          "number. For an asynchronous function, use startRun.",
      );
    const objectives = numbersOf("objectives", evaluation.objectives, x);
    const constraints = numbersOf("constraints", evaluation.constraints ?? [], x);
    const equalities = numbersOf("equalities", evaluation.equalities ?? [], x);
    let violation = 0;
    for (const value of constraints) violation += Math.max(0, value);
    for (const value of equalities) violation += Math.max(0, Math.abs(value) - this.tolerance);
    if (Number.isNaN(violation) || !objectives.every(Number.isFinite)) violation = Infinity;
    const solution = { x, objectives, constraints, equalities, violation, feasible: violation === 0 };
    if (violation < Infinity) this.checkShape(solution);
    return solution;
  }

  trial(point: Point, { objectives, constraints, equalities, violation }: Solution): Trial {
    if (violation === Infinity)
      return {
        point,
        objectives: (this.firstUsable?.objectives ?? objectives).map(() => Infinity),
        constraints: [],
        violation,
      };
    const inequalities = constraints.slice();
    for (const value of equalities) inequalities.push(value - this.tolerance, -value - this.tolerance);
    return { point, objectives: objectives.slice(), constraints: inequalities, violation };
  }

  private checkShape(solution: Solution): void {
    this.firstUsable ??= solution;
    for (const part of parts) {
      const expected = this.firstUsable[part].length;
      if (solution[part].length !== expected)
        throw new OptimizationError(
          `At x = ${quote(solution.x)} there are ${solution[part].length} ${part}, where earlier points had ` +
            `${expected}. Return the same number every time.`,
        );
    }
  }
}
