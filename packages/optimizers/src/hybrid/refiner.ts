import type { SearchContext, Steps, Trial } from "../core/optimizer";
import { bestOf, byFeasibility } from "../core/ranking";
import { largest, minus } from "../core/vectors";
import type { Matrix } from "../local/cholesky";
import { isCorner } from "../local/corner";
import { continuousAxes, type FencedAxis, isUsable } from "../local/linearization";
import { measureNoise, type Noise } from "../local/noise";
import { type Refinement, type RefineSettings, refine } from "../local/refine";
import { fencedOff, type WallKind } from "../local/walls";

/** The refinement ends after this many failures to replace an edge of unusable points with a bound. */
const edgesAllowed = 2;

export const thoroughly = ({ dimension }: SearchContext): RefineSettings => ({
  maxIterations: 60 + 10 * dimension,
  tolerance: 1e-12,
  softens: true,
});

/** Where a refinement led. */
export interface Refined {
  best: Trial;
  /**
   * `optimum`: the gradients confirm it. `obstructed`: noise, steps, a corner or a wall stopped it. `lost`: the steps
   * left the feasible region, which does not mean that gradients are useless.
   */
  outcome: "optimum" | "obstructed" | "lost";
  hessian?: Matrix;
  noise?: Noise;
}

function outcomeOf({ best, last, converged, noise, blockage }: Refinement): Refined["outcome"] {
  // Noise that is well below the tolerance for ties does no harm.
  const isFaint = noise && noise.relative < 1e-7 && noise.levels[0] <= 1e-8 * Math.abs(best.objectives[0]);
  if ((noise && !isFaint) || blockage) return "obstructed";
  if (converged) return "optimum";
  return best.violation === 0 && largest(minus(best.point, last.point)) < 0.01 ? "obstructed" : "lost";
}

/** Whether the noise is so unlike the one assumed that other difference steps will lead further. */
function differs(noise: Noise | undefined, assumed: Noise | undefined): boolean {
  if (!noise || !assumed) return noise !== assumed;
  return noise.relative < assumed.relative / 4 || noise.relative > 30 * assumed.relative;
}

/** SQP for a problem that may not be smooth: it measures the noise, and turns walls into bounds where it can. */
export class Refiner {
  private readonly context: SearchContext;
  /** As last measured. A problem that was smooth is measured again only when a refinement fails. */
  private noise?: Noise;
  private measured = false;

  constructor(context: SearchContext) {
    this.context = context;
  }

  /** Enough to rank a point among others. */
  *roughly(start: Trial, settings: RefineSettings): Steps<Trial> {
    return (yield* refine(this.context.axes, start, { ...settings, noise: this.noise })).best;
  }

  *fully(start: Trial, hessian?: Matrix): Steps<Refined> {
    const { context } = this;
    let axes: readonly FencedAxis[] = context.axes;
    if (!isUsable(start)) return { best: start, outcome: "lost" };
    if (continuousAxes(axes).length === 0) return { best: start, outcome: "optimum" };
    if (this.noise || !this.measured) this.noise = yield* measureNoise(axes, start);
    this.measured = true;
    let stopAt: WallKind[] = ["edge", "jump"];
    let end: Refinement = { best: start, last: start, converged: false, hessian };
    let best = start;
    let edges = 0;

    for (let round = 0; round < 10 + context.dimension && edges < edgesAllowed; round++) {
      end = yield* refine(axes, end.last, { ...thoroughly(context), noise: this.noise, hessian: end.hessian, stopAt });
      best = bestOf([best, end.best], byFeasibility);
      this.noise = end.noise;
      if (end.blockage) {
        const fenced: FencedAxis[] | undefined = yield* fencedOff(end.blockage);
        if (fenced) axes = fenced;
        else if (end.blockage.kind === "edge") edges++;
        else stopAt = ["edge"];
        continue;
      }
      if (outcomeOf(end) !== "obstructed") break;
      this.noise = yield* measureNoise(axes, end.last);
      if (!differs(this.noise, end.noise)) break;
    }
    const outcome = outcomeOf(end) === "optimum" && (yield* isCorner(axes, best)) ? "obstructed" : outcomeOf(end);
    return { best, outcome, hessian: end.hessian, noise: this.noise };
  }
}
