import type { Random } from "../core/random";
import { dot, listOf, norm, plus, scaled, sum, type Vector, zeros } from "../core/vectors";
import { cholesky, diagonal, type Matrix } from "../local/cholesky";
import type { CmaParameters } from "./parameters";

/** One sample, at each stage of its making. */
export interface Draw {
  /** z: standard normal. */
  normal: Vector;
  /** y: shaped by the covariance. */
  shaped: Vector;
  /** x = mean + σ y. */
  position: Vector;
}

const weightedSum = (vectors: Matrix, weights: Vector): Vector =>
  vectors.reduce((total, vector, rank) => plus(total, vector, weights[rank]), zeros(vectors[0].length));

/** An evolution path after one more step: it forgets at `rate`, and keeps unit variance under random selection. */
const extended = (path: Vector, step: Vector, rate: number, effectiveParents: number): Vector =>
  plus(scaled(path, 1 - rate), step, Math.sqrt(rate * (2 - rate) * effectiveParents));

/**
 * The normal distribution that CMA-ES adapts. Equation numbers are those of Hansen's tutorial (2016). The Cholesky factor
 * stands in for the symmetric root of the covariance (Krause, Arbonès and Igel 2016).
 */
export class Distribution {
  private mean: Vector;
  private stepSize: number;
  private readonly parameters: CmaParameters;
  private readonly covariance: number[][];
  private factor: Matrix;
  private stepPath: Vector;
  private shapePath: Vector;
  private generations = 0;

  constructor(mean: Vector, stepSize: number, parameters: CmaParameters) {
    this.mean = mean;
    this.stepSize = stepSize;
    this.parameters = parameters;
    this.covariance = diagonal(mean.map(() => 1));
    this.factor = cholesky(this.covariance);
    this.stepPath = zeros(mean.length);
    this.shapePath = zeros(mean.length);
  }

  /** Equations 38 to 40. */
  draw(random: Random): Draw {
    const normal = listOf(this.mean.length, random.normal);
    const shaped = this.factor.map((row) => dot(row, normal));
    return { normal, shaped, position: plus(this.mean, shaped, this.stepSize) };
  }

  /** Learns from a whole population, best first. No axis is left with a deviation below its floor. */
  update(ranked: readonly Draw[], floors: Vector): void {
    const { weights, parents, effectiveParents, stepRate, stepDamping, pathRate, normalLength } = this.parameters;
    const chosen = ranked.slice(0, parents);
    const shift = weightedSum(
      chosen.map(({ shaped }) => shaped),
      weights,
    );
    const normalShift = weightedSum(
      chosen.map(({ normal }) => normal),
      weights,
    );
    this.mean = plus(this.mean, shift, this.stepSize); // 42

    this.stepPath = extended(this.stepPath, normalShift, stepRate, effectiveParents); // 43
    const length = norm(this.stepPath) / normalLength;
    this.stepSize *= Math.exp((stepRate / stepDamping) * (length - 1)); // 44

    // While the step size is still growing fast, the shape must not follow it (h_σ = 0).
    const settled = Math.sqrt(1 - (1 - stepRate) ** (2 * ++this.generations));
    const growing = length / settled >= 1.4 + 2 / (shift.length + 1);
    this.shapePath = extended(this.shapePath, growing ? zeros(shift.length) : shift, pathRate, effectiveParents); // 45
    this.reshape(ranked, growing ? pathRate * (2 - pathRate) : 0);

    floors.forEach((floor, axis) => {
      this.covariance[axis][axis] = Math.max(this.covariance[axis][axis], (floor / this.stepSize) ** 2);
    });
    this.factor = cholesky(this.covariance);
  }

  /** Increases the step size, for a region where all values are equal. */
  widen(): void {
    this.stepSize *= Math.exp(0.2 + this.parameters.stepRate / this.parameters.stepDamping);
  }

  /** The standard deviation along each axis. */
  deviations(): number[] {
    return this.covariance.map((row, axis) => this.stepSize * Math.sqrt(row[axis]));
  }

  /** Whether some direction has become so thin that rounding errors dominate it. */
  isDegenerate(): boolean {
    return this.factor.some((row, axis) => !(row[axis] ** 2 > 1e-13 * this.covariance[axis][axis]));
  }

  /** Equations 46 and 47, on the lower triangle, which is all that the factor reads. */
  private reshape(ranked: readonly Draw[], lostVariance: number): void {
    const { covariance, shapePath } = this;
    const { weights, rankOneRate, rankMuRate } = this.parameters;
    const size = covariance.length;
    const kept = 1 + rankOneRate * (lostVariance - 1) - rankMuRate * sum(weights);
    for (let row = 0; row < size; row++)
      for (let column = 0; column <= row; column++)
        covariance[row][column] = kept * covariance[row][column] + rankOneRate * shapePath[row] * shapePath[column];
    ranked.forEach(({ normal, shaped }, rank) => {
      const weight = rankMuRate * weights[rank] * (weights[rank] < 0 ? size / dot(normal, normal) : 1);
      for (let row = 0; row < size; row++)
        for (let column = 0; column <= row; column++) covariance[row][column] += weight * shaped[row] * shaped[column];
    });
  }
}
