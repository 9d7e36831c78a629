// How a number is rounded for a reader.

/** The significant digits of a number in a report. */
export const USUAL_DIGITS = 4;

/**
 * A number to `digits` significant digits, without trailing zeros. One with just one more digit before the point keeps
 * that digit too.
 */
export function formatNumber(value: number, round?: "up" | "down", digits: number = USUAL_DIGITS): string {
  if (value === 0 || !Number.isFinite(value)) return String(value);
  const power = Math.floor(Math.log10(Math.abs(value)));
  const decimals = power === digits ? 0 : digits - 1 - power;
  const step = 10 ** -decimals;
  const scaled = value / step;
  const steps =
    round === "up" ? Math.ceil(scaled - 1e-9) : round === "down" ? Math.floor(scaled + 1e-9) : Math.round(scaled);
  // Both numbers are exact, so their quotient is the double that prints as the decimal meant.
  return String(decimals > 0 && decimals < 21 ? steps / 10 ** decimals : Number((steps * step).toPrecision(15)));
}

/** The digits with which no two of these different values, in one unit, print the same. */
export function digitsToTellApart(values: readonly number[]): number {
  const distinct = [...new Set(values)];
  const tellsApart = (digits: number): boolean =>
    new Set(distinct.map((value) => formatNumber(value, undefined, digits))).size === distinct.length;
  let digits = USUAL_DIGITS;
  while (digits < 13 && !tellsApart(digits)) digits++;
  return digits;
}
