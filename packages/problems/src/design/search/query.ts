import type { Objective, Values } from "../results";
import type { Limit } from "../verdict/limits";

/** One question put to a spring type's search. */
export interface Query {
  limits: readonly Limit[];
  /** The first decides; each later one breaks ties. With none, any spring that meets the limits will do. */
  objectives: readonly Objective[];
  /** How many springs are wanted, each on a different wire or strip. */
  count: number;
  /** The springs are to be made, so a type may accept slightly more mass for a shape that is easier to make. */
  prefersEasyToMake?: boolean;
  seed?: number;
  /** For a search that only explains a conflict. What it finds is valid, but it may stop about 0.1% short of the best. */
  isRough?: boolean;
  /** The caller only needs to know whether a spring exists, so the search may end at the first one. */
  firstWillDo?: boolean;
  /** A spring that met a similar query. A search that may end early starts there. */
  lead?: Values;
  /** Called by the searches that are slow enough to need it. */
  onProgress?: (done: number, total: number) => void;
}

export const mayEndEarly = ({ objectives, firstWillDo = false }: Query): boolean =>
  firstWillDo || objectives.length === 0;
