// The same elements as the product's, assembled in full and solved by ml-matrix alone.
import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";
import { helicalElement } from "../src/beam/element";
import { loadedRod } from "../src/beam/rod";
import type { Helix, Options } from "../src/types";

/** Stiffness and mass over every node, with nothing held. */
export function unsupported(helix: Helix, options: Options & { elements: number }) {
  const rod = loadedRod(helix, options);
  const element = helicalElement(rod, rod.length / options.elements);
  const size = 6 * (options.elements + 1);
  const [stiffness, mass] = [element.stiffness, element.mass].map((block) => {
    const whole = new Matrix(size, size);
    for (let at = 0; at < size - 6; at += 6) {
      for (let i = 0; i < 12; i++) {
        for (let j = 0; j < 12; j++) whole.set(at + i, at + j, whole.get(at + i, at + j) + block[12 * i + j]);
      }
    }
    return whole;
  });
  for (let i = size - 6; i < size - 3; i++) mass.set(i, i, mass.get(i, i) + rod.endMass);
  return { rod, stiffness, mass };
}

export function supported(helix: Helix, options: Options & { elements: number }) {
  const { rod, stiffness, mass } = unsupported(helix, options);
  const atEnd = { "clamped-clamped": [], "clamped-sliding": [2], "clamped-free": [0, 1, 2, 3, 4, 5] }[rod.supports];
  const free = [
    ...Array.from({ length: 6 * (options.elements - 1) }, (_, i) => i + 6),
    ...atEnd.map((i) => 6 * options.elements + i),
  ];
  return { rod, stiffness: stiffness.selection(free, free), mass: mass.selection(free, free) };
}

/** The eigenvalues of a x = λ b x, rising, and their b-normalized vectors on demand. */
export function eigenpairs(a: Matrix, b: Matrix) {
  const reduce = inverse(new CholeskyDecomposition(b.clone().add(b.transpose()).div(2)).lowerTriangularMatrix);
  const solved = new EigenvalueDecomposition(reduce.mmul(a).mmul(reduce.transpose()), { assumeSymmetric: true });
  return { values: solved.realEigenvalues, vectors: () => reduce.transpose().mmul(solved.eigenvectorMatrix) };
}

/** Every natural frequency of the mesh, in Hz. Solving for 1/λ keeps the lowest ones accurate. */
export function denseFrequencies(helix: Helix, options: Options & { elements: number }): number[] {
  const { rod, stiffness, mass } = supported(helix, options);
  return eigenpairs(mass, stiffness)
    .values.map((inverted) => rod.unit.hertz / Math.sqrt(inverted))
    .reverse();
}
