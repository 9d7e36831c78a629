import { dot, minus, norm, plus, scaled, type Vector } from "../core/vectors";
import { diagonal, type Matrix } from "./cholesky";
import { type Linearization, lagrangianGradient, positionOf } from "./linearization";

/** A multiple of the identity with which the first step downhill is a fifth of the cube's side. */
export const firstHessian = ({ gradient }: Linearization): Matrix =>
  diagonal(gradient.map(() => 5 * (norm(gradient) || 1)));

/** The BFGS estimate of the Lagrangian's Hessian after a step, damped to stay positive definite (Powell 1978). */
export function updatedHessian(hessian: Matrix, from: Linearization, to: Linearization, multipliers: Vector): Matrix {
  const step = minus(positionOf(to), positionOf(from));
  const expected = hessian.map((row) => dot(row, step));
  const expectedCurvature = dot(step, expected);
  const observed = minus(lagrangianGradient(to, multipliers), lagrangianGradient(from, multipliers));
  const curvature = dot(step, observed);
  const trust = curvature >= 0.2 * expectedCurvature ? 1 : (0.8 * expectedCurvature) / (expectedCurvature - curvature);
  const change = plus(expected, minus(observed, expected), trust);
  const updated = hessian.map((row, index) =>
    plus(plus(row, expected, -expected[index] / expectedCurvature), change, change[index] / dot(step, change)),
  );
  return updated.every((row, index) => row.every(Number.isFinite) && row[index] > 0) ? updated : hessian;
}

/**
 * The Hessian, scaled down if it predicted more curvature than a step found (Oren and Luenberger 1974; Al-Baali 1998).
 * BFGS alone corrects this in one direction at a time, which is slow with many variables.
 */
export function softened(hessian: Matrix, from: Linearization, to: Linearization, multipliers: Vector): Matrix {
  const step = minus(positionOf(to), positionOf(from));
  const expected = hessian.map((row) => dot(row, step));
  const observed = minus(lagrangianGradient(to, multipliers), lagrangianGradient(from, multipliers));
  const ratio = dot(step, observed) / dot(step, expected);
  return ratio > 0 && ratio < 1 ? hessian.map((row) => scaled(row, Math.max(0.2, ratio))) : hessian;
}
