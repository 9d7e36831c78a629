import type { Optimizer, SearchContext, SearchEnd, Steps } from "../core/optimizer";
import { countFrom, readSettings } from "../core/validation";
import { initialPoints } from "../operators/sampling";
import { Shade } from "../operators/shade";

/** Settings of differential evolution. Its scale factor and crossover rate adapt by themselves. */
export interface DifferentialEvolutionSettings {
  /** 40. */
  population?: number;
}

/** Adaptive differential evolution (Storn and Price 1997; Tanabe and Fukunaga 2013) under feasibility rules. */
export function differentialEvolution(given: DifferentialEvolutionSettings = {}): Optimizer {
  const { population } = readSettings("differential-evolution", given, { population: [40, countFrom(4)] });
  return {
    name: "differential-evolution",
    summary: "Adaptive differential evolution (SHADE), without refinement or restarts",
    *search(context: SearchContext): Steps<SearchEnd> {
      const shade = new Shade(yield initialPoints(context, population), context.random);
      while (shade.spread() > 1e-12) yield* shade.generation(context.compare);
      return "converged";
    },
  };
}
