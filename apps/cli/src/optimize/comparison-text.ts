import type { OptimizerComparison, OptimizerSummary } from "@springwright/problems";
import { wrap } from "../terminal";
import { type Cells, table } from "../text/table";
import { count, heading, precisely, withUnit } from "./figures";

export function comparisonLegend({ measure, unit, sense, goal }: OptimizerComparison): string[] {
  const scale = `Best, median and worst are of ${heading(measure, unit)}: ${sense === "maximize" ? "more" : "less"} is better.`;
  const success = goal
    ? `A success is feasible and within ${precisely(goal.tolerance, 2)} of the best ${goal.known ? "known" : "found"}, ` +
      `${withUnit(precisely(goal.value, 10), unit)}. "To target" is the median number of evaluations in a successful run. `
    : "";
  return wrap(`${scale} ${success}Time is the median of a whole run.`);
}

export function comparisonTable({ goal, optimizers }: OptimizerComparison): Cells {
  const score = (value: number | null): string => (value === null ? "infeasible" : value.toPrecision(goal ? 8 : 4));
  const rowOf = ({
    optimizer,
    runs,
    successes,
    feasibleRuns,
    evaluationsToTarget,
    ...summary
  }: OptimizerSummary): string[] => [
    optimizer,
    `${successes ?? feasibleRuns}/${runs}`,
    ...[summary.best, summary.median, summary.worst].map(score),
    ...(goal ? [evaluationsToTarget ? count(evaluationsToTarget.median) : "-"] : []),
    `${count(1000 * summary.medianSeconds)} ms`,
  ];
  const headings = [
    "Optimizer",
    goal ? "Success" : "Feasible",
    "Best",
    "Median",
    "Worst",
    ...(goal ? ["To target"] : []),
    "Time",
  ];
  return { headings, rows: optimizers.map(rowOf) };
}

/** The table of a comparison and its legend, as blocks of lines. */
export function comparisonBlocks(comparison: OptimizerComparison): string[][] {
  const { headings, rows } = comparisonTable(comparison);
  return [table(headings, rows), comparisonLegend(comparison)];
}
