import type { Point, Steps, Trial } from "../core/optimizer";
import type { Random } from "../core/random";
import type { Comparison } from "../core/ranking";
import { clamp } from "../core/space";
import { dot, listOf, sum } from "../core/vectors";

const memorySize = 6;
/** Each mutant heads for one of this best share of the population. */
const leadingShare = 0.2;

interface Controls {
  scale: number;
  crossover: number;
}

const lehmerMean = (values: readonly number[]): number => dot(values, values) / sum(values);

/** Success-history adaptive differential evolution, current-to-pbest/1/bin (Tanabe and Fukunaga 2013). */
export class Shade {
  population: Trial[];
  private readonly random: Random;
  private readonly memory: Controls[] = listOf(memorySize, () => ({ scale: 0.6, crossover: 0.7 }));
  private replaced: Point[] = [];

  constructor(population: readonly Trial[], random: Random) {
    this.population = [...population];
    this.random = random;
  }

  *generation(compare: Comparison<Trial>): Steps<void> {
    const { population } = this;
    population.sort(compare);
    const controls = population.map(() => this.drawControls());
    const children = yield controls.map((each, member) => this.childOf(member, each));
    const successes: Controls[] = [];
    children.forEach((child, member) => {
      const order = compare(child, population[member]);
      if (order < 0) {
        successes.push(controls[member]);
        this.replaced.push(population[member].point);
      }
      if (order <= 0) population[member] = child;
    });
    this.replaced = this.random.shuffled(this.replaced).slice(0, population.length);
    if (successes.length === 0) return;
    // Successes count equally: a gain in violation and a gain in the objective have no common measure.
    this.memory.shift();
    this.memory.push({
      scale: lehmerMean(successes.map(({ scale }) => scale)),
      crossover: sum(successes.map(({ crossover }) => crossover)) / successes.length,
    });
  }

  /** The widest range of the population along any axis. */
  spread(): number {
    const rangeOf = (values: number[]): number => Math.max(...values) - Math.min(...values);
    return Math.max(
      ...this.population[0].point.map((_, axis) => rangeOf(this.population.map(({ point }) => point[axis]))),
    );
  }

  private drawControls(): Controls {
    const { random } = this;
    const centre = this.memory[random.integer(memorySize)];
    let scale = 0;
    while (scale <= 0) scale = centre.scale + 0.1 * Math.tan(Math.PI * (random.uniform() - 0.5));
    return { scale: Math.min(1, scale), crossover: clamp(centre.crossover + 0.1 * random.normal()) };
  }

  private childOf(member: number, { scale, crossover }: Controls): Point {
    const { population, replaced, random } = this;
    const size = population.length;
    const leader = population[random.integer(Math.max(2, Math.round(leadingShare * size)))].point;
    const first = (member + 1 + random.integer(size - 1)) % size;
    let second = member;
    while (second === member || second === first) second = random.integer(size + replaced.length);
    const [from, to] = [population[second]?.point ?? replaced[second - size], population[first].point];
    const forced = random.integer(leader.length);
    return population[member].point.map((value, axis) => {
      if (axis !== forced && random.uniform() >= crossover) return value;
      const mutant = value + scale * (leader[axis] - value + to[axis] - from[axis]);
      return mutant === clamp(mutant) ? mutant : (value + clamp(mutant)) / 2;
    });
  }
}
