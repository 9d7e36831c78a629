import type { SearchContext, Steps, Trial } from "../core/optimizer";
import { bestOf } from "../core/ranking";
import type { Matrix } from "../local/cholesky";
import type { Noise } from "../local/noise";
import { randomPoint } from "../operators/sampling";
import { Neighbours } from "./neighbours";
import { type Refined, Refiner } from "./refiner";
import type { Standing } from "./standing";

const scoutingShare = 0.15;

/** The curvature at the best point is known, so a few steps show whether a point beside it will do better. */
const hastily = { maxIterations: 6, tolerance: 1e-4 };

/** Takes trials to their local optimum, in continuous and discrete variables, and keeps the best of them. */
export class Polisher {
  best: Trial;
  /** As measured at the best point. */
  noise?: Noise;
  private readonly context: SearchContext;
  private readonly standing: Standing;
  private readonly refiner: Refiner;
  private readonly neighbours: Neighbours;
  /** The best of the refinements whose gradients confirm a local optimum. */
  private optimum?: Refined;
  private hasSeveralOptima = false;
  /** A best point that a random start has found again. */
  private scouted?: Trial;
  private wasObstructed = false;
  private spentOnEscapes = 0;
  private spentOnScouts = 0;

  constructor(context: SearchContext, standing: Standing, first: Trial) {
    this.context = context;
    this.standing = standing;
    this.refiner = new Refiner(context);
    this.neighbours = new Neighbours(context, standing, this.refiner);
    this.best = first;
  }

  /** Whether gradients no longer help: something has obstructed them, and they do not confirm the best point. */
  get isStuck(): boolean {
    const { best, optimum } = this;
    if (best.violation > 0) return this.noise !== undefined;
    return this.wasObstructed && !(optimum && this.standing.ties(optimum.best, best));
  }

  /** Whether the problem is smooth with several local optima, and no random start has yet confirmed the best one. */
  get isRugged(): boolean {
    return this.hasSeveralOptima && !(this.scouted && this.standing.ties(this.scouted, this.best));
  }

  *polish(start: Trial, hessian?: Matrix): Steps<Trial> {
    const { context, standing, neighbours } = this;
    const refined = yield* this.refined(start, hessian);
    const until = context.spent() + context.budget / 10;
    let found = yield* neighbours.descend(refined, until);
    // Escapes cost many evaluations, so a result worse than the best gets one only while they are a small part of the
    // work.
    if (!standing.beats(this.best, found) || this.spentOnEscapes < context.spent() / 4) {
      const before = context.spent();
      found = yield* neighbours.escape(found, until);
      this.spentOnEscapes += context.spent() - before;
    }
    if (standing.beats(found, refined) && standing.beats(found, this.best)) found = yield* this.refined(found);
    this.best = bestOf([this.best, found], standing.compare);
    return found;
  }

  /** Refines a variation of the best point with a few steps, and polishes it only if it is then better. */
  *tryVariation(start: Trial): Steps<Trial> {
    const hessian = this.optimum?.hessian;
    const found = yield* this.refiner.roughly(start, { ...hastily, hessian });
    return this.standing.clearlyBeats(found, this.best) ? yield* this.polish(found, hessian) : found;
  }

  /**
   * Polishes a random point, if such points have had less than their share of `work`. This helps when the population
   * converges to the wrong optimum.
   */
  *scout(work: number): Steps<Trial | undefined> {
    const { context } = this;
    const before = context.spent();
    if (this.spentOnScouts > scoutingShare * work) return undefined;
    const [start] = yield [randomPoint(context)];
    const known = this.best;
    const found = yield* this.polish(start);
    if (this.standing.ties(found, known)) this.scouted = found;
    this.spentOnScouts += context.spent() - before;
    return found;
  }

  private *refined(start: Trial, hessian?: Matrix): Steps<Trial> {
    const { standing, optimum } = this;
    const refined = yield* this.refiner.fully(start, hessian);
    const { best, outcome, noise } = refined;
    if (!standing.beats(this.best, best)) {
      this.noise = noise;
      standing.noise = noise?.levels[0] ?? 0;
    }
    if (outcome === "obstructed") this.wasObstructed = true;
    if (outcome === "optimum" && best.violation === 0) {
      if (optimum && !standing.ties(best, optimum.best)) this.hasSeveralOptima = true;
      if (!optimum || standing.compare(best, optimum.best) < 0) this.optimum = refined;
    }
    return best;
  }
}
