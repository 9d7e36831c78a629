import { usualPopulation } from "../cma/parameters";
import { type Launch, Strategy } from "../cma/strategy";
import type { SearchContext, Steps, Trial } from "../core/optimizer";
import { clamp } from "../core/space";
import { continuousAxes } from "../local/linearization";
import { usableStart } from "../operators/sampling";
import type { Polisher } from "./polisher";
import type { Sideline } from "./schedule";
import type { Standing } from "./standing";

/**
 * On a smooth problem with several local optima, CMA-ES starts only after this many evaluations per variable. Most
 * problems are solved by then.
 */
const smoothDelay = 300;

/** With fewer continuous variables than this, a smooth problem does not need CMA-ES. */
const smoothFrom = 6;
/** It slows down once this many runs in a row have found the best point again. */
const confirmationsNeeded = 3;

/**
 * CMA-ES with growing populations. It runs where gradients no longer help, or lead only to the nearest of many optima.
 */
export class Fallback implements Sideline {
  private readonly context: SearchContext;
  private readonly standing: Standing;
  private readonly polisher: Polisher;
  private strategy?: Strategy;
  private runs = 0;
  /** How many runs in a row have ended at the best point. */
  private confirmations = 0;
  /** The best point of the whole search when the last run ended. */
  private known?: Trial;
  /** The last best point that a run found. */
  private won?: Trial;

  constructor(context: SearchContext, standing: Standing, polisher: Polisher) {
    this.context = context;
    this.standing = standing;
    this.polisher = polisher;
  }

  rate(): number {
    const { context, standing, polisher, known, won } = this;
    const leader = this.strategy?.best;
    if (leader?.violation === 0 && standing.beats(leader, polisher.best)) return Infinity;
    if (this.confirmations >= confirmationsNeeded && known && standing.ties(known, polisher.best)) return 0.2;
    if (polisher.isStuck) return known && standing.clearlyBeats(polisher.best, known) ? 1 : 4;
    const count = continuousAxes(context.axes).length;
    if (!polisher.isRugged || count < smoothFrom || context.spent() < smoothDelay * count) return 0;
    return won && standing.ties(won, polisher.best) ? 4 : 0.5;
  }

  *step(): Steps<void> {
    const { context, standing, polisher } = this;
    this.strategy ??= new Strategy(context, standing.compare, yield* this.nextLaunch());
    const best = yield* this.strategy.generation();
    // Under noise, the first run may end early if it only finds again the point that SQP found.
    const patience = this.runs === 1 && polisher.noise && standing.ties(best, polisher.best) ? 10 : undefined;
    // In a smooth valley, SQP finishes faster.
    const leastSpread = polisher.isStuck ? 0 : 1e-3;
    if (!this.strategy.hasEnded(patience) && this.strategy.spread > leastSpread) return;
    this.strategy = undefined;
    const before = polisher.best;
    const found = yield* polisher.polish(best);
    if (standing.clearlyBeats(found, before)) this.won = found;
    this.confirmations = standing.ties(found, before) ? this.confirmations + 1 : 0;
    this.known = polisher.best;
  }

  private *nextLaunch(): Steps<Launch> {
    const { context, polisher } = this;
    const population = usualPopulation(context.dimension) * 2 ** this.runs++;
    if (this.runs > 1 || !polisher.isStuck) return { mean: yield* usableStart(context), stepSize: 0.2, population };
    // Under noise, it starts where the curvature just shows above the noise.
    const stepSize = polisher.noise ? clamp(3 * Math.sqrt(polisher.noise.relative), 1e-4, 0.1) : 0.05;
    return { mean: polisher.best.point, stepSize, population };
  }
}
