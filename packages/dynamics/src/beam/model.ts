import { type Band, blockAt, type Vector } from "../solver/band";
import type { Pencil } from "../solver/krylov";
import { type Element, type HelicalElement, helicalElement } from "./element";
import type { Rod } from "./rod";
import { shapedElement } from "./shaped-element";
import { nodeAngles } from "./shaped-mesh";
import { quadratic, type Square } from "./square";

/** An element, and the angle of its first node. */
export interface Placed {
  from: number;
  element: Element;
}

/** The assembled rod. Its unknowns start at the second node, since the first is clamped. */
export interface Model extends Pencil {
  rod: Rod;
  mesh: Placed[];
  elements: number;
  /** The one element that a uniform spring repeats. */
  repeated: HelicalElement | null;
}

/** The place of the axial displacement among a node's six values. */
export const axial = 2;

/** Whether the supports leave one of the upper end's six values free. */
export const movesAtEnd = ({ supports }: Rod, value: number): boolean =>
  supports === "clamped-free" || (supports === "clamped-sliding" && value === axial);

/** Writes the blocks of the node between two elements: its own, and its coupling to the next. */
function setNode(blocks: Float64Array, at: number, below: Square, above: Square): void {
  for (let i = 0; i < 6; i++) {
    for (let j = 0; j < 6; j++) {
      blocks[at + 6 * i + j] = above[12 * i + j] + below[12 * (i + 6) + j + 6];
      blocks[at + 36 + 6 * i + j] = above[12 * i + j + 6];
    }
  }
}

/** What the upper node adds to its diagonal: for a value that is held, and for a displacement that is free. */
interface EndTerms {
  held: number;
  moving: number;
}

/** Writes the blocks of an upper node that can move: its own, and the coupling to it. */
function setEnd(rod: Rod, blocks: Float64Array, [own, coupling]: number[], last: Square, terms: EndTerms): void {
  for (let i = 0; i < 6; i++) {
    const rowMoves = movesAtEnd(rod, i);
    for (let j = 0; j < 6; j++) {
      const columnMoves = movesAtEnd(rod, j);
      blocks[coupling + 6 * i + j] = columnMoves ? last[12 * i + j + 6] : 0;
      blocks[own + 6 * i + j] = rowMoves && columnMoves ? last[12 * (i + 6) + j + 6] : 0;
    }
    blocks[own + 7 * i] += rowMoves ? (i < 3 ? terms.moving : 0) : terms.held;
  }
}

function assemble(rod: Rod, mesh: Placed[], matrix: "stiffness" | "mass", terms: EndTerms): Band {
  const clamped = rod.supports === "clamped-clamped";
  const nodes = clamped ? mesh.length - 1 : mesh.length;
  const stored = rod.uniform ? 2 : nodes;
  const blocks = new Float64Array(72 * stored);
  for (let node = 0; node < Math.min(stored, mesh.length - 1); node++) {
    setNode(blocks, 72 * node, mesh[node].element[matrix], mesh[node + 1].element[matrix]);
  }
  const end = rod.uniform ? [blockAt.lastOwn, blockAt.lastNext] : [72 * nodes - 72, 72 * nodes - 108];
  if (!clamped) setEnd(rod, blocks, end, mesh[mesh.length - 1].element[matrix], terms);
  return { nodes, blocks, repeats: rod.uniform };
}

function shapedMesh(rod: Rod, elements: number): Placed[] {
  const angles = nodeAngles(rod, elements);
  return angles.slice(0, -1).map((from, index) => ({ from, element: shapedElement(rod, from, angles[index + 1]) }));
}

function repeat(element: Element, elements: number): Placed[] {
  const mesh: Placed[] = [];
  for (let index = 0; index < elements; index++) mesh.push({ from: index * element.length, element });
  return mesh;
}

/** A model of this many elements, or of a few more where closed coils lie between open ones. */
export function buildModel(rod: Rod, elements: number): Model {
  const repeated = rod.uniform ? helicalElement(rod, rod.length / elements) : null;
  const mesh = repeated ? repeat(repeated, elements) : shapedMesh(rod, elements);
  const stiffness = assemble(rod, mesh, "stiffness", { held: 1, moving: 0 });
  const mass = assemble(rod, mesh, "mass", { held: 0, moving: rod.endMass });
  const size = 6 * stiffness.nodes - (rod.supports === "clamped-sliding" ? 5 : 0);
  return { rod, mesh, elements: mesh.length, repeated, stiffness, mass, size };
}

/** Writes an element's twelve nodal values over `values`. */
export function nodalValues(x: Vector, index: number, values: number[]): number[] {
  for (let i = 0, at = 6 * index - 6; i < 12; i++, at++) values[i] = at >= 0 && at < x.length ? x[at] : 0;
  return values;
}

/** Visits each element with its twelve nodal values, in an array that is reused. */
export function eachElement(model: Model, x: Vector, visit: (values: number[], index: number) => void): void {
  const values = [-0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let index = 0; index < model.elements; index++) visit(nodalValues(x, index, values), index);
}

/**
 * xᵀKx, which is the eigenvalue of a mass-normalized mode. Each element's translation is taken out first: on a fine
 * mesh of a slender spring it is much larger than the deformation, and its rounding error would show in the frequency.
 */
export function modalStiffness(model: Model, x: Vector): number {
  let sum = 0;
  eachElement(model, x, (values, index) => {
    const { cos, sin, stiffness } = model.mesh[index].element;
    values[6] -= cos * values[0] + sin * values[1];
    values[7] -= cos * values[1] - sin * values[0];
    values[8] -= values[2];
    sum += quadratic(stiffness, values, 3);
  });
  return sum;
}
