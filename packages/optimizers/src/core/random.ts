import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** Seeded random numbers. */
export interface Random {
  /** From 0 up to, but not including, 1. */
  uniform: () => number;
  /** With mean 0 and standard deviation 1. */
  normal: () => number;
  /** A whole number from 0 to `count` − 1. */
  integer: (count: number) => number;
  /** A copy in random order. */
  shuffled: <T>(items: readonly T[]) => T[];
}

export function createRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // Near seeds start from near states. Seeds beyond 32 bits, such as a time stamp, fold their high part in here.
  const jumps = 1 + (Math.floor(Math.abs(seed) / 2 ** 32) % 1021);
  for (let jump = 0; jump < jumps; jump++) generator.jump();
  const uniform = (): number => uniformFloat64(generator);
  const integer = (count: number): number => Math.floor(uniform() * count);
  return {
    uniform,
    integer,
    normal: (): number => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()),
    shuffled<T>(items: readonly T[]): T[] {
      const result = [...items];
      for (let last = result.length - 1; last > 0; last--) {
        const other = integer(last + 1);
        [result[last], result[other]] = [result[other], result[last]];
      }
      return result;
    },
  };
}
