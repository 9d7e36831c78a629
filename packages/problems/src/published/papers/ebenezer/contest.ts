import { minimize, type Progress, type Result } from "@springwright/optimizers";
import { type Formulation, problemOf } from "../formulation";
import type { Study } from "../paper";
import { type Goal, type PrintedRun, printedRuns } from "./printed";
import {
  EBENEZER_BUDGET,
  type EbenezerAppraisal,
  type EbenezerValues,
  frequencyFormulation,
  massFormulation,
} from "./problem";

export const goals = {
  mass: { title: "Least mass", table: "table 3", label: "Mass", unit: "g", formulate: massFormulation },
  frequency: {
    title: "Highest first frequency",
    table: "table 4",
    label: "f1",
    unit: "Hz",
    formulate: frequencyFormulation,
  },
};

/** The best printed results, among the paper's own methods and among those that it quotes. */
const leaders = ["firefly", "sqp"];
const EVALUATIONS_PER_REPORT = 500;

/** One of the paper's two problems, and each method's result. */
export interface Contest {
  goal: Goal;
  formulation: Formulation<EbenezerAppraisal>;
  printed: PrintedRun[];
  runs: { method: PrintedRun; result: Result }[];
  /** By the default optimizer. */
  best: Result;
  budget: number;
}

export function runContest(goal: Goal, values: EbenezerValues, study: Study): Contest {
  const { seed, quick, progress, budget = EBENEZER_BUDGET } = study;
  const formulation = goals[goal].formulate(values);
  const problem = problemOf(formulation);
  const printed = printedRuns(goal);
  const methods = printed.filter(({ optimizer }) => !quick || leaders.includes(optimizer));
  const runs = methods.map((method, index) => {
    let nextReport = 0;
    const onProgress = ({ evaluations }: Progress): void => {
      if (evaluations < nextReport) return;
      nextReport = evaluations + EVALUATIONS_PER_REPORT;
      progress(`${method.label.toLowerCase()}, ${goal}`, (index + evaluations / budget) / (methods.length + 1));
    };
    return {
      method,
      result: minimize(problem, { optimizer: method.optimizer, seed, maxEvaluations: budget, onProgress }),
    };
  });
  return {
    goal,
    formulation,
    printed,
    runs,
    budget,
    best: minimize(problem, { seed, maxEvaluations: EBENEZER_BUDGET }),
  };
}
