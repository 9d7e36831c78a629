import { dot, listOf, type Vector, zeros } from "../core/vectors";

export type Matrix = readonly Vector[];

/** The rows of L, where L Lᵀ is the symmetric matrix. A pivot lost to rounding is raised, so L can always be inverted. */
export function cholesky(matrix: Matrix): Matrix {
  const lower: number[][] = [];
  matrix.forEach((entries, row) => {
    const factors: number[] = [];
    for (let column = 0; column < row; column++)
      factors.push((entries[column] - dot(factors, lower[column])) / lower[column][column]);
    factors.push(Math.sqrt(Math.max(entries[row] - dot(factors, factors), 1e-14 * Math.abs(entries[row]), 1e-300)));
    lower.push(factors);
  });
  return lower;
}

/** Solves L x = b. */
export function solveLower(lower: Matrix, b: Vector): number[] {
  const x: number[] = [];
  for (let row = 0; row < b.length; row++) x.push((b[row] - dot(x, lower[row])) / lower[row][row]);
  return x;
}

/** Solves Lᵀ x = b. */
export function solveTransposed(lower: Matrix, b: Vector): number[] {
  const x = [...b];
  for (let row = b.length - 1; row >= 0; row--) {
    x[row] /= lower[row][row];
    for (let column = 0; column < row; column++) x[column] -= lower[row][column] * x[row];
  }
  return x;
}

export const diagonal = (entries: Vector): number[][] =>
  listOf(entries.length, (row) => zeros(entries.length).with(row, entries[row]));
