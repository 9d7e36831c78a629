import type { Axis, Optimizer, Point, SearchContext, SearchEnd, Steps, Trial } from "../core/optimizer";
import { bestOf, type Comparison } from "../core/ranking";
import { between, positive, readSettings } from "../core/validation";
import { largest, minus, plus } from "../core/vectors";
import { AugmentedLagrangian } from "../operators/augmented-lagrangian";
import { startingTrial } from "../operators/sampling";

/** Settings of pattern search. Lengths are shares of each variable's range. */
export interface PatternSearchSettings {
  /** 0.1. */
  initialMesh?: number;
  /** It has converged when the mesh is finer than this; 1e-9. */
  finalMesh?: number;
  /** The mesh's factor after a poll that fails; 0.5. */
  contraction?: number;
}

/**
 * With smaller penalties, a feasible point is found slowly. With larger ones, the search cannot follow a constraint.
 */
const stiffness = 0.3;

/** A step each way along one axis. A discrete variable reaches its next value, however fine the mesh. */
function pollAlong(axes: readonly Axis[], { point }: Trial, axis: number, mesh: number): Point[] {
  const step = Math.max(mesh, axes[axis].levels && 1 / axes[axis].levels);
  return [point.with(axis, point[axis] + step), point.with(axis, point[axis] - step)];
}

function* explore(axes: readonly Axis[], centre: Trial, mesh: number, compare: Comparison<Trial>): Steps<Trial> {
  let best = centre;
  for (const axis of axes.keys()) best = bestOf([best, ...(yield pollAlong(axes, best, axis, mesh))], compare);
  return best;
}

/** Explores, then repeats the whole move and explores again for as long as that gains (Hooke and Jeeves 1961). */
function* followPattern(axes: readonly Axis[], start: Trial, mesh: number, compare: Comparison<Trial>): Steps<Trial> {
  let base = start;
  let found = yield* explore(axes, base, mesh, compare);
  while (compare(found, base) < 0 && largest(minus(found.point, base.point)) > mesh / 4) {
    const [leap] = yield [plus(found.point, minus(found.point, base.point))];
    base = found;
    found = yield* explore(axes, leap, mesh, compare);
  }
  return bestOf([base, found], compare);
}

/** Pattern search on an augmented Lagrangian (Lewis and Torczon 2002), which lets it slide along constraints. */
export function patternSearch(given: PatternSearchSettings = {}): Optimizer {
  const { initialMesh, finalMesh, contraction } = readSettings("pattern-search", given, {
    initialMesh: [0.1, positive],
    finalMesh: [1e-9, positive],
    contraction: [0.5, between(0, 1)],
  });
  return {
    name: "pattern-search",
    summary: "Hooke and Jeeves's pattern search: local, without derivatives",
    *search(context: SearchContext): Steps<SearchEnd> {
      const { axes } = context;
      let base = yield* startingTrial(context);
      // Discrete steps do not shrink with the mesh, so the penalties must be made to grow against them.
      const widestLevel = largest(axes.map(({ levels }) => levels && 1 / levels));
      const lagrangian = new AugmentedLagrangian(base.constraints.length);
      for (let mesh = initialMesh; mesh >= finalMesh; mesh *= contraction) {
        const poll = yield axes.flatMap((_, axis) => pollAlong(axes, base, axis, mesh));
        lagrangian.rescale(base, poll, stiffness * Math.max(1, widestLevel / mesh));
        for (let round = 0; round < 3; round++) {
          const before = base;
          base = yield* followPattern(axes, base, mesh, lagrangian.compare);
          lagrangian.learnFrom(base);
          if (base === before && base.violation === 0) break;
        }
      }
      // The Lagrangian's optimum may lie just outside.
      for (let mesh = finalMesh; base.violation > 0 && mesh <= initialMesh; mesh /= contraction)
        base = yield* followPattern(axes, base, mesh, context.compare);
      return base.violation === 0 ? "converged" : "stalled";
    },
  };
}
