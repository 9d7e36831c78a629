// The state of a section is its displacement u, rotation θ, force F and moment M, each in the radial, circumferential
// and axial directions. That frame turns with the wire, so the equations have constant coefficients.
import type { Rod } from "./rod";
import { type Square, zeros } from "./square";

type Vector = readonly [number, number, number];

const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const plus = (a: Vector, factor: number, b: Vector): Vector => [
  a[0] + factor * b[0],
  a[1] + factor * b[1],
  a[2] + factor * b[2],
];
const none: Vector = [0, 0, 0];
const axes: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Scales the part of `v` along the wire by one factor, and the part across it by another. */
const sectionLaw = (tangent: Vector, along: number, across: number, v: Vector): Vector =>
  plus(plus(none, across, v), (along - across) * dot(tangent, v), tangent);

function setColumn(matrix: Square, column: number, firstRow: number, v: Vector): void {
  for (let i = 0; i < 3; i++) matrix[12 * (firstRow + i) + column] += v[i];
}

/**
 * The matrix A of static equilibrium, state′ = A · state. It makes stationary the Timoshenko strain energy plus the
 * work of the prestress n and m, which is n · (−θ × u′ + ½ θ × (θ × t)) − ½ m · (θ × θ′) per length.
 */
export function equilibrium(rod: Rod): Square {
  const t: Vector = [0, rod.cos, rod.sin];
  const n: Vector = [0, 0, rod.force];
  const m = plus(plus(none, rod.twistingMoment, t), rod.bendingMoment, [0, -rod.sin, rod.cos]);
  const matrix = zeros();
  const addSlopes = (column: number, rotation: Vector, force: Vector, moment: Vector): void => {
    const sectionForce = plus(force, 1, cross(n, rotation));
    const du = plus(sectionLaw(t, 1 / rod.stretch, 1 / rod.shear, sectionForce), 1, cross(rotation, t));
    const dRotation = sectionLaw(t, 1 / rod.torsion, 1, plus(moment, 0.5, cross(m, rotation)));
    let dMoment = plus(plus(cross(sectionForce, t), 1, cross(n, du)), 0.5, cross(m, dRotation));
    dMoment = plus(plus(dMoment, dot(t, rotation) / 2, n), dot(n, rotation) / 2, t);
    setColumn(matrix, column, 0, du);
    setColumn(matrix, column, 3, dRotation);
    setColumn(matrix, column, 9, plus(dMoment, -dot(n, t), rotation));
  };
  axes.forEach((axis, i) => {
    addSlopes(3 + i, axis, none, none);
    addSlopes(6 + i, none, axis, none);
    addSlopes(9 + i, none, none, axis);
  });
  for (let i = 0; i < 12; i += 3) {
    // The frame itself turns about the axis.
    matrix[13 * i + 1] += 1;
    matrix[13 * i + 12] -= 1;
  }
  return matrix;
}

/** Mass and rotary inertia per length, as a quadratic form of the state. */
export function inertia(rod: Rod): Square {
  const matrix = zeros();
  axes.forEach((axis, i) => {
    setColumn(matrix, i, 0, axis);
    setColumn(matrix, 3 + i, 3, sectionLaw([0, rod.cos, rod.sin], 2 * rod.gyration, rod.gyration, axis));
  });
  return matrix;
}
