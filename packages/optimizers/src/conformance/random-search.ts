import type { Optimizer, SearchContext, Steps } from "../core/optimizer";
import { initialPoints } from "../operators/sampling";

/** The baseline that every other method must beat. */
export const randomSearch: Optimizer = {
  name: "random-search",
  multiObjective: true,
  *search(context: SearchContext): Steps<never> {
    while (true) yield initialPoints(context, 100);
  },
};
