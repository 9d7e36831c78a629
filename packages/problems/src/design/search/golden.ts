/** A position and what was found there. */
export interface Point<T> {
  at: number;
  found: T;
}

/** Three points in order, the middle one no worse than the others. */
export type Bracket<T> = readonly [Point<T>, Point<T>, Point<T>];

const GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

/** Golden-section search. It needs only an ordering, so it also converges on kinks and on the edge of feasibility. */
export function closeIn<T>(
  evaluate: (at: number) => T,
  bracket: Bracket<T>,
  isBetter: (a: T, b: T) => boolean,
  isDone: (bracket: Bracket<T>) => boolean,
): Point<T> {
  let [low, best, high] = bracket;
  while (!isDone([low, best, high])) {
    const upwards = high.at - best.at > best.at - low.at;
    const at = best.at + GOLDEN_SHARE * ((upwards ? high : low).at - best.at);
    const trial = { at, found: evaluate(at) };
    if (isBetter(trial.found, best.found)) [low, best, high] = upwards ? [best, trial, high] : [low, trial, best];
    else if (upwards) high = trial;
    else low = trial;
  }
  return best;
}

/**
 * Whether a bracketed minimum must be above zero. The slopes on its two sides limit how deep a convex function can go.
 */
export function staysPositive<T>([low, best, high]: Bracket<T>, height: (found: T) => number): boolean {
  const [left, right] = [best.at - low.at, high.at - best.at];
  const middle = height(best.found);
  const deepest = Math.max(
    ((height(low.found) - middle) * right) / left,
    ((height(high.found) - middle) * left) / right,
  );
  return middle > 3 * deepest;
}

/** Evenly spaced positions, and one just inside each end so that a turning point in an end cell shows. */
export function gridOver(low: number, high: number, cells: number, inset: number): number[] {
  const width = high - low;
  if (width <= 0) return [low];
  const positions = [low, low + inset * width];
  for (let cell = 1; cell < cells; cell++) positions.push(low + (width * cell) / cells);
  positions.push(high - inset * width, high);
  return positions;
}
