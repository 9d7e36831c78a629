import type { Optimizer, Point, SearchContext, SearchEnd, Steps } from "../core/optimizer";
import { bestOf } from "../core/ranking";
import { between, positive, readSettings } from "../core/validation";
import { along, dot, listOf, minus, plus, scaled } from "../core/vectors";
import { startingTrial } from "../operators/sampling";

/** Settings of pattern search. Lengths are shares of each variable's range. */
export interface PatternSearchSettings {
  /** 0.25. */
  initialMesh?: number;
  /** It has converged when the mesh is finer than this; 1e-9. */
  finalMesh?: number;
  /** The mesh's factor after a success; 2. */
  expansion?: number;
  /** The mesh's factor after a failure; 0.5. */
  contraction?: number;
}

/** A random orthogonal basis by a Householder reflection, as in OrthoMADS (Abramson, Audet, Dennis and Le Digabel 2009). */
function turnedAxes({ dimension, random }: SearchContext): number[][] {
  const normal = listOf(dimension, random.normal);
  return listOf(dimension, (axis) => plus(along(axis, dimension), normal, (-2 * normal[axis]) / dot(normal, normal)));
}

/** Turned polls before the mesh shrinks. The way along a constraint is a narrow wedge that the axes miss. */
const turnedPolls = 12;

/** Pattern search: polls about the best point, and the pattern move of Hooke and Jeeves (1961). */
export function patternSearch(given: PatternSearchSettings = {}): Optimizer {
  const { initialMesh, finalMesh, expansion, contraction } = readSettings("pattern-search", given, {
    initialMesh: [0.25, positive],
    finalMesh: [1e-9, positive],
    expansion: [2, positive],
    contraction: [0.5, between(0, 1)],
  });
  return {
    name: "pattern-search",
    summary: "Pattern search: local, without derivatives",
    *search(context: SearchContext): Steps<SearchEnd> {
      const { axes, compare, dimension } = context;
      let base = yield* startingTrial(context);
      let mesh = initialMesh;
      // A discrete variable's poll must reach its next value, however fine the mesh.
      const axisPoll = (): Point[] =>
        axes.map(({ levels }, axis) => along(axis, dimension, Math.max(mesh, levels && 1 / levels)));
      const turnedPoll = (): Point[] => turnedAxes(context).map((direction) => scaled(direction, mesh));
      while (mesh >= finalMesh) {
        const before = base;
        for (let poll = 0; poll <= turnedPolls && base === before; poll++) {
          const steps = poll === 0 ? axisPoll() : turnedPoll();
          const trials = yield steps.flatMap((step) => [plus(before.point, step), minus(before.point, step)]);
          base = bestOf([base, ...trials], compare);
        }
        mesh = Math.min(initialMesh, mesh * (base === before ? contraction : expansion));
        while (base !== before) {
          const [leap] = yield [plus(base.point, minus(base.point, before.point))];
          if (compare(leap, base) >= 0) break;
          base = leap;
        }
      }
      return "converged";
    },
  };
}
