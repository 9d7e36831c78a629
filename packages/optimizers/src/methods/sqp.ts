import type { Optimizer, SearchContext, SearchEnd, Steps } from "../core/optimizer";
import { countFrom, positive, readSettings } from "../core/validation";
import { refine } from "../local/refine";
import { startingTrial } from "../operators/sampling";

/** Settings of sequential quadratic programming. */
export interface SqpSettings {
  /** 400. */
  maxIterations?: number;
  /** It has converged when a step promises less than this share of the objective; 1e-12. */
  tolerance?: number;
}

/** Active-set sequential quadratic programming with finite differences (Han 1977; Powell 1978). */
export function sqp(given: SqpSettings = {}): Optimizer {
  const settings = readSettings("sqp", given, { maxIterations: [400, countFrom(1)], tolerance: [1e-12, positive] });
  return {
    name: "sqp",
    summary: "Active-set sequential quadratic programming: local, for smooth problems",
    continuousOnly: true,
    *search(context: SearchContext): Steps<SearchEnd> {
      const { converged } = yield* refine(context.axes, yield* startingTrial(context), settings);
      return converged ? "converged" : "stalled";
    },
  };
}
