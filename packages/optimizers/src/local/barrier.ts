import type { Trial } from "../core/optimizer";
import { dot, largest, norm, plus, scaled, sum, type Vector } from "../core/vectors";
import { cholesky, type Matrix, solveLower, solveTransposed } from "./cholesky";
import { boundsOn, isUsable, type Linearization } from "./linearization";

/** Changes of the point, the slacks s and the multipliers z. */
export interface NewtonStep {
  point: Vector;
  slacks: Vector;
  duals: Vector;
}

/** The longest share of a change, up to all of it, that leaves 0.5% of every value. */
export const shareToBoundary = (values: Vector, changes: Vector): number =>
  changes.reduce(
    (share, change, index) => (change < 0 ? Math.min(share, (-0.995 * values[index]) / change) : share),
    1,
  );

/** A constraint that is met by an infinite margin must still have a finite slack. */
const farInside = -1e12;

/**
 * The barrier problem: minimize f − μ Σ ln s with c + s = 0, where c holds the constraints and then the bounds.
 * Each constraint is divided by its slope at the start, so that all are distances in the cube.
 */
export class Barrier {
  slacks: Vector;
  duals: Vector;
  mu: number;
  private penalty = 0;
  private readonly scales: Vector;
  /** Constraints are relaxed by this times μ, which leaves an interior between the two sides of an equality. */
  private readonly relaxation: number;
  private readonly free: readonly number[];

  constructor(at: Linearization) {
    this.free = at.free;
    this.scales = at.jacobian.map((row) => 1 / (norm(row) || 1));
    this.relaxation = 1 / (norm(at.gradient) || 1);
    this.mu = 0.01 / this.relaxation;
    this.slacks = this.values(at.trial).map((value, index) =>
      index < this.scales.length ? Math.max(-value, 0.01) : -value,
    );
    this.duals = this.slacks.map((slack) => this.mu / slack);
  }

  /** The multipliers of the problem's own constraints. */
  multipliers(): Vector {
    return this.scales.map((scale, index) => scale * this.duals[index]);
  }

  /** Newton's step on the primal-dual equations, with the slacks and multipliers eliminated. */
  newtonStep(at: Linearization, hessian: Matrix): NewtonStep {
    const { slacks, duals, mu } = this;
    const rows = [...at.jacobian.map((row, index) => scaled(row, this.scales[index])), ...boundsOn(at).rows];
    const residuals = plus(this.values(at.trial), slacks);
    const ratios = duals.map((dual, index) => dual / slacks[index]);
    const matrix = hessian.map((entries, axis) =>
      rows.reduce((total, row, index) => (row[axis] ? plus(total, row, ratios[index] * row[axis]) : total), entries),
    );
    const pull = rows.reduce(
      (total, row, i) => plus(total, row, mu / slacks[i] + ratios[i] * residuals[i]),
      at.gradient,
    );
    const factor = cholesky(matrix);
    const point = solveTransposed(factor, solveLower(factor, scaled(pull, -1)));
    const slackChanges = rows.map((row, index) => -residuals[index] - dot(row, point));
    const dualChanges = duals.map((dual, index) => mu / slacks[index] - dual - ratios[index] * slackChanges[index]);
    return { point, slacks: slackChanges, duals: dualChanges };
  }

  /** What the step should gain in merit. It first raises the penalty far enough for the step to lead downhill. */
  predictedGain(at: Linearization, step: NewtonStep): number {
    this.penalty = Math.max(this.penalty / 2, 1.5 * largest(plus(this.duals, step.duals).slice(0, this.scales.length)));
    const barrierGain = this.mu * sum(step.slacks.map((change, index) => change / this.slacks[index]));
    return barrierGain - dot(at.gradient, step.point) + this.penalty * this.infeasibility(at.trial, this.slacks);
  }

  /** The slacks after a share of a step. One that is less than its constraint's true margin is raised to it. */
  slacksAt(trial: Trial, step: NewtonStep, share: number): Vector {
    const moved = plus(this.slacks, step.slacks, share);
    return isUsable(trial) ? this.values(trial).map((value, index) => Math.max(moved[index], -value)) : moved;
  }

  merit(trial: Trial, slacks: Vector): number {
    if (!isUsable(trial)) return Infinity;
    return trial.objectives[0] - this.mu * sum(slacks.map(Math.log)) + this.penalty * this.infeasibility(trial, slacks);
  }

  accept(slacks: Vector, step: NewtonStep): void {
    this.slacks = slacks;
    this.duals = plus(this.duals, step.duals, shareToBoundary(this.duals, step.duals));
  }

  private infeasibility(trial: Trial, slacks: Vector): number {
    return sum(plus(this.values(trial), slacks).map(Math.abs));
  }

  private values({ constraints, point }: Trial): number[] {
    return [
      ...constraints.map((value, index) => Math.max(farInside, value * this.scales[index] - this.relaxation * this.mu)),
      ...this.free.flatMap((axis) => [point[axis] - 1, -point[axis]]),
    ];
  }
}
