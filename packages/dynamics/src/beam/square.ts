/** A 12×12 matrix, row by row. These few kernels run for every spring, so they avoid a general matrix class. */
export type Square = number[];

/** Not integers, so that the engine stores every copy as plain doubles. */
const blank: Square = Array.from({ length: 144 }, () => -0);

export const zeros = (): Square => blank.slice();

export function identity(): Square {
  const result = zeros();
  for (let i = 0; i < 144; i += 13) result[i] = 1;
  return result;
}

/** Writes a·b over `out`. Zeros in `a` cost nothing. */
export function product(a: Square, b: Square, out: Square = zeros()): Square {
  for (let row = 0; row < 144; row += 12) {
    for (let at = 0; at < 12; at += 6) {
      let s0 = 0;
      let s1 = 0;
      let s2 = 0;
      let s3 = 0;
      let s4 = 0;
      let s5 = 0;
      for (let k = 0, from = at; k < 12; k++, from += 12) {
        const factor = a[row + k];
        if (factor === 0) continue;
        s0 += factor * b[from];
        s1 += factor * b[from + 1];
        s2 += factor * b[from + 2];
        s3 += factor * b[from + 3];
        s4 += factor * b[from + 4];
        s5 += factor * b[from + 5];
      }
      out[row + at] = s0;
      out[row + at + 1] = s1;
      out[row + at + 2] = s2;
      out[row + at + 3] = s3;
      out[row + at + 4] = s4;
      out[row + at + 5] = s5;
    }
  }
  return out;
}

export function transpose(a: Square): Square {
  const result = zeros();
  for (let i = 0; i < 12; i++) for (let j = 0; j < 12; j++) result[12 * j + i] = a[12 * i + j];
  return result;
}

/** The quadratic form `form` in other coordinates: changeᵀ · form · change. */
export const congruent = (form: Square, change: Square): Square => product(transpose(change), product(form, change));

/** The first `rows` entries of a·x. */
export function apply(a: Square, x: ArrayLike<number>, rows = 12): number[] {
  const result: number[] = [];
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let j = 0; j < 12; j++) sum += a[12 * i + j] * x[j];
    result.push(sum);
  }
  return result;
}

/** xᵀ·a·x for a symmetric `a`, over the entries of x from `first` on. */
export function quadratic(a: Square, x: ArrayLike<number>, first = 0): number {
  let total = 0;
  for (let i = first; i < 12; i++) {
    let sum = 0.5 * a[13 * i] * x[i];
    for (let j = i + 1; j < 12; j++) sum += a[12 * i + j] * x[j];
    total += sum * x[i];
  }
  return 2 * total;
}
