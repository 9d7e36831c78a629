/** Limits are tried in stages, cheap ones first. A search that fails records how far it got. */
export interface Miss {
  feasible: false;
  stage: number;
  violation: number;
}

/** The best that a search found. Scores are in order of importance; lower is better. */
export interface Hit<T> {
  feasible: true;
  scores: readonly number[];
  best: T;
  /** Other feasible places that were best in their own neighbourhood, or at the edge of one. */
  rivals: readonly T[];
}

export type Outcome<T> = Hit<T> | Miss;

/** Scores whose relative difference is below this count as equal. */
export const TIE = 1e-11;

export function compareScores(a: readonly number[], b: readonly number[]): number {
  for (let i = 0; i < a.length; i++) {
    if (Math.abs(a[i] - b[i]) > TIE * Math.abs(a[i])) return a[i] - b[i];
  }
  return 0;
}

export function isBetter<T>(a: Outcome<T>, b: Outcome<T>): boolean {
  if (a.feasible) return !b.feasible || compareScores(a.scores, b.scores) < 0;
  if (b.feasible) return false;
  return a.stage === b.stage ? a.violation < b.violation : a.stage > b.stage;
}

/** The best of several outcomes, with the rivals of them all. */
export function bestOf<T>(outcomes: readonly Outcome<T>[]): Outcome<T> {
  if (outcomes.length === 1) return outcomes[0];
  const nothing: Outcome<T> = { feasible: false, stage: -1, violation: 1 };
  const best = outcomes.reduce((leader, outcome) => (isBetter(outcome, leader) ? outcome : leader), nothing);
  return best.feasible
    ? { ...best, rivals: outcomes.flatMap((outcome) => (outcome.feasible ? outcome.rivals : [])) }
    : best;
}
