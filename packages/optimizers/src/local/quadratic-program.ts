import { dot, norm, plus, scaled, type Vector, zeros } from "../core/vectors";
import { cholesky, type Matrix, solveLower, solveTransposed } from "./cholesky";

/** Minimize ½ dᵀ H d + gradient · d, with rows[i] · d ≤ limits[i]. H is positive definite. */
export interface QuadraticProgram {
  hessian: Matrix;
  gradient: Vector;
  rows: Matrix;
  limits: Vector;
}

export interface QuadraticSolution {
  step: number[];
  /** One for each row. */
  multipliers: number[];
}

/** The active constraints' normals, factored as N = L Q with orthonormal rows in Q. */
class ActiveSet {
  readonly members: number[] = [];
  private readonly basis: Vector[] = [];
  private readonly lower: Vector[] = [];
  private readonly normals: Matrix;

  constructor(normals: Matrix) {
    this.normals = normals;
  }

  /** Splits a normal into its coordinates in the basis and a remainder. The second pass removes rounding. */
  private project(index: number): { within: number[]; remainder: number[] } {
    const within = zeros(this.basis.length);
    const remainder = [...this.normals[index]];
    for (let pass = 0; pass < 2; pass++) {
      this.basis.forEach((direction, place) => {
        const part = dot(direction, remainder);
        within[place] += part;
        for (let axis = 0; axis < remainder.length; axis++) remainder[axis] -= part * direction[axis];
      });
    }
    return { within, remainder };
  }

  /** A normal as a weighted sum of the active normals, and a remainder at right angles to them. */
  split(index: number): { weights: number[]; remainder: number[] } {
    const { within, remainder } = this.project(index);
    return { weights: solveTransposed(this.lower, within), remainder };
  }

  /** The shortest move that lowers each active constraint by its residual. */
  correct(point: number[], residuals: Vector): number[] {
    return solveLower(this.lower, residuals).reduce(
      (moved, part, place) => plus(moved, this.basis[place], -part),
      point,
    );
  }

  add(index: number): void {
    const { within, remainder } = this.project(index);
    const length = norm(remainder);
    this.members.push(index);
    this.basis.push(scaled(remainder, 1 / length));
    this.lower.push([...within, length]);
  }

  drop(place: number): void {
    const later = this.members.splice(place).slice(1);
    this.basis.length = place;
    this.lower.length = place;
    for (const index of later) this.add(index);
  }
}

/**
 * The dual active-set method of Goldfarb and Idnani (1983), in coordinates where the Hessian is the identity and every
 * normal has length 1. Returns undefined if the constraints contradict each other.
 */
export function solveQuadratic({ hessian, gradient, rows, limits }: QuadraticProgram): QuadraticSolution | undefined {
  const factor = cholesky(hessian);
  const turned = rows.map((row) => solveLower(factor, row));
  const lengths = turned.map((row) => norm(row) || 1);
  const normals = turned.map((row, index) => scaled(row, 1 / lengths[index]));
  const offsets = limits.map((limit, index) => limit / lengths[index]);
  const active = new ActiveSet(normals);
  const duals = zeros(rows.length);
  let point = scaled(solveLower(factor, gradient), -1);
  const excess = (index: number): number => dot(normals[index], point) - offsets[index];

  /** Moves onto a violated constraint, dropping those whose multipliers reach zero on the way. */
  function activate(entering: number): boolean {
    while (true) {
      const { weights, remainder } = active.split(entering);
      const room = dot(remainder, remainder);
      const full = room > 1e-22 ? excess(entering) / room : Infinity;
      const partials = weights.map((weight, place) =>
        weight > 1e-13 ? duals[active.members[place]] / weight : Infinity,
      );
      const length = Math.min(full, ...partials);
      if (!Number.isFinite(length)) return false;
      if (full < Infinity) point = plus(point, remainder, -length);
      active.members.forEach((member, place) => {
        duals[member] = Math.max(0, duals[member] - length * weights[place]);
      });
      duals[entering] += length;
      if (length === full) break;
      active.drop(partials.indexOf(length));
    }
    active.add(entering);
    point = active.correct(point, active.members.map(excess));
    return true;
  }

  for (let iteration = 0; iteration < 10 * rows.length + 10; iteration++) {
    let entering = -1;
    let worst = 1e-13 * norm(point);
    for (let index = 0; index < rows.length; index++) {
      const over = excess(index);
      if (over > worst && !active.members.includes(index)) [entering, worst] = [index, over];
    }
    if (entering < 0) {
      const step = solveTransposed(factor, point);
      const multipliers = duals.map((dual, index) => dual / lengths[index]);
      return [...step, ...multipliers].every(Number.isFinite) ? { step, multipliers } : undefined;
    }
    if (!activate(entering)) break;
  }
  return undefined;
}
