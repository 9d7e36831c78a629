// Branch and bound (Land and Doig 1960; for springs, Sandgren 1990). If one limit depends on several stepped
// dimensions, the best combination is an isolated point, which a population can miss. It lies near the optimum without
// steps.
import { minimize, type Problem, type Solution, type Variable } from "@springwright/optimizers";

interface Range {
  name: string;
  min: number;
  max: number;
}

const MOST_NODES = 1500;

/**
 * The allowed values just below and just above x. Both are x if x is allowed, which it always is for a continuous
 * variable.
 */
function neighbours(variable: Variable, x: number): [number, number] {
  const slack = 1e-7 * Math.abs(x);
  if ("values" in variable) {
    const { values } = variable;
    return [
      Math.max(...values.filter((value) => value <= x + slack)),
      Math.min(...values.filter((value) => value >= x - slack)),
    ];
  }
  const { min, step } = variable;
  return step
    ? [min + step * Math.floor((x + slack - min) / step), min + step * Math.ceil((x - slack - min) / step)]
    : [x, x];
}

function rangeOf(variable: Variable): Range {
  if ("values" in variable)
    return { name: variable.name, min: Math.min(...variable.values), max: Math.max(...variable.values) };
  return { name: variable.name, min: variable.min, max: neighbours(variable, variable.max)[0] };
}

const isDiscrete = (variable: Variable): boolean => "values" in variable || variable.step !== undefined;

/** A solution at least as good as the one given, for a problem that is smooth between its allowed values. */
export function branchAndBound(problem: Problem, incumbent: Solution): Solution {
  const hasChoice = (variable: Variable): boolean =>
    isDiscrete(variable) && rangeOf(variable).min < rangeOf(variable).max;
  return problem.variables.some(hasChoice) ? branchFrom(problem, incumbent, false) : incumbent;
}

/** Branch and bound alone, with no global search before it. Where `start` has no value, it starts in the middle. */
export function searchLocally(
  problem: Problem,
  start: readonly (number | null | undefined)[],
  endsEarly: boolean,
): Solution {
  const x = problem.variables.map(rangeOf).map(({ min, max }, i) => start[i] ?? (min + max) / 2);
  return branchFrom(
    problem,
    { x, objectives: [], constraints: [], equalities: [], violation: 1, feasible: false },
    endsEarly,
  );
}

function branchFrom({ variables, evaluate }: Problem, incumbent: Solution, endsEarly: boolean): Solution {
  const whole = variables.map(rangeOf);
  let best = incumbent;
  const improves = (cost: number): boolean => !best.feasible || cost < best.objectives[0] - 1e-9;
  const solve = (box: Range[], from: readonly number[]): Solution => {
    const start = box.map(({ min, max }, i) => Math.min(max, Math.max(min, from[i])));
    return minimize({ variables: box, evaluate }, { optimizer: "sqp", start, maxEvaluations: 200 });
  };

  const open = [{ box: whole, from: incumbent.x, bound: Number.NEGATIVE_INFINITY }];
  for (let nodes = 0; nodes < MOST_NODES && open.length > 0; nodes++) {
    const { box, from, bound } = open.sort((a, b) => b.bound - a.bound).pop() as (typeof open)[number];
    if (!improves(bound) || (endsEarly && best.feasible)) break;
    const { x, objectives, violation } = solve(box, from);
    if (violation > 1e-6 || !improves(objectives[0])) continue;
    const around = variables.map((variable, i) => neighbours(variable, x[i]));
    const gaps = around.map(([below, above], i) => (below < above ? Math.min(x[i] - below, above - x[i]) / x[i] : 0));
    const split = gaps.indexOf(Math.max(...gaps));
    if (gaps[split] > 0) {
      for (const side of [{ max: around[split][0] }, { min: around[split][1] }]) {
        open.push({ box: box.with(split, { ...box[split], ...side }), from: x, bound: objectives[0] });
      }
    } else {
      const fixed = box.map((range, i) =>
        isDiscrete(variables[i]) ? { ...range, min: around[i][0], max: around[i][0] } : range,
      );
      const leaf = solve(fixed, x);
      if (leaf.feasible && improves(leaf.objectives[0])) best = leaf;
    }
  }
  return best;
}
