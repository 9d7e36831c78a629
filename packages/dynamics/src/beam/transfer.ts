// Exact integration of state′ = A · state, by Taylor series over a short step and then doubling (Van Loan, 1978).
import { congruent, identity, product, type Square, transpose, zeros } from "./square";

/** With these, both series reach rounding error. */
const longestStep = 0.6;
const transferTerms = 15;
const integralTerms = 19;

/** The solution of the equations over one length of wire. */
export interface Span {
  equations: Square;
  step: number;
  /** The transfer matrices over 1, 2, 4… steps, short of the whole length. */
  partial: Square[];
  /** Carries the state at the start to the state at the end. */
  transfer: Square;
}

export function span(equations: Square, length: number): Span {
  const doublings = Math.max(0, Math.ceil(Math.log2(length / longestStep)));
  const step = length / 2 ** doublings;
  let transfer = identity();
  const scratch = zeros();
  for (let k = transferTerms; k > 0; k--) {
    product(equations, transfer, scratch);
    const factor = step / k;
    for (let i = 0; i < 144; i++) transfer[i] = factor * scratch[i];
    for (let i = 0; i < 144; i += 13) transfer[i] += 1;
  }
  const partial: Square[] = [];
  for (let k = 0; k < doublings; k++) {
    partial.push(transfer);
    transfer = product(transfer, transfer);
  }
  return { equations, step, partial, transfer };
}

/** The integral over the span of a quadratic form of the state, as a form of the state at the start. */
export function integral({ equations, step, partial }: Span, form: Square): Square {
  const adjoint = transpose(equations);
  const sum = form.slice();
  const scratch = zeros();
  for (let k = integralTerms; k > 1; k--) {
    product(adjoint, sum, scratch);
    const factor = step / k;
    for (let i = 0; i < 12; i++) {
      for (let j = 0; j <= i; j++) {
        const value = form[12 * i + j] + factor * (scratch[12 * i + j] + scratch[12 * j + i]);
        sum[12 * i + j] = value;
        sum[12 * j + i] = value;
      }
    }
  }
  for (let i = 0; i < 144; i++) sum[i] *= step;
  for (const transfer of partial) {
    const secondHalf = congruent(sum, transfer);
    for (let i = 0; i < 144; i++) sum[i] += secondHalf[i];
  }
  return sum;
}
