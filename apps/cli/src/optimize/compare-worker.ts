import { findProblem, type ParameterValues, runProblem, type TimedRun } from "@springwright/problems";
import { loadOptimizer } from "./load-optimizer";

/** One run, named so that it can be sent to a thread. */
export interface Job {
  problem: string;
  parameters?: ParameterValues;
  /** A name or a path. */
  choice: string;
  label: string;
  seed: number;
  budget: number;
}

export default async function runJob({ problem, parameters, choice, label, seed, budget }: Job): Promise<TimedRun> {
  const instance = findProblem(problem).create(parameters);
  const optimizer = await loadOptimizer(choice);
  const start = performance.now();
  const result = runProblem(instance, { optimizer, seed, maxEvaluations: budget });
  return { optimizer: label, seed, seconds: (performance.now() - start) / 1000, result };
}
