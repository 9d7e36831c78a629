import type { AnySpring } from "../../springs/inputs";
import type { Goals } from "../input/base";
import type { GridEvaluator } from "../production/grid-evaluator";
import { searchGrid } from "../production/grid-search";
import type { Produced, Production } from "../production/settings";
import type { Candidate, Objective } from "../results";
import type { CoilEvaluator, Trial } from "../search/evaluator";
import { searchEveryWire } from "../search/every-wire";
import type { Query } from "../search/query";
import { aimedEvaluator, aimedGrid } from "./evaluators";
import type { Preloading } from "./preload";

/** What a type of spring gives to its two searches: the exact one, and the one for `production`. */
interface Evaluators<R, S, T extends Trial> {
  exact(requirement: R, objectives: readonly Objective[]): CoilEvaluator<S, T>;
  grid(requirement: R, production: Production, objectives: readonly Objective[]): GridEvaluator<S, T>;
  preloading: Preloading<R, T>;
}

/** The search of a type that takes both `production` and `loads`. */
export function searchWith<R extends Goals & Produced, S extends AnySpring, T extends Trial>({
  exact,
  grid,
  preloading,
}: Evaluators<R, S, T>): (requirement: R, query: Query) => Candidate<S>[] {
  return (requirement, query) => {
    const { production } = requirement;
    const { objectives } = query;
    if (!production)
      return searchEveryWire(
        aimedEvaluator(exact(requirement, objectives), requirement, preloading, objectives),
        query,
      );
    return searchGrid(aimedGrid(grid(requirement, production, objectives), requirement, preloading, objectives), query);
  };
}
