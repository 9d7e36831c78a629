import type { Steps, Trial } from "../core/optimizer";
import { along, dot, listOf, norm, scaled, type Vector, zeros } from "../core/vectors";
import { diagonal, type Matrix } from "./cholesky";
import { boundsOn, isUsable, type Linearization, movedBy } from "./linearization";
import { type QuadraticSolution, solveQuadratic } from "./quadratic-program";

/** Σ weight × amount by which each constraint is broken. */
export function weightedViolation(trial: Trial, weights: Vector): number {
  if (!isUsable(trial)) return Infinity;
  return trial.constraints.reduce((total, value, index) => (value > 0 ? total + weights[index] * value : total), 0);
}

/** The best step of a quadratic model that keeps `values + jacobian · step ≤ 0` and the bounds. */
export function constrainedStep(at: Linearization, hessian: Matrix, values: Vector): QuadraticSolution | undefined {
  const { rows, limits } = boundsOn(at);
  return solveQuadratic({
    hessian,
    gradient: at.gradient,
    rows: [...at.jacobian, ...rows],
    limits: [...scaled(values, -1), ...limits],
  });
}

/** The step of least weighted violation in the linear model: each broken constraint gets a slack that costs its weight. */
function elasticStep(at: Linearization, weights: Vector): Vector | undefined {
  const { constraints } = at.trial;
  const size = at.free.length;
  const lengths = at.jacobian.map(norm);
  const broken = constraints.flatMap((value, index) => (value > 0 ? [index] : []));
  const costs = broken.map((index) => weights[index] * lengths[index]);
  if (norm(costs) === 0) return undefined;
  const bounds = boundsOn(at);
  const slackOf = (index: number): number[] => along(broken.indexOf(index), broken.length, -(lengths[index] || 1));
  const solution = solveQuadratic({
    hessian: diagonal([...listOf(size, () => 0.1), ...broken.map(() => 1e-3)]),
    gradient: [...zeros(size), ...scaled(costs, 1 / norm(costs))],
    rows: [
      ...at.jacobian.map((row, index) => [...row, ...slackOf(index)]),
      ...bounds.rows.map((row) => [...row, ...zeros(broken.length)]),
      ...broken.map((index) => [...zeros(size), ...slackOf(index)]),
    ],
    limits: [...scaled(constraints, -1), ...bounds.limits, ...zeros(broken.length)],
  });
  return solution?.step.slice(0, size);
}

/** One step towards feasibility where the linearized constraints contradict each other. Undefined if none helps. */
export function* lessViolating(at: Linearization, weights: Vector): Steps<Trial | undefined> {
  const step = elasticStep(at, weights);
  if (!step) return undefined;
  const before = weightedViolation(at.trial, weights);
  const predicted = at.trial.constraints.map((value, index) => value + dot(at.jacobian[index], step));
  const gain = before - weightedViolation({ ...at.trial, constraints: predicted }, weights);
  for (let length = 1; length * gain > 1e-4 * before && length > 1e-3; length /= 3) {
    const [next] = yield [movedBy(at, scaled(step, length))];
    if (weightedViolation(next, weights) < before - 0.1 * length * gain) return next;
  }
  return undefined;
}

/**
 * Steps just inside the constraints that a converged point still breaks by rounding or noise. The margin is a distance
 * in the cube, so the constraints' scales do not matter; it grows until the point is strictly feasible.
 */
export function* strictlyInside(at: Linearization, from: Trial): Steps<Trial> {
  const identity = diagonal(at.free.map(() => 1));
  const lengths = at.jacobian.map(norm);
  const margins = zeros(lengths.length);
  let trial = from;
  for (let attempt = 0; attempt < 12 && trial.violation > 0; attempt++) {
    trial.constraints.forEach((value, index) => {
      if (value > 0) margins[index] = Math.max(4 * margins[index], 0.1 * value, 1e-15 * lengths[index]);
    });
    const here = { ...at, trial, gradient: zeros(at.free.length) };
    const values = trial.constraints.map((value, index) => value + margins[index]);
    const solution = constrainedStep(here, identity, values) ?? constrainedStep(here, identity, trial.constraints);
    if (!solution || norm(solution.step) > 0.01) break;
    const [next] = yield [movedBy(here, solution.step)];
    if (!isUsable(next)) break;
    trial = next;
  }
  return trial;
}
