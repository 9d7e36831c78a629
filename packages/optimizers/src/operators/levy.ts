import type { Random } from "../core/random";

/** Γ(x) for x > 0, by Stirling's series at x + 12 and the recurrence back; good to about 1e-11. */
function gamma(x: number): number {
  if (x < 12) return gamma(x + 1) / x;
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5);
  return Math.sqrt((2 * Math.PI) / x) * (x / Math.E) ** x * Math.exp(series);
}

/** The spread of the numerator in Mantegna's (1994) algorithm. */
export const mantegnaSigma = (exponent: number): number =>
  ((gamma(1 + exponent) * Math.sin((Math.PI * exponent) / 2)) /
    (gamma((1 + exponent) / 2) * exponent * 2 ** ((exponent - 1) / 2))) **
  (1 / exponent);

/** A source of steps whose tails fall as those of a Lévy distribution. */
export function levySteps(exponent: number, random: Random): () => number {
  const sigma = mantegnaSigma(exponent);
  return (): number => (sigma * random.normal()) / (Math.abs(random.normal()) ** (1 / exponent) || Number.EPSILON);
}
