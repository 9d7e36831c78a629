import type { Axis, Steps, Trial } from "../core/optimizer";
import { bestOf, byFeasibility } from "../core/ranking";
import { largest, norm, type Vector, zeros } from "../core/vectors";
import { firstHessian, updatedHessian } from "./bfgs";
import { constrainedStep, lessViolating, strictlyInside } from "./feasibility";
import { lineSearch, meritOf, predictedGain } from "./line-search";
import { continuousAxes, type Differences, isUsable, linearize } from "./linearization";

export interface RefineSettings {
  maxIterations: number;
  /** It has converged when a step promises less than this share of the objective. */
  tolerance: number;
  /** What each constraint's violation costs while no feasible point is in reach. By default, its distance. */
  weights?: Vector;
}

export interface Refinement {
  /** Never worse than the start, and strictly feasible if any feasible point was reached. */
  best: Trial;
  converged: boolean;
}

/** Forward differences can vouch for no finer tolerance than this. */
const forwardAccuracy = 1e-7;

/**
 * Sequential quadratic programming over the continuous variables (Han 1977; Powell 1978). It works with forward
 * differences until they lead no further, then with central ones.
 */
export function* refine(axes: readonly Axis[], start: Trial, settings: RefineSettings): Steps<Refinement> {
  if (!isUsable(start) || continuousAxes(axes).length === 0) return { best: start, converged: false };
  let differences: Differences = "forward";
  let at = yield* linearize(axes, start, differences);
  let hessian = firstHessian(at);
  let penalties = zeros(start.constraints.length);
  let weights = settings.weights;
  let best = start;
  let converged = false;
  let idleSteps = 0;
  let restarted = false;

  for (let iteration = 0; iteration < settings.maxIterations; iteration++) {
    const solution = constrainedStep(at, hessian, at.trial.constraints);
    if (!solution) {
      weights ??= at.jacobian.map((row) => 1 / (norm(row) || 1));
      const next = yield* lessViolating(at, weights);
      if (!next) break;
      best = bestOf([best, next], byFeasibility);
      at = yield* linearize(axes, next, differences);
      hessian = firstHessian(at);
      continue;
    }

    const { step, multipliers } = solution;
    penalties = penalties.map((old, index) => Math.max(1.5 * multipliers[index], (old + 1.5 * multipliers[index]) / 2));
    const negligible = settings.tolerance * Math.abs(at.trial.objectives[0]);
    converged = predictedGain(at, step, penalties) <= negligible || largest(step) < 1e-11 || idleSteps >= 3;
    const next = converged ? undefined : yield* lineSearch(at, hessian, step, penalties);
    if (next) {
      idleSteps = meritOf(at.trial, penalties) - meritOf(next, penalties) <= 10 * negligible ? idleSteps + 1 : 0;
      best = bestOf([best, next], byFeasibility);
      const previous = at;
      at = yield* linearize(axes, next, differences);
      hessian = updatedHessian(hessian, previous, at, multipliers);
    } else if (differences === "forward" && settings.tolerance < forwardAccuracy) {
      differences = "central";
      at = yield* linearize(axes, at.trial, differences);
      idleSteps = 0;
    } else if (!converged && !restarted) {
      restarted = true;
      hessian = firstHessian(at);
    } else {
      break;
    }
  }
  return { best: bestOf([best, yield* strictlyInside(at, at.trial)], byFeasibility), converged };
}
