import { OptimizationError, type Progress } from "@springwright/optimizers";
import {
  compareRuns,
  findProblem,
  type OptimizerComparison,
  type ParameterValues,
  runProblem,
  type TimedRun,
} from "@springwright/problems";
import type { Convergence } from "@springwright/report";
import type { Report } from "../progress";

/** The least time between two reports, in ms. */
const BEAT = 200;

export interface RaceSettings {
  problem: string;
  parameters: ParameterValues;
  optimizers: string[];
  seeds: number;
  budget?: number;
}

export interface Standings {
  convergence: Convergence;
  comparison: OptimizerComparison;
  /** Why an optimizer could not take part. */
  refusals: string[];
}

/** Every optimizer runs one seed before any runs the next, so that their curves grow together. */
export function race(settings: RaceSettings, report: Report<Standings>): Standings {
  const { optimizers, seeds, budget } = settings;
  const instance = findProblem(settings.problem).create(settings.parameters);
  const [objective] = instance.objectives;
  const runs: TimedRun[] = [];
  const refusals = new Map<string, string>();
  const standings = (...unfinished: Convergence["runs"]): Standings => {
    const finished = runs.map(({ optimizer: label, result: { evaluations, history } }) => ({
      label,
      evaluations,
      history,
    }));
    return {
      convergence: { objective, goal: instance.bestKnown?.value, runs: [...finished, ...unfinished] },
      comparison: compareRuns(instance, runs),
      refusals: [...refusals.values()],
    };
  };

  let reported = performance.now();
  function runOne(optimizer: string, seed: number, place: number): void {
    const history: Convergence["runs"][number]["history"][number][] = [];
    const onProgress = ({ evaluations, maxEvaluations, objectives: [loss], feasible }: Progress): void => {
      const value = objective.sense === "maximize" ? -loss : loss;
      if (value !== history.at(-1)?.objectives[0]) history.push({ evaluations, feasible, objectives: [value] });
      if (performance.now() - reported < BEAT) return;
      const share = (place + evaluations / maxEvaluations) / (seeds * optimizers.length);
      // After the first seed, a run that has only begun would make its optimizer's median look worse.
      report({ share, soFar: seed === 1 ? standings({ label: optimizer, evaluations, history }) : standings() });
      reported = performance.now();
    };
    const began = performance.now();
    const result = runProblem(instance, { optimizer, seed, maxEvaluations: budget, onProgress });
    runs.push({ optimizer, seed, seconds: (performance.now() - began) / 1000, result });
  }

  for (let place = 0; place < seeds * optimizers.length; place++) {
    const optimizer = optimizers[place % optimizers.length];
    try {
      runOne(optimizer, 1 + Math.floor(place / optimizers.length), place);
    } catch (error) {
      if (!(error instanceof OptimizationError)) throw error;
      refusals.set(optimizer, error.message);
    }
  }
  return standings();
}
