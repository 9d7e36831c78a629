import type { Optimizer, SearchContext, SearchEnd, Steps, Trial } from "../core/optimizer";
import { clamp } from "../core/space";
import { between, countFrom, positive, readSettings } from "../core/validation";
import { scaled } from "../core/vectors";
import { Barrier, type NewtonStep, shareToBoundary } from "../local/barrier";
import { firstHessian, updatedHessian } from "../local/bfgs";
import { strictlyInside } from "../local/feasibility";
import { isUsable, type Linearization, linearize, movedBy } from "../local/linearization";
import { startingTrial } from "../operators/sampling";

/** Settings of the interior-point method. */
export interface InteriorPointSettings {
  /** 400. */
  maxIterations?: number;
  /** The factor by which the barrier weight μ falls once its problem is solved; 0.2. */
  barrierFactor?: number;
  /** It has converged when μ is this share of its first value; 1e-10. */
  tolerance?: number;
}

/** Backtracks from the boundary until the merit falls enough, and moves the barrier's slacks and multipliers there. */
function* advance(barrier: Barrier, at: Linearization, step: NewtonStep, gain: number): Steps<Trial | undefined> {
  const before = barrier.merit(at.trial, barrier.slacks);
  let share = shareToBoundary(barrier.slacks, step.slacks);
  for (let attempt = 0; attempt < 12; attempt++, share *= 0.4) {
    const [next] = yield [movedBy(at, scaled(step.point, share))];
    const slacks = barrier.slacksAt(next, step, share);
    if (barrier.merit(next, slacks) < before - 1e-4 * share * gain) {
      barrier.accept(slacks, step);
      return next;
    }
  }
  return undefined;
}

/** A primal-dual interior-point method with a line search (Fiacco and McCormick 1968; Waltz and others 2006). */
export function interiorPoint(given: InteriorPointSettings = {}): Optimizer {
  const { maxIterations, barrierFactor, tolerance } = readSettings("interior-point", given, {
    maxIterations: [400, countFrom(1)],
    barrierFactor: [0.2, between(0, 1)],
    tolerance: [1e-10, positive],
  });
  return {
    name: "interior-point",
    summary: "Primal-dual interior point: local, for smooth problems",
    continuousOnly: true,
    *search(context: SearchContext): Steps<SearchEnd> {
      const { point } = yield* startingTrial(context);
      const [start] = yield [point.map((coordinate) => clamp(coordinate, 1e-3, 1 - 1e-3))];
      if (!isUsable(start)) return "stalled";
      let at = yield* linearize(context.axes, start, "central");
      let hessian = firstHessian(at);
      let hessianIsNew = true;
      const barrier = new Barrier(at);
      const finalMu = tolerance * barrier.mu;
      for (let iteration = 0; iteration < maxIterations && barrier.mu > finalMu; iteration++) {
        const step = barrier.newtonStep(at, hessian);
        const gain = barrier.predictedGain(at, step);
        if (!Number.isFinite(gain)) break;
        const next = yield* advance(barrier, at, step, gain);
        if (gain < barrier.mu || (!next && hessianIsNew)) barrier.mu *= barrierFactor;
        hessianIsNew = !next;
        if (!next) {
          hessian = firstHessian(at);
          continue;
        }
        const previous = at;
        at = yield* linearize(context.axes, next, "central");
        hessian = updatedHessian(hessian, previous, at, barrier.multipliers());
      }
      const end = yield* strictlyInside(at, at.trial);
      return barrier.mu <= finalMu && end.violation === 0 ? "converged" : "stalled";
    },
  };
}
