import type { SearchContext, Steps, Trial } from "../core/optimizer";
import { bestOf } from "../core/ranking";
import { type RefineSettings, refine } from "../local/refine";
import { randomPoint } from "../operators/sampling";
import { Neighbours } from "./neighbours";
import type { Standing } from "./standing";

const scoutingShare = 0.15;

export const thoroughly = ({ dimension }: SearchContext): RefineSettings => ({
  maxIterations: 60 + 10 * dimension,
  tolerance: 1e-12,
});

/** Takes trials to their local optimum, in continuous and discrete variables, and keeps the best of them. */
export class Polisher {
  best: Trial;
  private readonly context: SearchContext;
  private readonly standing: Standing;
  private readonly neighbours: Neighbours;
  private spentOnEscapes = 0;
  private spentOnScouts = 0;

  constructor(context: SearchContext, standing: Standing, first: Trial) {
    this.context = context;
    this.standing = standing;
    this.neighbours = new Neighbours(context, standing);
    this.best = first;
  }

  *polish(start: Trial): Steps<Trial> {
    const { context, standing, neighbours } = this;
    const refined = yield* this.refined(start);
    const until = context.spent() + context.budget / 10;
    let found = yield* neighbours.descend(refined, until);
    // Escapes are dear, so a result behind the best gets one only while they are a small part of the work.
    if (!standing.beats(this.best, found) || this.spentOnEscapes < context.spent() / 4) {
      const before = context.spent();
      found = yield* neighbours.escape(found, until);
      this.spentOnEscapes += context.spent() - before;
    }
    if (standing.beats(found, refined) && standing.beats(found, this.best)) found = yield* this.refined(found);
    this.best = bestOf([this.best, found], standing.compare);
    return found;
  }

  /** Polishes a random point, if scouting has had less than its share of the work. It guards against a misled population. */
  *scout(): Steps<Trial | undefined> {
    const { context } = this;
    const before = context.spent();
    if (this.spentOnScouts > scoutingShare * before) return undefined;
    const [start] = yield [randomPoint(context)];
    const found = yield* this.polish(start);
    this.spentOnScouts += context.spent() - before;
    return found;
  }

  private *refined(start: Trial): Steps<Trial> {
    return (yield* refine(this.context.axes, start, thoroughly(this.context))).best;
  }
}
