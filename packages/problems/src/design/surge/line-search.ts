// The best spring under a cam on one wire. Surge jumps each time that a harmonic's resonance leaves the range of
// speeds, so the springs that pass lie in separate ranges of diameter. The diameter is therefore changed in fine steps,
// starting from the best spring by the closed forms. The surge model runs only where the estimate says that the spring
// may pass.

import type { Objective } from "../results";
import { withBeamModel } from "../search/coil";
import type { CoilGrid, Trial, Winding } from "../search/evaluator";
import { coilsAtStep } from "../search/evaluator";
import { compareScores, type Hit } from "../search/outcome";
import { mayEndEarly, type Query } from "../search/query";
import { findCrossing, ROUNDING } from "../search/roots";
import { isBeamQuantity, type Limit, marginOf, type RawValues, scoreOf } from "../verdict/limits";
import type { CamModel, SurgeForecast } from "./forecast";
import {
  isAtRisk,
  isGapLimit,
  limitsAtLowSpeed,
  MOST_LENGTHENINGS,
  objectiveAtLowSpeed,
  reserveAgainstClash,
  suffersFromSurge,
} from "./limits";
import { isChangedBySurge, SURGE_PRECISION } from "./quantities";

/** The springs of one wire at one rate. */
export interface CamLine {
  /** The wire's winding, under the query's limits and these further ones. */
  windingWith: (more: readonly Limit[]) => Winding;
  rate: number;
  coilGrid?: CoilGrid;
  /** The best springs by the closed forms, and those at the edges of what the closed forms allow. */
  landmarks: readonly Trial[];
  /** Only a spring that beats these scores is of use. */
  toBeat?: readonly number[];
}

/** Steps in the logarithm of the coil diameter. A resonance is about five of the fine ones wide. */
const STEP = { exact: 0.004, rough: 0.012 };

/** Coarse passes come first, so that the forecast has data for the finer ones. */
const STRIDES = [16, 4, 1];

/** Stands for a score that is not known. It is finite, so that such scores tie. */
const UNKNOWN_SCORE = -1e60;

/** A spring under the cam, and its least margin. */
interface Measured {
  spring: Trial;
  margin: number;
}

export function scoreAtLowSpeed(objective: Objective, spring: RawValues): number {
  const closedForm = objectiveAtLowSpeed(objective);
  return closedForm ? scoreOf(closedForm, spring) : UNKNOWN_SCORE;
}

class LineSearch {
  private readonly winding: Winding;
  private readonly cam: CamModel<Trial>;
  private readonly closedFormLimits: Limit[];
  private readonly costlyLimits: Limit[];
  private readonly measured = new Map<number, Measured>();
  private best?: Hit<Trial>;

  constructor(
    private readonly line: CamLine,
    private readonly query: Query,
    private readonly forecast: SurgeForecast,
  ) {
    this.winding = line.windingWith([]);
    this.cam = this.winding.beam?.cam as CamModel<Trial>;
    this.closedFormLimits = limitsAtLowSpeed(query.limits);
    this.costlyLimits = query.limits.filter(({ quantity }) => isBeamQuantity(quantity) || isChangedBySurge(quantity));
  }

  run(): Hit<Trial> | undefined {
    const steps = this.steps();
    for (const spring of this.inTurn(steps)) {
      if (!this.measured.has(spring.meanDiameter) && this.hasChance(spring)) this.consider(spring);
      if (this.best && mayEndEarly(this.query)) return this.best;
    }
    if (!this.line.coilGrid) this.closeInOnEdge(steps);
    return this.best;
  }

  private leastMargin(limits: readonly Limit[], spring: RawValues): number {
    return limits.reduce((least, limit) => Math.min(least, marginOf(limit, spring, this.winding.material)), 10);
  }

  private isAllowed(spring: Trial): boolean {
    return this.leastMargin(this.closedFormLimits, spring) >= -20 * ROUNDING;
  }

  private springAt(meanDiameter: number): Trial {
    const { winding, line } = this;
    return winding.wind(meanDiameter, winding.coilsAt(meanDiameter, line.rate), line.rate);
  }

  private springsOnGrid(grid: CoilGrid, tightest: number, widest: number): Trial[] {
    const { winding, line } = this;
    const [most, fewest] = [tightest, widest].map((D) => (winding.coilsAt(D, line.rate) - grid.offset) / grid.step);
    const springs: Trial[] = [];
    for (let multiple = Math.ceil(fewest - 1e-6); multiple <= most + 1e-6; multiple++) {
      const coils = coilsAtStep(grid, multiple);
      if (coils > 1e-9) springs.push(winding.wind(winding.diameterAt(coils, line.rate), coils, line.rate));
    }
    return springs;
  }

  /** The springs that the closed forms allow, from the widest coil down, and so by falling frequency. */
  private steps(): Trial[] {
    const { landmarks, coilGrid } = this.line;
    const diameters = landmarks.map(({ meanDiameter }) => meanDiameter);
    const [tightest, widest] = [Math.min(...diameters), Math.max(...diameters)];
    const step = this.query.isRough ? STEP.rough : STEP.exact;
    const between = (): Trial[] =>
      Array.from({ length: Math.floor(Math.log(widest / tightest) / step) }, (_, index) =>
        this.springAt(widest * Math.exp(-(index + 1) * step)),
      );
    const springs = coilGrid ? this.springsOnGrid(coilGrid, tightest, widest) : [...landmarks, ...between()];
    return springs.filter((spring) => this.isAllowed(spring)).sort((a, b) => b.meanDiameter - a.meanDiameter);
  }

  private scoresAtLowSpeed(spring: Trial): number[] {
    return this.query.objectives.map((objective) => scoreAtLowSpeed(objective, spring));
  }

  /** The best by the closed forms, the highest in frequency, and then ever finer passes from better to worse. */
  private inTurn(steps: readonly Trial[]): Trial[] {
    const ranked = steps
      .map((spring, index) => ({ spring, index, scores: this.scoresAtLowSpeed(spring).slice(0, 1) }))
      .sort((a, b) => compareScores(a.scores, b.scores));
    const passes = STRIDES.flatMap((stride) => ranked.filter(({ index }) => index % stride === 0));
    return steps.length === 0 ? [] : [ranked[0].spring, steps[0], ...passes.map(({ spring }) => spring)];
  }

  /** The same coil with the reserve that its gap needs; undefined if it needs none, or cannot be made longer. */
  private lengthened(spring: Trial, figures: RawValues): Trial | undefined {
    const reserve = reserveAgainstClash(figures, this.query.limits);
    const longer =
      reserve && this.line.windingWith([reserve]).wind(spring.meanDiameter, spring.activeCoils, this.line.rate);
    return longer && Number(longer.freeLength) > Number(spring.freeLength) ? longer : undefined;
  }

  private wouldWin(scores: readonly number[]): boolean {
    const rival = this.best?.scores ?? this.line.toBeat;
    return !rival || compareScores(scores, rival) < 0;
  }

  private mayBeBestWith(spring: Trial, bestCase: RawValues): boolean {
    const atRisk = this.costlyLimits.filter((limit) => isAtRisk(limit) && !isGapLimit(limit));
    if (this.leastMargin(atRisk, bestCase) < 0) return false;
    const [goal] = this.query.objectives;
    if (goal && suffersFromSurge(goal)) {
      const score = scoreOf(goal, bestCase);
      if (!this.wouldWin([score + SURGE_PRECISION * Math.abs(score)])) return false;
    }
    if (!reserveAgainstClash(bestCase, this.query.limits)) return true;
    const longer = this.lengthened(spring, bestCase);
    return longer !== undefined && this.isAllowed(longer) && this.wouldWin(this.scoresAtLowSpeed(longer));
  }

  private hasChance(spring: Trial): boolean {
    if (!this.wouldWin(this.scoresAtLowSpeed(spring))) return false;
    return this.forecast.bestCases(spring, this.cam).every((bestCase) => this.mayBeBestWith(spring, bestCase));
  }

  private underCam(spring: Trial): Trial {
    return this.forecast.measure(spring, this.cam);
  }

  private measure(slow: Trial): Measured {
    const { limits, objectives } = this.query;
    const ofSurge = this.costlyLimits.filter((limit) => isChangedBySurge(limit.quantity) && !isGapLimit(limit));
    let spring = this.underCam(slow);
    for (let round = 0; round < MOST_LENGTHENINGS && this.leastMargin(ofSurge, spring) > -0.01; round++) {
      const longer = this.lengthened(spring, spring);
      if (!longer || !this.isAllowed(longer)) break;
      spring = this.underCam(longer);
    }
    spring = withBeamModel({ winding: this.winding, limits, objectives })(spring);
    // If the length was chosen to give the gap, the gap is always at its limit. Its margin would then hide the others.
    const isFitted = spring.freeLength !== slow.freeLength && !reserveAgainstClash(spring, limits);
    const margin = this.leastMargin(
      this.costlyLimits.filter((limit) => !(isFitted && isGapLimit(limit))),
      spring,
    );
    const isSound = margin < 0 || (this.isAllowed(slow) && !this.winding.beam?.buckles(spring));
    return { spring, margin: isSound ? margin : -1 };
  }

  /** Measures a spring, keeps it if it is the best so far, and gives its margin. */
  private consider(slow: Trial): number {
    const measured = this.measured.get(slow.meanDiameter) ?? this.measure(slow);
    this.measured.set(slow.meanDiameter, measured);
    const { spring, margin } = measured;
    const scores = this.query.objectives.map((objective) => scoreOf(objective, spring));
    if (margin >= 0 && this.wouldWin(scores)) this.best = { feasible: true, scores, best: spring, rivals: [] };
    return margin;
  }

  /** The spring that is exactly at its limit lies between the best step that passes and a better one that fails. */
  private closeInOnEdge(steps: readonly Trial[]): void {
    const [goal] = this.query.objectives;
    const index = steps.findIndex(({ meanDiameter }) => meanDiameter === this.best?.best.meanDiameter);
    if (index < 0 || isBeamQuantity(goal.quantity) || isChangedBySurge(goal.quantity)) return;
    const kept = { at: Math.log(steps[index].meanDiameter), margin: this.consider(steps[index]) };
    const marginAt = (at: number): number => this.consider(this.springAt(Math.exp(at)));
    for (const next of [steps[index - 1], steps[index + 1]]) {
      if (!next || !this.wouldWin(this.scoresAtLowSpeed(next)) || kept.margin < SURGE_PRECISION / 2) continue;
      const broken = { at: Math.log(next.meanDiameter), margin: this.consider(next) };
      if (broken.margin < 0) findCrossing(marginAt, kept, broken, SURGE_PRECISION / 4);
    }
  }
}

export const searchLine = (line: CamLine, query: Query, forecast: SurgeForecast): Hit<Trial> | undefined =>
  new LineSearch(line, query, forecast).run();
