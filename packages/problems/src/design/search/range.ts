import { type Bracket, closeIn, gridOver, type Point, staysPositive } from "./golden";
import type { Window } from "./line";
import { bestOf, isBetter, type Outcome } from "./outcome";

/** How finely a range is searched. */
export interface Effort {
  cells: number;
  precision: number;
  /** The first feasible value ends the search. */
  endsEarly: boolean;
  /** A narrow range is judged by its ends and its middle. */
  isRough: boolean;
}

/** On a log scale. Over so narrow a range, the violation is close to convex. */
const NARROW = Math.log(2.5);

/** Whether three evenly spaced failures prove that no value between them is feasible, if the violation is convex. */
function missesThroughout<T>(outcomes: readonly Outcome<T>[]): boolean {
  const misses = outcomes.filter((outcome) => !outcome.feasible);
  if (misses.length < 3 || misses.some(({ stage }) => stage !== misses[0].stage)) return false;
  const [low, middle, high] = misses.map(({ violation }) => violation);
  return Math.min(low, high, middle, 2 * middle - Math.max(low, high)) > 0.01;
}

const cellsOver = (span: number, { cells }: Effort): number =>
  Math.max(3, Math.min(3 * cells, Math.ceil((cells * span) / 2)));

/**
 * Searches a positive variable on a log scale, where each value is itself a search. Where nothing is feasible it
 * follows the violation downhill, so that a feasible range between two grid points is still found.
 */
export function searchRange<T>(solve: (value: number) => Outcome<T>, [low, high]: Window, effort: Effort): Outcome<T> {
  if (high <= low) return solve(low);
  const span = Math.log(high / low);
  const evaluate = (at: number): Outcome<T> => solve(at >= span ? high : low * Math.exp(at));
  const isNarrow = effort.isRough && span < NARROW;
  const known = new Map<number, Outcome<T>>();
  for (const at of isNarrow ? [0, span / 2, span] : []) {
    const found = evaluate(at);
    if (found.feasible && effort.endsEarly) return found;
    known.set(at, found);
  }
  if (missesThroughout([...known.values()])) return bestOf([...known.values()]);

  const cells = isNarrow ? 2 : cellsOver(span, effort);
  const inset = effort.isRough ? 0.05 : Math.min(1e-3, Math.sqrt(effort.precision));
  const grid: Point<Outcome<T>>[] = [];
  for (const at of gridOver(0, span, cells, inset)) {
    const found = known.get(at) ?? evaluate(at);
    if (found.feasible && effort.endsEarly) return found;
    grid.push({ at, found });
  }

  const isDone = (bracket: Bracket<Outcome<T>>): boolean => {
    const width = bracket[2].at - bracket[0].at;
    const middle = bracket[1].found;
    if (middle.feasible) return effort.endsEarly || width < effort.precision;
    const violation = (found: Outcome<T>): number =>
      !found.feasible && found.stage === middle.stage ? found.violation : Number.POSITIVE_INFINITY;
    return width < effort.precision / 100 || staysPositive(bracket, violation);
  };

  const outcomes = grid.map(({ found }) => found);
  for (let i = 1; i < grid.length - 1; i++) {
    const [before, here, after] = outcomes.slice(i - 1, i + 2);
    const isDip =
      !isBetter(before, here) && !isBetter(after, here) && (isBetter(here, before) || isBetter(here, after));
    if (isDip) outcomes.push(closeIn(evaluate, [grid[i - 1], grid[i], grid[i + 1]], isBetter, isDone).found);
  }
  return bestOf(outcomes);
}
