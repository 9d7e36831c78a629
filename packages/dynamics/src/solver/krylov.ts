import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { addScaled, type Band, dot, type Factors, multiply, solve, type Vector } from "./band";

/** K x = λ M x, with `size` unknowns: a held degree of freedom keeps its place in the bands, but has no mass. */
export interface Pencil {
  stiffness: Band;
  mass: Band;
  size: number;
}

/** An approximate mode from the Krylov space. */
export interface RitzPair {
  eigenvalue: number;
  /** The mode in terms of the basis. */
  weights: number[];
  /** Of the inverted problem, relative to its eigenvalue. */
  residual: number;
}

/** A vector of which orthogonalization leaves less than this share is rounding error. */
const breakdown = 1e-14;

/**
 * A mass-orthonormal basis grown by shift-and-invert Lanczos steps, in the band form of Ruhe (1979), which takes any
 * number of starting vectors at any time. Every new vector is orthogonalized against all others.
 */
export class KrylovSpace {
  readonly pencil: Pencil;
  readonly factors: Factors;
  private readonly basis: Vector[] = [];
  private readonly massBasis: Vector[] = [];
  /** For each basis vector stepped from, its image in terms of the basis. */
  private readonly images: number[][] = [];
  private readonly work: Vector;
  private store = new Float64Array(0);
  private stored = 0;
  private seed = 1;

  constructor(pencil: Pencil, factors: Factors) {
    this.pencil = pencil;
    this.factors = factors;
    this.work = this.newVector();
  }

  get steps(): number {
    return this.images.length;
  }

  /** Starts a sequence from the deflection under a load, and returns that deflection. */
  addLoad(load: Vector): Vector {
    const deflection = this.deflection(load);
    const copy = this.newVector();
    copy.set(deflection);
    this.append(copy);
    return deflection;
  }

  /** Starts a sequence from a vector that holds some of every mode. It is the same in every run. */
  addRandom(): void {
    const random = this.newVector();
    for (let i = 0; i < random.length; i++) {
      this.seed = (Math.imul(this.seed, 1664525) + 1013904223) | 0;
      random[i] = this.seed / 2 ** 31;
    }
    const load = this.newVector();
    multiply(this.pencil.mass, random, load);
    this.addLoad(load);
  }

  deflection(load: Vector): Vector {
    const x = this.newVector();
    solve(this.factors, load, x, this.work);
    return x;
  }

  /** Steps on until there are `steps` in all. Returns false if the space can grow no further. */
  grow(steps: number): boolean {
    while (this.steps < steps) {
      if (this.steps === this.basis.length) this.addRandom();
      if (this.steps === this.basis.length) return false;
      this.images.push(this.append(this.deflection(this.massBasis[this.steps])));
    }
    return true;
  }

  /** The approximate modes above the shift, lowest first. */
  ritzPairs(): RitzPair[] {
    const { steps, images } = this;
    const projected = new Matrix(steps, steps);
    for (let j = 0; j < steps; j++) {
      for (let i = j; i < Math.min(steps, images[j].length); i++)
        projected.set(i, j, images[j][i]).set(j, i, images[j][i]);
    }
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(projected, { assumeSymmetric: true });
    const pairs: RitzPair[] = [];
    for (let k = steps - 1; k >= 0 && realEigenvalues[k] > 0; k--) {
      const weights = eigenvectorMatrix.getColumn(k);
      let leftOver = 0;
      for (let i = steps; i < this.basis.length; i++) {
        let sum = 0;
        for (let j = steps - 1; j >= 0 && i < images[j].length; j--) sum += images[j][i] * weights[j];
        leftOver += sum * sum;
      }
      const inverse = realEigenvalues[k];
      pairs.push({ eigenvalue: this.factors.shift + 1 / inverse, weights, residual: Math.sqrt(leftOver) / inverse });
    }
    return pairs;
  }

  /** The mass-normalized nodal values of a mode. */
  vector({ weights }: RitzPair): Vector {
    const x = this.newVector();
    for (let j = 0; j < weights.length; j++) addScaled(x, weights[j], this.basis[j]);
    return x;
  }

  /**
   * The work that a load does on each mode, from the deflection under it. Taken through the mass matrix, it is also
   * the right weight for a pair that has not converged.
   */
  participations(pairs: RitzPair[], deflection: Vector): number[] {
    const onBasis = this.massBasis.map((x) => dot(x, deflection));
    return pairs.map(
      ({ eigenvalue, weights }) =>
        (eigenvalue - this.factors.shift) * weights.reduce((sum, weight, j) => sum + weight * onBasis[j], 0),
    );
  }

  /** Adds what is new in `x` to the basis, and returns `x` in terms of the basis. */
  private append(x: Vector): number[] {
    const { basis, massBasis } = this;
    const parts: number[] = basis.map(() => -0);
    const removeFrom = (first: number): number => {
      let removed = 0;
      for (let j = basis.length - 1; j >= first; j--) {
        const part = dot(x, massBasis[j]);
        addScaled(x, -part, basis[j]);
        parts[j] += part;
        removed += part * part;
      }
      return removed;
    };
    // In exact arithmetic only the latest vectors take part; the pass over all of them clears what rounding left.
    const whole = removeFrom(Math.max(0, 2 * this.steps - basis.length));
    const massX = this.newVector();
    let square = 0;
    for (let pass = 0; pass < 3; pass++) {
      const removed = removeFrom(0);
      multiply(this.pencil.mass, x, massX.fill(0));
      square = dot(x, massX);
      if (square > removed) break;
    }
    if (basis.length === this.pencil.size || !(square > breakdown ** 2 * whole)) return parts;
    const scale = 1 / Math.sqrt(square);
    for (let i = 0; i < x.length; i++) {
      x[i] *= scale;
      massX[i] *= scale;
    }
    basis.push(x);
    massBasis.push(massX);
    parts.push(1 / scale);
    return parts;
  }

  /** Zeros. Allocating typed arrays is slow, so they are cut from a larger one. */
  private newVector(): Vector {
    const length = 6 * this.factors.nodes;
    if (this.stored === this.store.length) {
      this.store = new Float64Array(16 * length);
      this.stored = 0;
    }
    this.stored += length;
    return this.store.subarray(this.stored - length, this.stored);
  }
}
