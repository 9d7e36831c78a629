import type { Steps, Trial } from "../core/optimizer";
import { bestOf, byFeasibility } from "../core/ranking";
import { dot, largest, norm, type Vector, zeros } from "../core/vectors";
import { firstHessian, softened, updatedHessian } from "./bfgs";
import type { Matrix } from "./cholesky";
import { constrainedStep, lessViolating, strictlyInside } from "./feasibility";
import { lineSearch, meritOf, predictedGain } from "./line-search";
import {
  continuousAxes,
  type Differences,
  type FencedAxis,
  isUsable,
  type Linearization,
  linearize,
} from "./linearization";
import { measureNoise, type Noise } from "./noise";
import type { QuadraticSolution } from "./quadratic-program";
import { type Blockage, blockageOf, type WallKind } from "./walls";

export interface RefineSettings {
  maxIterations: number;
  /** It has converged when a step promises less than this share of the objective. */
  tolerance: number;
  /** What each constraint's violation costs while no feasible point is in reach. By default, its distance. */
  weights?: Vector;
  /** The noise widens the difference steps, and separates a real gain from a random one. */
  noise?: Noise;
  /** What an earlier refinement learnt of the curvature. */
  hessian?: Matrix;
  /** Whether the Hessian is scaled down when it proves too stiff. */
  softens?: boolean;
  /** It stops once walls of these kinds have cut two steps in a row. */
  stopAt?: readonly WallKind[];
}

export interface Refinement {
  /** Never worse than the start. Unless it was blocked, strictly feasible if any feasible point was reached. */
  best: Trial;
  converged: boolean;
  /** Where it ended, which may be infeasible, and what it knew there. */
  last: Trial;
  hessian?: Matrix;
  noise?: Noise;
  /** The wall that stopped it. */
  blockage?: Blockage;
}

/** Forward differences cannot confirm a finer tolerance than this. */
const forwardAccuracy = 1e-7;

/** The least gain worth a step, in units of the noise. Forward differences become unreliable well above it. */
const leastGain = { forward: 10, central: 0.03 };

/** The state of one refinement. Each step returns whether another may follow. */
class Descent {
  private readonly settings: RefineSettings;
  private at: Linearization;
  private hessian: Matrix;
  private noise?: Noise;
  private weights?: Vector;
  private penalties: Vector;
  private differences: Differences = "forward";
  private best: Trial;
  /**
   * The point that a step must improve on to count as a gain. Under noise, steps may go uphill, so it is the last point
   * that was a gain.
   */
  private mark: Trial;
  private idleSteps = 0;
  private cutSteps = 0;
  private restarted = false;
  private converged = false;
  private blockage?: Blockage;

  constructor(at: Linearization, settings: RefineSettings) {
    this.settings = settings;
    this.at = at;
    this.hessian = settings.hessian ?? firstHessian(at);
    this.noise = settings.noise;
    this.weights = settings.weights;
    this.penalties = zeros(at.trial.constraints.length);
    this.best = at.trial;
    this.mark = at.trial;
  }

  *step(): Steps<boolean> {
    const solution = constrainedStep(this.at, this.hessian, this.at.trial.constraints);
    return yield* solution ? this.follow(solution) : this.lessenViolation();
  }

  *finish(): Steps<Refinement> {
    const { at, converged, hessian, noise, blockage } = this;
    if (!blockage) this.keep(yield* strictlyInside(at, at.trial));
    return { best: this.best, converged, last: at.trial, hessian, noise, blockage };
  }

  private *lessenViolation(): Steps<boolean> {
    this.weights ??= this.at.jacobian.map((row) => 1 / (norm(row) || 1));
    const next = yield* lessViolating(this.at, this.weights);
    if (!next) return false;
    yield* this.moveTo(next);
    this.hessian = firstHessian(this.at);
    return true;
  }

  private *follow({ step, multipliers }: QuadraticSolution): Steps<boolean> {
    const { at, noise, settings } = this;
    const penalties = this.penalties.map((old, index) =>
      Math.max(1.5 * multipliers[index], (old + 1.5 * multipliers[index]) / 2),
    );
    this.penalties = penalties;
    const meritNoise = noise ? dot([1, ...penalties], noise.levels) : 0;
    const negligible = Math.max(
      settings.tolerance * Math.abs(at.trial.objectives[0]),
      leastGain[this.differences] * meritNoise,
    );
    this.converged = predictedGain(at, step, penalties) <= negligible || largest(step) < 1e-11 || this.idleSteps >= 3;
    if (this.converged) return yield* this.tryAnotherWay();

    const { accepted, refused } = yield* lineSearch(at, this.hessian, step, penalties, meritNoise);
    if (accepted) this.keep(accepted);
    if (this.isBlocked(refused && blockageOf(at, accepted, refused, meritNoise))) return false;
    if (!accepted) return yield* this.tryAnotherWay();

    const gained = meritOf(this.mark, penalties) - meritOf(accepted, penalties) > 10 * negligible;
    const { mark } = this;
    yield* this.moveTo(accepted);
    if (noise && !gained) this.mark = mark;
    this.idleSteps = gained ? 0 : this.idleSteps + 1;
    const hessian = settings.softens ? softened(this.hessian, at, this.at, multipliers) : this.hessian;
    this.hessian = updatedHessian(hessian, at, this.at, multipliers);
    return true;
  }

  private isBlocked(blockage: Blockage | undefined): boolean {
    this.cutSteps = blockage && this.settings.stopAt?.includes(blockage.kind) ? this.cutSteps + 1 : 0;
    if (this.cutSteps >= 2) this.blockage = blockage;
    return this.cutSteps >= 2;
  }

  /** Where the steps lead no further: first central differences, then once a new Hessian. */
  private *tryAnotherWay(): Steps<boolean> {
    if (this.differences === "forward" && (this.noise || this.settings.tolerance < forwardAccuracy)) {
      this.differences = "central";
      this.idleSteps = 0;
      yield* this.moveTo(this.at.trial);
      return true;
    }
    if (this.converged || this.restarted) return false;
    this.restarted = true;
    this.hessian = firstHessian(this.at);
    return true;
  }

  private *moveTo(trial: Trial): Steps<void> {
    const { axes } = this.at;
    const objective = Math.abs(trial.objectives[0]);
    if (this.noise && objective < this.noise.objective / 10)
      this.noise = (yield* measureNoise(axes, trial)) ?? { ...this.noise, objective };
    this.keep(trial);
    this.mark = trial;
    this.at = yield* linearize(axes, trial, this.differences, this.noise?.relative);
  }

  private keep(trial: Trial): void {
    this.best = bestOf([this.best, trial], byFeasibility);
  }
}

/**
 * Sequential quadratic programming over the continuous variables (Han 1977; Powell 1978). It works with forward
 * differences until they lead no further, then with central ones.
 */
export function* refine(axes: readonly FencedAxis[], start: Trial, settings: RefineSettings): Steps<Refinement> {
  if (!isUsable(start) || continuousAxes(axes).length === 0) return { best: start, converged: false, last: start };
  const descent = new Descent(yield* linearize(axes, start, "forward", settings.noise?.relative), settings);
  for (let iteration = 0; iteration < settings.maxIterations; iteration++) if (!(yield* descent.step())) break;
  return yield* descent.finish();
}
