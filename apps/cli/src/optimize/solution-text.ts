import type { Result, Solution, StopReason } from "@springwright/optimizers";
import type { ProblemInstance } from "@springwright/problems";
import { paint, wrap } from "../terminal";
import { type Cells, type Row, table } from "../text/table";
import { count, heading, precisely, withUnit } from "./figures";

/** Constraints that exclude each other. Null where none were looked for, as that takes thousands of evaluations. */
export type Conflict = readonly string[] | null;

const endings: Record<StopReason, string> = {
  budget: "the budget was spent",
  target: "the target was reached",
  cancelled: "it was cancelled",
  converged: "it converged",
  stalled: "it found no further improvement",
  exhausted: "every point was tried",
};

/** A constraint this near to zero, in its own units, is shown as at its limit. */
const AT_LIMIT = 1e-6;
const MOST_FRONT_ROWS = 12;
const MOST_FRONT_VARIABLES = 6;

/** The outcome, how it compares and why the run stopped, each as lines. */
export function outcomeLines({ objectives, bestKnown }: ProblemInstance, result: Result): string[][] {
  const values = objectives.map(({ name, unit }, index) =>
    withUnit(`${name} ${precisely(result.objectives[index])}`, unit),
  );
  const stop = `Stopped after ${count(result.evaluations)} evaluations: ${endings[result.stopReason]}.`;
  if (result.violation === Infinity)
    return [[paint("red", "No point could be used: every evaluation gave NaN or an infinite value.")], [stop]];
  const lead = !result.feasible
    ? "No feasible point was found. The point that is nearest to feasible has"
    : result.front
      ? "Compromise:"
      : "Best:";
  const parts = [wrap(`${lead} ${values.join(", ")}`).map((line) => paint(result.feasible ? "green" : "red", line))];
  if (bestKnown && result.feasible) {
    const gap = Math.abs(result.objectives[0] - bestKnown.value);
    const distance =
      bestKnown.value === 0 ? precisely(gap, 2) : `${precisely((100 * gap) / Math.abs(bestKnown.value), 2)}%`;
    const verdict = gap <= bestKnown.tolerance ? "matches it" : `is ${distance} from it`;
    parts.push([
      `The best known is ${withUnit(precisely(bestKnown.value, 10), objectives[0].unit)}; this run ${verdict}.`,
    ]);
  }
  return [...parts, [stop]];
}

export const variableTable = ({ problem, variableUnits }: ProblemInstance, { x }: Result): Cells => ({
  headings: ["Variable", "Value", ""],
  rows: problem.variables.map(({ name }, index) => [name, precisely(x[index]), variableUnits[index]]),
});

export function constraintTable({ constraintNames, problem }: ProblemInstance, result: Result): Cells {
  const { constraints, equalities } = result;
  const { equalityTolerance = 1e-4 } = problem;
  const states = [
    ...constraints.map((value) => (value <= 0 ? (value > -AT_LIMIT ? "at limit" : "") : "BROKEN")),
    ...equalities.map((value) => (Math.abs(value) <= equalityTolerance ? `0 ± ${equalityTolerance}` : "BROKEN")),
  ];
  return {
    headings: ["Constraint", equalities.length > 0 ? "Value" : "Value (met if ≤ 0)", ""],
    rows: [...constraints, ...equalities].map((value, index) => [
      constraintNames[index],
      precisely(value, 4),
      states[index],
    ]),
  };
}

function valueLines({ headings, rows }: Cells): string[] {
  const styled = rows.map((cells): Row => (cells[2] === "BROKEN" ? { cells, style: "red" } : cells));
  return rows.length > 0 ? table(headings, styled, "lrl") : [];
}

function frontLines({ problem, variableUnits, objectives }: ProblemInstance, { front = [], x }: Result): string[] {
  if (front.length === 0) return [];
  const variables = problem.variables.length <= MOST_FRONT_VARIABLES ? problem.variables : [];
  const stride = Math.ceil(front.length / MOST_FRONT_ROWS);
  const isCompromise = (member: Solution): boolean => member.x.every((value, index) => value === x[index]);
  const rows = front
    .filter((member, index) => index % stride === 0 || index === front.length - 1 || isCompromise(member))
    .map((member) => [
      isCompromise(member) ? "*" : "",
      ...[...member.objectives, ...member.x.slice(0, variables.length)].map((value) => precisely(value, 5)),
    ]);
  const headings = [
    ...objectives.map(({ name, unit }) => heading(name, unit)),
    ...variables.map(({ name }, index) => heading(name, variableUnits[index])),
  ];
  return [
    ...table(["", ...headings], rows),
    `* The compromise. ${rows.length} of ${front.length} points of the front; --json gives them all.`,
  ];
}

export function conflictLines(conflict: Conflict): string[] {
  if (conflict === null)
    return wrap("Raise --budget, or check that the bounds and the constraints leave room for a solution.");
  if (conflict.length === 0)
    return wrap("A feasible point exists, and this run missed it. Raise --budget or use another optimizer.");
  const them = conflict.length > 1 ? "these together" : "this";
  return wrap(`In conflict: ${conflict.join("; ")}. A search found no point within the bounds that meets ${them}.`);
}

/** A run as blocks of lines. */
export const solutionBlocks = (instance: ProblemInstance, result: Result, conflict: Conflict): string[][] => [
  outcomeLines(instance, result).flat(),
  result.feasible ? [] : conflictLines(conflict),
  frontLines(instance, result),
  valueLines(variableTable(instance, result)),
  valueLines(constraintTable(instance, result)),
];
