import { equilibrium, inertia } from "./equations";
import type { Rod } from "./rod";
import { congruent, product, type Square, zeros } from "./square";
import { integral, type Span, span } from "./transfer";

/**
 * A curved two-node Timoshenko element, with six degrees of freedom a node. Its shape functions solve the static
 * equations exactly, prestress included, so it does not lock and its stiffness is exact at any length.
 */
export interface Element {
  /** The angle that it spans, with its cosine and sine. */
  length: number;
  cos: number;
  sin: number;
  /** Gives the state at the first node from the twelve nodal displacements and rotations. */
  start: Square;
  stiffness: Square;
  mass: Square;
  /** Carries the state at the first node over an angle. */
  transferOver: (distance: number) => Square;
}

/** An element of a uniform helix, whose equations are solved exactly. */
export interface HelicalElement extends Element {
  span: Span;
}

/** Solves q₁ = T₁₁ q₀ + T₁₂ p₀ for the loads p₀ at the first node, by Gauss-Jordan elimination. */
function startState(transfer: Square): Square {
  const flexibility = transfer.slice();
  const start = zeros();
  for (let i = 0; i < 6; i++) {
    start[13 * i] = 1;
    start[13 * (i + 6)] = 1;
    for (let j = 0; j < 6; j++) start[12 * (i + 6) + j] = -transfer[12 * i + j];
  }
  const addRow = (to: number, factor: number, from: number): void => {
    for (let j = 6; j < 12; j++) flexibility[12 * to + j] += factor * flexibility[12 * from + j];
    for (let j = 72; j < 84; j++) start[12 * to + j] += factor * start[12 * from + j];
  };
  for (let k = 0; k < 6; k++) {
    const entry = (row: number): number => flexibility[12 * row + 6 + k];
    let largest = k;
    for (let i = k + 1; i < 6; i++) if (Math.abs(entry(i)) > Math.abs(entry(largest))) largest = i;
    // Adding the row with the largest entry serves as pivoting.
    if (largest !== k) addRow(k, entry(k) * entry(largest) < 0 ? -1 : 1, largest);
    for (let i = 0; i < 6; i++) if (i !== k) addRow(i, -entry(i) / entry(k), k);
  }
  for (let i = 0; i < 6; i++) for (let j = 72; j < 84; j++) start[12 * i + j] /= flexibility[13 * i + 6];
  return start;
}

/** The element with this transfer matrix, and this kinetic energy as a form of the state at its first node. */
export function elementFrom(
  length: number,
  transfer: Square,
  kinetic: Square,
  transferOver: Element["transferOver"],
): Element {
  const start = startState(transfer);
  const end = product(transfer, start);
  const load = (i: number, j: number): number => (i < 6 ? -start[12 * (i + 6) + j] : end[12 * i + j]);
  const stiffness = zeros();
  for (let i = 0; i < 12; i++) {
    for (let j = i; j < 12; j++) {
      // Numerical integration makes the matrix slightly unsymmetric. The mean of its two triangles still gives no force
      // for a rigid motion; either triangle alone would.
      const mean = (load(i, j) + load(j, i)) / 2;
      stiffness[12 * i + j] = mean;
      stiffness[12 * j + i] = mean;
    }
  }
  const mass = congruent(kinetic, start);
  return { length, cos: Math.cos(length), sin: Math.sin(length), start, stiffness, mass, transferOver };
}

export function helicalElement(rod: Rod, length: number): HelicalElement {
  const whole = span(equilibrium(rod), length);
  const transferOver = (distance: number): Square => span(whole.equations, distance).transfer;
  return Object.assign(elementFrom(length, whole.transfer, integral(whole, inertia(rod)), transferOver), {
    span: whole,
  });
}

/** The integral over the element of a quadratic form of the state, as a form of the nodal values. */
export const nodalForm = (element: HelicalElement, form: Square): Square =>
  congruent(integral(element.span, form), element.start);

/** Gives the state at an angle from the first node, from the twelve nodal values. */
export const shapeFunctions = (element: Element, distance: number): Square =>
  product(element.transferOver(distance), element.start);
