/** What ranking needs of a trial or a solution. */
export interface Ranked {
  readonly objectives: readonly number[];
  readonly violation: number;
}

export type Comparison<T> = (a: T, b: T) => number;

/** Like a − b in sign, and 0 for two equal infinities. */
export const ascending = (a: number, b: number): number => (a < b ? -1 : a > b ? 1 : 0);

/** Feasibility rules (Deb 2000): less violation wins, and among equals the lower objective. */
export const byFeasibility = (a: Ranked, b: Ranked): number =>
  ascending(a.violation, b.violation) || ascending(a.objectives[0], b.objectives[0]);

/** The first of the best items. */
export const bestOf = <T>(items: readonly T[], compare: Comparison<T>): T =>
  items.reduce((best, item) => (compare(item, best) < 0 ? item : best));

/** Constrained domination (Deb and others 2002): negative if `a` dominates `b`, positive if `b` dominates `a`. */
export function byDomination(a: Ranked, b: Ranked): number {
  if (a.violation > 0 || b.violation > 0) return ascending(a.violation, b.violation);
  let order = 0;
  for (let index = 0; index < a.objectives.length; index++) {
    const here = ascending(a.objectives[index], b.objectives[index]);
    if (here * order < 0) return 0;
    order ||= here;
  }
  return order;
}

export const sameValues = (a: readonly number[], b: readonly number[]): boolean =>
  a.every((value, index) => value === b[index]);
