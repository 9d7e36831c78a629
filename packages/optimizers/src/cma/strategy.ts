import type { Point, SearchContext, Steps, Trial } from "../core/optimizer";
import { bestOf, type Comparison } from "../core/ranking";
import { largest, listOf, type Vector } from "../core/vectors";
import { isUsable } from "../local/linearization";
import { Distribution, type Draw } from "./distribution";
import { folded, unfolded } from "./folding";
import { type CmaParameters, cmaParameters } from "./parameters";

/** Where and how one run of CMA-ES begins. */
export interface Launch {
  mean: Point;
  stepSize: number;
  population: number;
}

interface Member {
  draw: Draw;
  trial: Trial;
}

/** Unusable points are drawn again this many times, while too few are left to be the parents. */
const redraws = 3;

/** What is being lowered: the violation until there is none, then the objective. */
const levelOf = ({ violation, objectives }: Trial): number => (violation > 0 ? violation : objectives[0]);

function nearlyEqual(a: Trial, b: Trial): boolean {
  if (!isUsable(a) || !isUsable(b) || a.violation > 0 !== b.violation > 0) return a.violation === b.violation;
  return Math.abs(levelOf(a) - levelOf(b)) <= 1e-12 * Math.abs(levelOf(a));
}

/** One run of CMA-ES with negative weights (Hansen and Ostermeier 2001; Hansen 2016), a generation at a time. */
export class Strategy {
  best?: Trial;
  private readonly context: SearchContext;
  private readonly compare: Comparison<Trial>;
  private readonly parameters: CmaParameters;
  private readonly distribution: Distribution;
  /** A discrete variable keeps a deviation of part of one step. Otherwise it would stay at the first good value. */
  private readonly floors: Vector;
  /** The best and the median member of each generation. */
  private readonly leaders: Trial[] = [];
  private readonly medians: Trial[] = [];

  constructor(context: SearchContext, compare: Comparison<Trial>, { mean, stepSize, population }: Launch) {
    this.context = context;
    this.compare = compare;
    this.parameters = cmaParameters(context.dimension, population);
    this.distribution = new Distribution(mean.map(unfolded), stepSize, this.parameters);
    const part = Math.min(0.2, this.parameters.effectiveParents / context.dimension);
    this.floors = context.axes.map(({ levels }) => (levels > 0 ? part / levels : 0));
  }

  /** The greatest standard deviation of a variable. */
  get spread(): number {
    return largest(this.distribution.deviations());
  }

  /** Returns the best trial of the run so far. */
  *generation(): Steps<Trial> {
    const { compare, distribution } = this;
    const members = yield* this.population();
    members.sort((a, b) => compare(a.trial, b.trial));
    const at = (share: number): Trial => members[Math.floor(share * members.length)].trial;
    distribution.update(
      members.map(({ draw }) => draw),
      this.floors,
    );
    if (compare(at(0), at(0.7)) === 0 && this.spread < 0.3) distribution.widen();
    this.leaders.push(at(0));
    this.medians.push(at(0.5));
    this.best = bestOf([this.best ?? at(0), at(0)], compare);
    return this.best;
  }

  /** The tutorial's tests for a restart. The run ends after `patience` + `horizon` generations without a gain. */
  hasEnded(patience = 120): boolean {
    const { spread } = this;
    return (
      !(spread > 1e-12 && spread < 100) ||
      this.distribution.isDegenerate() ||
      this.isLevel() ||
      this.stagnates(patience)
    );
  }

  private *population(): Steps<Member[]> {
    const { weights, parents } = this.parameters;
    let members = yield* this.evaluated(weights.length);
    for (let round = 0; round < redraws; round++) {
      const usable = members.filter(({ trial }) => isUsable(trial));
      if (usable.length >= parents) break;
      members = [...usable, ...(yield* this.evaluated(weights.length - usable.length))];
    }
    return members;
  }

  private *evaluated(count: number): Steps<Member[]> {
    const draws = listOf(count, () => this.distribution.draw(this.context.random));
    const trials = yield draws.map(({ position }) => position.map(folded));
    return draws.map((draw, index) => ({ draw, trial: trials[index] }));
  }

  /** How many generations it takes to draw 30 points for each variable. */
  private get horizon(): number {
    return Math.ceil((30 * this.context.dimension) / this.parameters.weights.length);
  }

  private isLevel(): boolean {
    const recent = this.leaders.slice(-10 - this.horizon);
    return recent.length === 10 + this.horizon && recent.every((leader) => nearlyEqual(leader, recent[0]));
  }

  /**
   * Whether neither the best nor the median member has improved recently, as happens once noise decides the ranking.
   */
  private stagnates(patience: number): boolean {
    const { compare, leaders, medians } = this;
    const span = Math.max(patience + this.horizon, Math.floor(leaders.length / 5));
    if (leaders.length < span || leaders.length % 10 > 0) return false;
    const part = Math.floor(0.3 * span);
    const typical = (trials: Trial[]): Trial => trials.sort(compare)[part >> 1];
    return [leaders, medians].every(
      (history) => compare(typical(history.slice(-part)), typical(history.slice(-span).slice(0, part))) >= 0,
    );
  }
}
