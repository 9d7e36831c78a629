import type { Point } from "../core/optimizer";
import type { Random } from "../core/random";
import { sameValues } from "../core/ranking";
import { clamp } from "../core/space";
import { notNegative, type Rule, share } from "../core/validation";

/** Settings of simulated binary crossover and polynomial mutation. */
export interface BreedingSettings {
  /** The chance that two parents cross; 0.9. */
  crossoverRate?: number;
  /** The larger, the nearer children stay to their parents. */
  crossoverIndex?: number;
  /** The share of crossovers that stay on the line through both parents, which follows a slanting constraint. */
  lineCrossover?: number;
  /** How many of a child's variables mutate, on average; 0.7, but at most half of them. */
  mutations?: number;
  /** The larger, the smaller a mutation; 20. */
  mutationIndex?: number;
}

export const breedingTable = (
  crossoverIndex: number,
  lineCrossover: number,
): Record<keyof BreedingSettings, readonly [number, Rule]> => ({
  crossoverRate: [0.9, share],
  crossoverIndex: [crossoverIndex, notNegative],
  lineCrossover: [lineCrossover, share],
  mutations: [0.7, notNegative],
  mutationIndex: [20, notNegative],
});

/**
 * Simulated binary crossover (Deb and Agrawal 1995). A child beyond a bound is put on it, so that optima on bounds,
 * which are common in design, are reached exactly.
 */
function crossover(first: Point, second: Point, settings: Required<BreedingSettings>, random: Random): Point[] {
  const drawSpread = (): number => {
    const chance = random.uniform();
    const sign = random.uniform() < 0.5 ? 1 : -1;
    return sign * (chance <= 0.5 ? 2 * chance : 1 / (2 - 2 * chance)) ** (1 / (settings.crossoverIndex + 1));
  };
  const shared = random.uniform() < settings.lineCrossover ? drawSpread() : undefined;
  const children = [[...first], [...second]];
  first.forEach((value, axis) => {
    if (shared === undefined && random.uniform() < 0.5) return;
    const offset = ((shared ?? drawSpread()) * (value - second[axis])) / 2;
    const middle = (value + second[axis]) / 2;
    children[0][axis] = clamp(middle + offset);
    children[1][axis] = clamp(middle - offset);
  });
  return children;
}

/** Polynomial mutation of one coordinate (Deb and Goyal 1996). */
function mutated(value: number, index: number, random: Random): number {
  const chance = random.uniform();
  const power = 1 / (index + 1);
  return clamp(value + (chance < 0.5 ? (2 * chance) ** power - 1 : 1 - (2 - 2 * chance) ** power));
}

/** Makes `count` children from the parents that `select` picks. */
export function breed(
  count: number,
  select: () => Point,
  settings: Required<BreedingSettings>,
  random: Random,
): Point[] {
  const { crossoverRate, mutations, mutationIndex } = settings;
  const children: Point[] = [];
  while (children.length < count) {
    const parents = [select(), select()];
    const pair = random.uniform() < crossoverRate ? crossover(parents[0], parents[1], settings, random) : parents;
    const rate = Math.min(0.5, mutations / parents[0].length);
    for (const crossed of pair) {
      const child = crossed.map((value) => (random.uniform() < rate ? mutated(value, mutationIndex, random) : value));
      // A copy of a parent would waste an evaluation, so it mutates for certain.
      const isCopy = mutations > 0 && parents.some((parent) => sameValues(parent, child));
      const axis = random.integer(child.length);
      children.push(isCopy ? child.with(axis, mutated(child[axis], mutationIndex, random)) : child);
    }
  }
  return children.slice(0, count);
}

/** Binary tournaments in which every member competes equally often. */
export function tournaments<T>(members: readonly T[], compare: (a: T, b: T) => number, random: Random): () => T {
  let queue: T[] = [];
  const next = (): T => {
    if (queue.length === 0) queue = random.shuffled(members);
    return queue.pop() as T;
  };
  return (): T => {
    const [first, second] = [next(), next()];
    return compare(second, first) < 0 ? second : first;
  };
}
