import type { Result } from "@springwright/optimizers";
import type { ProblemInstance } from "../named-problem";
import { mean, median } from "../statistics";
import { type Scorer, type Scoring, scorerFor } from "./scores";

/** A result of `runProblem`, with who made it and how long it took. */
export interface TimedRun {
  optimizer: string;
  seed: number;
  seconds: number;
  result: Result;
}

/** One optimizer's runs in brief. A figure that belongs to an infeasible run, or does not apply, is null. */
export interface OptimizerSummary {
  optimizer: string;
  runs: number;
  feasibleRuns: number;
  successes: number | null;
  successRate: number | null;
  best: number | null;
  median: number | null;
  worst: number | null;
  /** Over the successful runs. */
  evaluationsToTarget: { median: number; mean: number } | null;
  medianEvaluations: number;
  medianSeconds: number;
}

/** Optimizers side by side on one problem. */
export interface OptimizerComparison extends Scoring {
  optimizers: OptimizerSummary[];
}

const ascending = (a: number, b: number): number => (a === b ? 0 : a - b);

function summarize(runs: readonly TimedRun[], { score, sense, goal }: Scorer): OptimizerSummary {
  const sign = sense === "maximize" ? -1 : 1;
  const results = runs.map(({ result }) => result);
  const losses = results.map((result) => (result.feasible ? sign * score(result) : Infinity)).sort(ascending);
  const shown = (loss: number): number | null => (loss < Infinity ? sign * loss : null);
  const arrivals = results.flatMap(
    ({ history }) =>
      history.find(
        ({ feasible, objectives }) => goal && feasible && sign * objectives[0] <= sign * goal.value + goal.tolerance,
      )?.evaluations ?? [],
  );
  return {
    optimizer: runs[0].optimizer,
    runs: runs.length,
    feasibleRuns: results.filter(({ feasible }) => feasible).length,
    successes: goal ? arrivals.length : null,
    successRate: goal ? arrivals.length / runs.length : null,
    best: shown(losses[0]),
    median: shown(median(losses)),
    worst: shown(losses[losses.length - 1]),
    evaluationsToTarget: arrivals.length > 0 ? { median: median(arrivals), mean: mean(arrivals) } : null,
    medianEvaluations: median(results.map(({ evaluations }) => evaluations)),
    medianSeconds: median(runs.map(({ seconds }) => seconds)),
  };
}

/** Sums up runs for each optimizer, in the order in which they first appear. */
export function compareRuns(instance: ProblemInstance, runs: readonly TimedRun[]): OptimizerComparison {
  const scorer = scorerFor(
    instance,
    runs.map(({ result }) => result),
  );
  const names = [...new Set(runs.map(({ optimizer }) => optimizer))];
  const { score: _, ...scoring } = scorer;
  return {
    ...scoring,
    optimizers: names.map((name) =>
      summarize(
        runs.filter((run) => run.optimizer === name),
        scorer,
      ),
    ),
  };
}
