import { type Band, blockAt, type Vector } from "../solver/band";
import type { Pencil } from "../solver/krylov";
import { type Element, helicalElement } from "./element";
import type { Rod } from "./rod";
import { quadratic, type Square } from "./square";

/** The assembled rod. Its unknowns start at the second node, since the first is clamped. */
export interface Model extends Pencil {
  rod: Rod;
  element: Element;
  elements: number;
}

/** The place of the axial displacement among a node's six values. */
export const axial = 2;

/** Whether the supports leave one of the upper end's six values free. */
export const movesAtEnd = ({ supports }: Rod, value: number): boolean =>
  supports === "clamped-free" || (supports === "clamped-sliding" && value === axial);

function assemble(rod: Rod, elements: number, matrix: Square, heldDiagonal: number, endMass: number): Band {
  const blocks = new Float64Array(144);
  const clamped = rod.supports === "clamped-clamped";
  for (let i = 0; i < 6; i++) {
    const rowMoves = movesAtEnd(rod, i);
    for (let j = 0; j < 6; j++) {
      const at = 6 * i + j;
      const upper = matrix[12 * (i + 6) + j + 6];
      const own = matrix[12 * i + j] + upper;
      const next = matrix[12 * i + j + 6];
      blocks[blockAt.own + at] = own;
      blocks[blockAt.next + at] = next;
      if (clamped || movesAtEnd(rod, j)) {
        blocks[blockAt.lastNext + at] = next;
        blocks[blockAt.lastOwn + at] = clamped ? own : rowMoves ? upper : 0;
      }
    }
    if (!clamped) blocks[blockAt.lastOwn + 7 * i] += rowMoves ? (i < 3 ? endMass : 0) : heldDiagonal;
  }
  return { nodes: clamped ? elements - 1 : elements, blocks };
}

export function buildModel(rod: Rod, elements: number): Model {
  const element = helicalElement(rod, rod.length / elements);
  const stiffness = assemble(rod, elements, element.stiffness, 1, 0);
  const mass = assemble(rod, elements, element.mass, 0, rod.endMass);
  const size = 6 * stiffness.nodes - (rod.supports === "clamped-sliding" ? 5 : 0);
  return { rod, element, elements, stiffness, mass, size };
}

/** Visits each element with its twelve nodal values, in an array that is reused. */
export function eachElement(model: Model, x: Vector, visit: (values: number[], index: number) => void): void {
  const values = [-0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let index = 0; index < model.elements; index++) {
    for (let i = 0, at = 6 * index - 6; i < 12; i++, at++) values[i] = at >= 0 && at < x.length ? x[at] : 0;
    visit(values, index);
  }
}

/**
 * xᵀKx, which is the eigenvalue of a mass-normalized mode. Each element's translation is taken out first: on a fine
 * mesh of a slender spring it dwarfs the deformation, and its rounding error would show in the frequency.
 */
export function modalStiffness(model: Model, x: Vector): number {
  const { length, stiffness } = model.element;
  const cos = Math.cos(length);
  const sin = Math.sin(length);
  let sum = 0;
  eachElement(model, x, (values) => {
    values[6] -= cos * values[0] + sin * values[1];
    values[7] -= cos * values[1] - sin * values[0];
    values[8] -= values[2];
    sum += quadratic(stiffness, values, 3);
  });
  return sum;
}
