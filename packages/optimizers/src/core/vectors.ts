export type Vector = readonly number[];

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}

export const sum = (values: Vector): number => values.reduce((total, value) => total + value, 0);

export const norm = (a: Vector): number => Math.sqrt(dot(a, a));

/** The largest absolute value. */
export const largest = (a: Vector): number => a.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** a + factor × b. */
export const plus = (a: Vector, b: Vector, factor = 1): number[] => a.map((value, index) => value + factor * b[index]);

export const minus = (a: Vector, b: Vector): number[] => plus(a, b, -1);

export const scaled = (a: Vector, factor: number): number[] => a.map((value) => value * factor);

export function listOf<T>(count: number, make: (index: number) => T): T[] {
  const list: T[] = [];
  for (let index = 0; index < count; index++) list.push(make(index));
  return list;
}

export const zeros = (count: number): number[] => listOf(count, () => 0);

/** A vector of zeros with `value` at one place. */
export const along = (place: number, count: number, value = 1): number[] =>
  listOf(count, (index) => (index === place ? value : 0));
