/** A vector over the nodes, six entries each. */
export type Vector = Float64Array;

/**
 * A symmetric matrix of half-bandwidth 11, made of 6×6 blocks, row by row: each node's own, then its coupling to the
 * next node.
 */
export interface Band {
  nodes: number;
  blocks: Float64Array;
  /** All elements are alike, so there are only four blocks: two for any node, and two for the last. */
  repeats: boolean;
}

export const blockAt = { own: 0, next: 36, lastOwn: 72, lastNext: 108 } as const;

function ownBlock({ nodes, repeats }: Band, node: number): number {
  if (!repeats) return 72 * node;
  return node === nodes - 1 ? blockAt.lastOwn : blockAt.own;
}

function nextBlock({ nodes, repeats }: Band, node: number): number {
  if (!repeats) return 72 * node + 36;
  return node === nodes - 2 ? blockAt.lastNext : blockAt.next;
}

/** Adds block · x[from…] to out[to…]. */
function addProduct(out: Vector, to: number, blocks: Float64Array, block: number, x: Vector, from: number): void {
  const x0 = x[from];
  const x1 = x[from + 1];
  const x2 = x[from + 2];
  const x3 = x[from + 3];
  const x4 = x[from + 4];
  const x5 = x[from + 5];
  for (let i = 0, at = block; i < 6; i++, at += 6) {
    const first = blocks[at] * x0 + blocks[at + 1] * x1 + blocks[at + 2] * x2;
    out[to + i] += first + (blocks[at + 3] * x3 + blocks[at + 4] * x4 + blocks[at + 5] * x5);
  }
}

/** Adds blockᵀ · x[from…] to out[to…]. */
function addTransposed(out: Vector, to: number, blocks: Float64Array, block: number, x: Vector, from: number): void {
  const x0 = x[from];
  const x1 = x[from + 1];
  const x2 = x[from + 2];
  const x3 = x[from + 3];
  const x4 = x[from + 4];
  const x5 = x[from + 5];
  for (let i = 0, at = block; i < 6; i++, at++) {
    const first = blocks[at] * x0 + blocks[at + 6] * x1 + blocks[at + 12] * x2;
    out[to + i] += first + (blocks[at + 18] * x3 + blocks[at + 24] * x4 + blocks[at + 30] * x5);
  }
}

/** Adds band · x to `out`. */
export function multiply(band: Band, x: Vector, out: Vector): void {
  const { nodes, blocks } = band;
  for (let node = 0, at = 0; node < nodes; node++, at += 6) {
    addProduct(out, at, blocks, ownBlock(band, node), x, at);
    if (node === nodes - 1) break;
    const next = nextBlock(band, node);
    addProduct(out, at, blocks, next, x, at + 6);
    addTransposed(out, at + 6, blocks, next, x, at);
  }
}

/** Replaces a symmetric block by minus its inverse, with the sweep operator, and counts its negative pivots. */
function sweep(blocks: Float64Array, at: number): number {
  let negatives = 0;
  for (let k = 0, pivotRow = at; k < 6; k++, pivotRow += 6) {
    const pivot = blocks[pivotRow + k];
    if (!(pivot > 0)) negatives++;
    const inverse = 1 / (pivot || -Number.EPSILON);
    const p0 = blocks[pivotRow] * inverse;
    const p1 = blocks[pivotRow + 1] * inverse;
    const p2 = blocks[pivotRow + 2] * inverse;
    const p3 = blocks[pivotRow + 3] * inverse;
    const p4 = blocks[pivotRow + 4] * inverse;
    const p5 = blocks[pivotRow + 5] * inverse;
    for (let i = 0, row = at; i < 6; i++, row += 6) {
      if (i === k) continue;
      const factor = blocks[pivotRow + i];
      blocks[row] -= factor * p0;
      blocks[row + 1] -= factor * p1;
      blocks[row + 2] -= factor * p2;
      blocks[row + 3] -= factor * p3;
      blocks[row + 4] -= factor * p4;
      blocks[row + 5] -= factor * p5;
      blocks[row + k] = factor * inverse;
      blocks[pivotRow + i] = factor * inverse;
    }
    blocks[pivotRow + k] = -inverse;
  }
  // Rounding makes the block slightly unsymmetric, and the error would grow along a wire of many elements.
  for (let i = 1; i < 6; i++) for (let j = 0; j < i; j++) blocks[at + 6 * i + j] = blocks[at + 6 * j + i];
  return negatives;
}

/** The block LDLᵀ factors of K − shift · M. */
export interface Factors {
  nodes: number;
  shift: number;
  /** For each node, −D⁻¹ and then −L. */
  blocks: Float64Array;
  /** By Sylvester's law of inertia, the number of eigenvalues below the shift. */
  negativePivots: number;
}

export function factorize(stiffness: Band, mass: Band, shift: number): Factors {
  const { nodes } = stiffness;
  const stored = stiffness.blocks.length;
  const blocks = new Float64Array(72 * nodes + stored);
  const shifted = 72 * nodes;
  for (let i = 0; i < stored; i++) blocks[shifted + i] = stiffness.blocks[i] - shift * mass.blocks[i];
  for (let block = blockAt.next; block < stored; block += 72) transposeBlock(blocks, shifted + block);
  let negativePivots = 0;
  for (let node = 0, at = 0; node < nodes; node++, at += 72) {
    const own = shifted + ownBlock(stiffness, node);
    for (let i = 0; i < 36; i++) blocks[at + i] += blocks[own + i];
    negativePivots += sweep(blocks, at);
    if (node === nodes - 1) break;
    const below = shifted + nextBlock(stiffness, node);
    for (let row = 0; row < 36; row += 6) {
      addProduct(blocks, at + 36 + row, blocks, at, blocks, below + row);
      addProduct(blocks, at + 72 + row, blocks, below, blocks, at + 36 + row);
    }
  }
  return { nodes, shift, blocks, negativePivots };
}

function transposeBlock(blocks: Float64Array, at: number): void {
  for (let i = 1; i < 6; i++) {
    for (let j = 0; j < i; j++) {
      const lower = blocks[at + 6 * i + j];
      blocks[at + 6 * i + j] = blocks[at + 6 * j + i];
      blocks[at + 6 * j + i] = lower;
    }
  }
}

/** Solves (K − shift · M) x = load into `x`, which must hold zeros. `work` is overwritten. */
export function solve({ nodes, blocks }: Factors, load: Vector, x: Vector, work: Vector): void {
  for (let i = 0; i < load.length; i++) work[i] = -load[i];
  for (let node = 0; node < nodes - 1; node++) addProduct(work, 6 * node + 6, blocks, 72 * node + 36, work, 6 * node);
  for (let node = nodes - 1; node >= 0; node--) {
    addProduct(x, 6 * node, blocks, 72 * node, work, 6 * node);
    if (node < nodes - 1) addTransposed(x, 6 * node, blocks, 72 * node + 36, x, 6 * node + 6);
  }
}

export function dot(a: Vector, b: Vector): number {
  let even = 0;
  let odd = 0;
  for (let i = 0; i < a.length; i += 6) {
    even += a[i] * b[i] + a[i + 2] * b[i + 2] + a[i + 4] * b[i + 4];
    odd += a[i + 1] * b[i + 1] + a[i + 3] * b[i + 3] + a[i + 5] * b[i + 5];
  }
  return even + odd;
}

/** Adds factor · x to `out`. */
export function addScaled(out: Vector, factor: number, x: Vector): void {
  for (let i = 0; i < out.length; i += 3) {
    out[i] += factor * x[i];
    out[i + 1] += factor * x[i + 1];
    out[i + 2] += factor * x[i + 2];
  }
}
